import type { Analysis, DerivationNode } from './analysis.ts';

/** For each word its topological fields, outermost first. */
export function fieldPaths({ derivation }: Analysis): (readonly string[])[] {
  const paths: (readonly string[])[] = [];
  const visit = ({ field, children, from }: DerivationNode, outer: readonly string[]): void => {
    const path = field ? [...outer, field] : outer;
    if (children.length === 0) paths[from] = path;
    for (const child of children) visit(child, path);
  };
  visit(derivation, []);
  return paths;
}
