import type { Analysis, DerivationNode } from '../trees/analysis.ts';
import type { Bracket } from './figure.ts';

/** The words in the fields LK and RK of each clause that fills both. */
export function bracketsOf({ derivation }: Analysis): Bracket[] {
  const clauses: { left: number[]; right: number[] }[] = [];
  const visit = (node: DerivationNode, clause?: { left: number[]; right: number[] }): void => {
    if (!clause) clauses.push((clause = { left: [], right: [] }));
    for (const child of node.children) {
      const side = child.field === 'LK' ? clause.left : child.field === 'RK' ? clause.right : undefined;
      if (side) for (let word = child.from; word < child.to; word++) side.push(word);
      else visit(child, child.field || (!child.isHead && child.to - child.from > 1) ? undefined : clause);
    }
  };
  visit(derivation);
  return clauses.filter(({ left, right }) => left.length > 0 && right.length > 0);
}
