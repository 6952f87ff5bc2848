import type { Analysis } from '../../src/trees/analysis.ts';
import { clausesOf, type Field } from '../../src/trees/fields.ts';
import type { Topology } from '../../src/trees/topology.ts';

/** "VF(Hans) LK(fährt) MF(heute) RK(ab)", with a bar between clauses and without punctuation. */
export function inFields(topology: Topology, analysis: Analysis): string {
  const plain = (from: number, to: number) =>
    analysis.words.slice(from, to).flatMap(({ form }) => (/[\p{L}\d]/u.test(form) ? form : []));
  function content({ from, to, clauses }: Omit<Field, 'name'>): string {
    const parts = clauses.flatMap((clause, index) => [
      ...plain(clauses[index - 1]?.to ?? from, clause.from),
      ...(index > 0 ? ['|'] : []),
      ...clause.fields.map((field) => `${field.name}(${content(field)})`),
    ]);
    return [...parts, ...plain(clauses.at(-1)?.to ?? from, to)].join(' ');
  }
  return content({ from: 0, to: analysis.words.length, clauses: clausesOf(topology, analysis) });
}
