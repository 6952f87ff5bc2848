import { type Analysis, type DerivationNode, FITTED, type Word } from './analysis.ts';
import { guessedFields } from './guessed-fields.ts';
import { isMark } from '../strings/letters.ts';
import { factsAt, factsOf, type Span, type Stretch, stretchOf } from './stretch.ts';
import type { Topology } from './topology.ts';

/** It has no punctuation at either end. */
export interface Field extends Span {
  readonly name: string;
  /** The clauses that stand in it. */
  readonly clauses: readonly Clause[];
}

/** One run through the fields. Each conjunct of a coordination is a clause of its own, and may lack its first fields. */
export interface Clause extends Span {
  readonly fields: readonly Field[];
}

/** Divides an analysis into clauses and fields. */
class Division {
  private readonly words: readonly Word[];

  constructor(
    private readonly topology: Topology,
    private readonly analysis: Analysis,
  ) {
    this.words = analysis.words;
  }

  /** The outermost constituents below a node that a rule has put in a field. */
  stretchesIn(node: DerivationNode, found: Stretch[] = []): Stretch[] {
    for (let i = 0; i < node.children.length; i++) {
      const child = node.children[i];
      const first = found.length;
      if (child.field) found.push(...stretchOf(this.words, child.field, child, this.stretchesIn(child)));
      else if (this.stretchesIn(child, found).length > first && !child.isHead && this.isConjunct(child, node)) {
        found[first] = { ...found[first], apart: true };
      }
    }
    return found;
  }

  clauses(row: readonly Stretch[]): Clause[] {
    const runs: Stretch[][] = [];
    row.forEach((stretch, at) => {
      const run = runs.at(-1);
      if (run && this.continues(run, stretch, row.slice(at + 1))) run.push(stretch);
      else runs.push([stretch]);
    });
    return runs.map((run) => {
      const fields = this.merged(([] as Stretch[]).concat(...run.map((_, at) => this.withFinalClause(run, at))));
      return { from: fields[0].from, to: fields[fields.length - 1].to, fields };
    });
  }

  private continues(earlier: readonly Stretch[], stretch: Stretch, later: readonly Stretch[]): boolean {
    const { topology, words } = this;
    if (stretch.apart || topology.rank(stretch.field) < topology.rank(earlier[earlier.length - 1].field)) return false;
    return !topology.passes('newClause', factsOf(words, stretch, { earlier, later }));
  }

  /** A stretch may end with a clause after a mark. That is cut off, if the grammar has another field for it. */
  private withFinalClause(run: readonly Stretch[], at: number): Stretch[] {
    const { words } = this;
    const { field, from, to, inner } = run[at];
    if (inner.length === 0) return [run[at]];
    const first = inner.findLastIndex((one, i) => i === 0 || !words.slice(inner[i - 1].to, one.from).every(isMark));
    const tail = inner.slice(first);
    const setOff = tail.at(-1)?.to === to && isMark(words[tail[0].from - 1]);
    const final = setOff && this.topology.fieldFor('final clauses', factsAt(words, run, at));
    if (!final) return [run[at]];
    return [
      ...stretchOf(words, field, { from, to: tail[0].from }, inner.slice(0, first)),
      ...stretchOf(words, final, { from: tail[0].from, to }, tail),
    ];
  }

  private merged(run: readonly Stretch[]): Field[] {
    const fields: Field[] = [];
    run.forEach(({ field: name, from, to, inner }, at) => {
      const divided = inner.length > 0 && !this.topology.passes('undivided', factsAt(this.words, run, at));
      const clauses = divided ? this.clauses(inner) : [];
      const last = fields.at(-1);
      if (last?.name === name)
        fields[fields.length - 1] = { name, from: last.from, to, clauses: last.clauses.concat(clauses) };
      else fields.push({ name, from, to, clauses });
    });
    return fields;
  }

  private isConjunct(child: DerivationNode, parent: DerivationNode): boolean {
    const within = (word: number, { from, to }: Span): boolean => from <= word && word < to;
    return this.analysis.dependencies
      .slice(child.from, child.to)
      .some(({ head, relation }) => relation === 'conj' && within(head, parent) && !within(head, child));
  }
}

/** The outermost clauses of an analysis with their fields. A phrase without a verb has none. */
export function clausesOf(topology: Topology, analysis: Analysis): Clause[] {
  const division = new Division(topology, analysis);
  const root = analysis.derivation;
  if (root.category !== FITTED) return division.clauses(division.stretchesIn(root));
  const pieces = root.children.map((node) => ({ node, inner: division.stretchesIn(node) }));
  return division.clauses(guessedFields(topology, analysis.words, pieces));
}

/** For each word its topological fields, outermost first. A mark between two fields is in neither. */
export function fieldPaths(topology: Topology, analysis: Analysis): (readonly string[])[] {
  const paths = analysis.words.map((): string[] => []);
  const visit = ({ fields }: Clause): void => {
    for (const { name, from, to, clauses } of fields) {
      for (let word = from; word < to; word++) paths[word].push(name);
      clauses.forEach(visit);
    }
  };
  clausesOf(topology, analysis).forEach(visit);
  return paths;
}
