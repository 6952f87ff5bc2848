import { type ContextFreeGrammar, groupBy, type Production } from './context-free.ts';

/** A terminal between two positions of a word. */
export interface Span {
  readonly from: number;
  readonly to: number;
  readonly terminal: number;
  readonly cost: number;
}

/** The cheapest derivation of a symbol between two positions: a piece, or a production with its daughters. */
export interface Item<Piece extends Span> {
  readonly symbol: number;
  readonly from: number;
  readonly to: number;
  readonly cost: number;
  readonly piece?: Piece;
  readonly rule?: number;
  readonly children: readonly Item<Piece>[];
}

type Cell<Piece extends Span> = Map<number, Item<Piece>>;
/** The cells that end at one position, by where they begin. */
type Column<Piece extends Span> = Map<number, Cell<Piece>>;

/** The exact grammar as a chart parser, cubic in the number of positions. Productions have one or two daughters. */
export class Bracketer {
  private readonly unary: (Production[] | undefined)[];
  /** By the right daughter. */
  private readonly binary: (Production[] | undefined)[];

  constructor(
    private readonly grammar: ContextFreeGrammar,
    private readonly ruleCosts: readonly number[] = [],
  ) {
    const withDaughters = (count: number): Production[] =>
      grammar.productions.filter(({ rhs }) => rhs.length === count);
    this.unary = groupBy(withDaughters(1), ({ rhs }) => rhs[0]);
    this.binary = groupBy(withDaughters(2), ({ rhs }) => rhs[1]);
  }

  /** A word is a list of morphemes, and each morpheme a list of the terminals that it can be. */
  accepts(word: readonly (readonly number[])[]): boolean {
    const pieces = word.flatMap((choices, from) =>
      choices.map((terminal) => ({ from, to: from + 1, terminal, cost: 0 })),
    );
    return this.bracket(pieces, word.length).length > 0;
  }

  /** The best tree for each piece that can end the word, the cheapest first. */
  bracket<Piece extends Span>(
    pieces: readonly Piece[],
    length: number,
    allowed: (from: number, to: number) => boolean = () => true,
  ): Item<Piece>[] {
    const columns: Column<Piece>[] = [];
    const byEnd = groupBy(pieces, ({ to }) => to);
    for (let to = 1; to < length; to++) if (byEnd[to]) columns[to] = this.column(columns, byEnd[to]!, allowed);
    return (byEnd[length] ?? [])
      .flatMap((last) => this.column(columns, [last], allowed).get(0)?.get(this.grammar.start) ?? [])
      .sort((a, b) => a.cost - b.cost);
  }

  private column<Piece extends Span>(
    earlier: readonly Column<Piece>[],
    pieces: readonly Piece[],
    allowed: (from: number, to: number) => boolean,
  ): Column<Piece> {
    const column: Column<Piece> = new Map();
    const cellAt = (from: number): Cell<Piece> => column.get(from) ?? column.set(from, new Map()).get(from)!;
    const { to } = pieces[0];
    for (const piece of pieces) {
      const { from, terminal, cost } = piece;
      if (improves(cellAt(from), terminal, cost))
        this.add(cellAt(from), { symbol: terminal, from, to, cost, piece, children: [] });
    }
    // A cell is complete once all that begin further right have been joined with their left neighbours.
    for (let middle = to - 1; middle > 0; middle--) {
      const [rights, neighbours] = [column.get(middle), earlier[middle]];
      if (!rights || !neighbours) continue;
      for (const [from, lefts] of neighbours) {
        if (!allowed(from, to)) continue;
        for (const right of rights.values()) {
          for (const { lhs, rhs, rule } of this.binary[right.symbol] ?? []) {
            const left = lefts.get(rhs[0]);
            if (!left) continue;
            const cost = left.cost + right.cost + this.costOf(rule);
            const cell = cellAt(from);
            if (improves(cell, lhs, cost))
              this.add(cell, { symbol: lhs, from, to, cost, rule, children: [left, right] });
          }
        }
      }
    }
    return column;
  }

  /** No cost is negative, so a cycle of unary productions ends. */
  private add<Piece extends Span>(cell: Cell<Piece>, item: Item<Piece>): void {
    const { symbol, from, to } = item;
    cell.set(symbol, item);
    for (const { lhs, rule } of this.unary[symbol] ?? []) {
      const cost = item.cost + this.costOf(rule);
      if (improves(cell, lhs, cost)) this.add(cell, { symbol: lhs, from, to, cost, rule, children: [item] });
    }
  }

  private costOf(rule: number | undefined): number {
    return rule === undefined ? 0 : (this.ruleCosts[rule] ?? 0);
  }
}

/** The same costs added in another order must count as a tie. */
const TOLERANCE = 1e-6;

function improves(cell: Cell<Span>, symbol: number, cost: number): boolean {
  return cost < (cell.get(symbol)?.cost ?? Infinity) - TOLERANCE;
}

export function piecesOf<Piece extends Span>(item: Item<Piece>): Piece[] {
  return item.piece ? [item.piece] : item.children.flatMap(piecesOf);
}

/** Skips the productions that are no step of the derivation. */
export function stepOf<Piece extends Span>(item: Item<Piece>): Item<Piece> {
  return item.piece || item.rule !== undefined ? item : stepOf(item.children[0]);
}
