import { type Analysis, range } from '../trees/analysis.ts';
import { type Clause, clausesOf } from '../trees/fields.ts';
import type { Topology } from '../trees/topology.ts';
import type { Bracket } from './figure.ts';

function bracketsIn({ fields }: Clause, sides: readonly string[]): Bracket[] {
  const [left = [], right = []] = sides.map((side) => {
    const field = fields.find(({ name }) => name === side);
    return field ? range(field) : [];
  });
  const inner = fields.flatMap(({ clauses }) => clauses.flatMap((clause) => bracketsIn(clause, sides)));
  return left.length > 0 && right.length > 0 ? [{ left, right }, ...inner] : inner;
}

/** The words in the bracket's two fields of each clause that fills both. A FITTED tree has them only within its pieces. */
export function bracketsOf(topology: Topology, analysis: Analysis): Bracket[] {
  const { rule, children } = analysis.derivation;
  const pieces = rule ? [analysis.derivation] : children;
  return pieces.flatMap((derivation) =>
    clausesOf(topology, { ...analysis, derivation }).flatMap((clause) => bracketsIn(clause, topology.bracket)),
  );
}
