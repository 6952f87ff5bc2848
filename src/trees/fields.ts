import { type Analysis, type DerivationNode, FITTED } from './analysis.ts';

/** The topological fields in the order in which they stand. A grammar uses those of them that its language has. */
export const FIELDS = ['KOORD', 'LV', 'VF', 'LK', 'MF', 'RK', 'NF'] as const;
export type FieldName = (typeof FIELDS)[number];

/** The words `from` up to but not including `to`, without punctuation at either end. */
interface Span {
  readonly from: number;
  readonly to: number;
}

export interface Field extends Span {
  readonly name: string;
  /** The clauses that stand in it. */
  readonly clauses: readonly Clause[];
}

/** One run through the fields. Each conjunct of a coordination is a clause of its own, and may lack its first fields. */
export interface Clause extends Span {
  readonly fields: readonly Field[];
}

/** A constituent and the field that it stands in. One that is `apart` begins a new clause. */
interface Placed extends Span {
  readonly name: string;
  readonly inner: readonly Placed[];
  readonly apart?: boolean;
}

const rank = (name: string): number => FIELDS.indexOf(name as FieldName);

class Topology {
  constructor(private readonly analysis: Analysis) {}

  /** The outermost constituents below a node that a rule has put in a field. */
  placedIn(node: DerivationNode): Placed[] {
    return node.children.flatMap((child) => {
      const inner = this.placedIn(child);
      if (child.field) return this.place(child.field, child, inner);
      const conjunct = !child.isHead && this.isConjunct(child, node);
      return conjunct ? inner.map((placed, i) => (i === 0 ? { ...placed, apart: true } : placed)) : inner;
    });
  }

  /**
   * The pieces of a FITTED tree keep the fields that they have. A piece that has none gets the field that its
   * neighbours leave for it, and none if the sentence has no verb.
   */
  placedInPieces({ children }: DerivationNode): readonly Placed[] {
    const own = children.map((piece) => {
      const inner = this.placedIn(piece);
      const isClause = inner.some(({ from, to }) => from <= piece.head && piece.head < to);
      return { piece, inner, isClause };
    });
    if (!own.some(({ isClause }) => isClause)) return own.flatMap(({ inner }) => inner);
    const placed: Placed[] = [];
    own.forEach(({ piece, inner, isClause }, index) => {
      const next = own.slice(index + 1).find((other) => other.isClause)?.inner[0];
      const before = placed.at(-1);
      const dependent = isClause && inner[0].name === 'LK' && !this.isVerb(inner[0].from);
      if (isClause && !dependent) return void placed.push(...inner);
      const adjacent = own[index + 1]?.isClause ?? false;
      const name = dependent ? this.aroundClause(before, next) : this.between(piece, before, next, adjacent);
      placed.push(...(name ? this.place(name, piece, inner) : inner));
    });
    return this.withLeftBracket(placed);
  }

  /** With no verb or conjunction before it, a finite verb opens the bracket, even if its piece ends with it. */
  private withLeftBracket(placed: readonly Placed[]): readonly Placed[] {
    const at = placed.findIndex(({ name }) => name === 'LK' || name === 'RK');
    if (placed[at]?.name !== 'RK' || !this.analysis.words[placed[at].from].attributes.Mood) return placed;
    const end = placed.findIndex(({ name, inner }, i) => i > at && (name !== 'NF' || inner.length > 0));
    return placed.map((one, i) => {
      if (i < at) return one.name === 'MF' ? { ...one, name: 'VF' } : one;
      return i === at ? { ...one, name: 'LK' } : end < 0 || i < end ? { ...one, name: 'MF' } : one;
    });
  }

  clauses(constituents: readonly Placed[]): Clause[] {
    const runs: Placed[][] = [];
    for (const placed of constituents) {
      const run = runs.at(-1);
      if (run && !placed.apart && this.continues(run[run.length - 1], placed)) run.push(placed);
      else runs.push([placed]);
    }
    return runs.map((run) => {
      const fields = this.merged(this.withFinalField(run));
      return { from: fields[0].from, to: fields[fields.length - 1].to, fields };
    });
  }

  private continues(last: Placed, next: Placed): boolean {
    if (last.name === 'LK' && next.name === 'LK') return !this.isVerb(last.from) && !this.isVerb(next.from);
    return rank(next.name) >= rank(last.name);
  }

