import { range } from '../../trees/analysis.ts';
import type { Clause, Field } from '../../trees/fields.ts';
import type { Topology } from '../../trees/topology.ts';

/** A longer clause within a field is cut short there, since it has a row of its own. */
const LONGEST = 6;

/** A line of the field table. */
export interface Row {
  readonly cells: ReadonlyMap<string, Field>;
  /** The fields that it stands in, outermost first. */
  readonly path: readonly string[];
  /** It needs a heading that names its path. */
  readonly opens: boolean;
}

/** Each clause, followed by the clauses within it. */
export function rowsOf(clauses: readonly Clause[], path: readonly string[] = []): Row[] {
  return clauses.flatMap(({ fields }, index) => {
    const cells = new Map(fields.map((field) => [field.name, field]));
    // After the clauses within its neighbour, a row has to say again where it stands.
    const opens =
      path.length > 0 && (index === 0 || clauses[index - 1].fields.some((field) => field.clauses.length > 0));
    return [{ cells, path, opens }, ...fields.flatMap(({ name, clauses }) => rowsOf(clauses, [...path, name]))];
  });
}

/** A field that the grammar's order leaves out goes last. */
export function columnsOf({ order, usual }: Topology, rows: readonly Row[]): string[] {
  const used = rows.flatMap(({ cells }) => [...cells.keys()]);
  return [...new Set([...order.filter((name) => usual.includes(name) || used.includes(name)), ...used])];
}

/** The words to show in a field's cell. */
export function wordsOf({ from, to, clauses }: Field): number[] {
  const hidden = (word: number): boolean =>
    clauses.some((clause) => clause.to - clause.from > LONGEST && clause.from < word && word < clause.to - 1);
  return range({ from, to }).filter((word) => !hidden(word));
}
