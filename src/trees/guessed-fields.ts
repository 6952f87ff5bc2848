import type { DerivationNode, Word } from './analysis.ts';
import { factsAt, factsOf, type Stretch, stretchOf } from './stretch.ts';
import type { Topology } from './topology.ts';

/** A piece of a FITTED tree, with the outermost stretches that the rules have put in fields within it. */
export interface Piece {
  readonly node: DerivationNode;
  readonly inner: readonly Stretch[];
}

const isClause = ({ node: { head }, inner }: Piece): boolean => inner.some(({ from, to }) => from <= head && head < to);

/**
 * The pieces keep the fields that they have. A phrase or a dependent clause also gets the field that the grammar
 * guesses from its neighbours, unless no piece is a clause.
 */
export function guessedFields(topology: Topology, words: readonly Word[], pieces: readonly Piece[]): Stretch[] {
  const clauses = pieces.map((piece) => (isClause(piece) ? piece.inner : undefined));
  if (!clauses.some(Boolean)) return pieces.flatMap(({ inner }) => inner);

  const row: Stretch[] = [];
  pieces.forEach(({ node, inner }, index) => {
    const subject = clauses[index]?.[0] ?? { from: node.from, to: node.to, inner };
    const later = clauses.slice(index + 1).flatMap((clause) => clause ?? []);
    const facts = factsOf(words, { ...subject, adjacent: !!clauses[index + 1] }, { earlier: row, later });
    const field = clauses[index]
      ? topology.passes('dependent', facts) && topology.fieldFor('loose clauses', facts)
      : topology.fieldFor('loose phrases', facts);
    row.push(...(field ? stretchOf(words, field, node, inner) : inner));
  });

  for (const { field, fits } of topology.corrections) {
    for (const at of row.keys()) if (fits(factsAt(words, row, at))) row[at] = { ...row[at], field, moved: true };
  }
  return row;
}