  /** Where the right bracket is empty, a clause that ends the Mittelfeld is in the Nachfeld: Ich kenne den, der … */
  private withFinalField(run: readonly Placed[]): readonly Placed[] {
    const at = run.findLastIndex(({ name }) => name !== 'NF');
    const last = run[at];
    if (last?.name !== 'MF') return run;
    const first = last.inner.findLastIndex(
      (placed, i) => i === 0 || !this.onlyMarks(last.inner[i - 1].to, placed.from),
    );
    const tail = last.inner.slice(first);
    if (tail.at(-1)?.to !== last.to || !this.isMark(tail[0].from - 1)) return run;
    return run.toSpliced(
      at,
      1,
      ...this.place('MF', { from: last.from, to: tail[0].from }, last.inner.slice(0, first)),
      ...this.place('NF', { from: tail[0].from, to: last.to }, tail),
    );
  }

  private merged(run: readonly Placed[]): Field[] {
    const fields: Field[] = [];
    for (const { name, from, to, inner } of run) {
      // A participle alone in the Mittelfeld is no clause: Sie sah ihn verzückt an.
      const lone = name === 'MF' && inner.length === 1 && inner[0].to - inner[0].from === 1;
      const clauses = lone ? [] : this.clauses(inner);
      const last = fields.at(-1);
      if (last?.name === name) fields[fields.length - 1] = { ...last, to, clauses: [...last.clauses, ...clauses] };
      else fields.push({ name, from, to, clauses });
    }
    return fields;
  }

  private aroundClause(before: Placed | undefined, next: Placed | undefined): string | undefined {
    if (next?.name === 'LK' && this.isVerb(next.from) && (!before || rank(before.name) < rank('LK'))) return 'VF';
    if (!before) return next && 'LV';
    if (rank(before.name) < rank('LK')) return 'VF';
    return before.name !== 'RK' && before.name !== 'NF' && (next?.name === 'MF' || next?.name === 'RK') ? 'MF' : 'NF';
  }

  private between(
    piece: DerivationNode,
    before: Placed | undefined,
    next: Placed | undefined,
    adjacent: boolean,
  ): string {
    const alone = piece.to - piece.from === 1 && this.wordClass(piece.head);
    const verbFinal = next?.name === 'MF' || next?.name === 'RK';
    const verbNext = next?.name === 'LK' && this.isVerb(next.from);
    if (alone === 'CCONJ' && (!before || adjacent)) return 'KOORD';
    if (alone === 'SCONJ') return 'LK';
    if (!before || rank(before.name) < rank('LK')) return verbFinal && before ? 'MF' : 'VF';
    const open = before.name === 'LK' || before.name === 'MF';
    const setOff = this.isMark(piece.from) || this.isMark(piece.from - 1);
    if (verbNext && (!open || (adjacent && setOff))) return 'VF';
    return open || verbFinal ? 'MF' : 'NF';
  }

  private place(name: string, { from, to }: Span, inner: readonly Placed[]): Placed[] {
    while (from < to && this.isMark(from)) from++;
    while (from < to && this.isMark(to - 1)) to--;
    return from < to ? [{ name, from, to, inner }] : [];
  }

  private isConjunct(child: DerivationNode, parent: DerivationNode): boolean {
    const within = (word: number, { from, to }: Span): boolean => from <= word && word < to;
    return this.analysis.dependencies
      .slice(child.from, child.to)
      .some(({ head, relation }) => relation === 'conj' && within(head, parent) && !within(head, child));
  }

  private wordClass(word: number): string | undefined {
    return this.analysis.words[word]?.attributes.Upos?.[0];
  }

  private isVerb(word: number): boolean {
    return this.wordClass(word) === 'VERB' || this.wordClass(word) === 'AUX';
  }

  private isMark(word: number): boolean {
    return word >= 0 && /^[^\p{L}\p{N}\p{S}%§&]+$/u.test(this.analysis.words[word].form);
  }

  private onlyMarks(from: number, to: number): boolean {
    return from >= to || (this.isMark(from) && this.onlyMarks(from + 1, to));
  }
}

/** The outermost clauses of an analysis with their fields. A phrase without a verb has none. */
export function clausesOf(analysis: Analysis): Clause[] {
  const topology = new Topology(analysis);
  const root = analysis.derivation;
  return topology.clauses(root.category === FITTED ? topology.placedInPieces(root) : topology.placedIn(root));
}

/** For each word its topological fields, outermost first. A mark between two fields is in neither. */
export function fieldPaths(analysis: Analysis): (readonly string[])[] {
  const paths = analysis.words.map((): string[] => []);
  const visit = ({ fields }: Clause): void => {
    for (const { name, from, to, clauses } of fields) {
      for (let word = from; word < to; word++) paths[word].push(name);
      clauses.forEach(visit);
    }
  };
  clausesOf(analysis).forEach(visit);
  return paths;
}
