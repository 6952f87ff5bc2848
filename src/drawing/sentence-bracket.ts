import { type Analysis, range } from '../trees/analysis.ts';
import { type Clause, clausesOf } from '../trees/fields.ts';
import type { Bracket } from './figure.ts';

function bracketsIn({ fields }: Clause): Bracket[] {
  const [left, right] = ['LK', 'RK'].map((side) => {
    const field = fields.find(({ name }) => name === side);
    return field ? range(field) : [];
  });
  const inner = fields.flatMap(({ clauses }) => clauses.flatMap(bracketsIn));
  return left.length > 0 && right.length > 0 ? [{ left, right }, ...inner] : inner;
}

/** The words in the fields LK and RK of each clause that fills both. A FITTED tree has them only within its pieces. */
export function bracketsOf(analysis: Analysis): Bracket[] {
  const { rule, children } = analysis.derivation;
  const pieces = rule ? [analysis.derivation] : children;
  return pieces.flatMap((derivation) => clausesOf({ ...analysis, derivation }).flatMap(bracketsIn));
}
