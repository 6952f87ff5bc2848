import type { DerivationNode, FlatNode } from './analysis.ts';

export interface Projection {
  readonly prmods: readonly DerivationNode[];
  readonly head: DerivationNode;
  readonly psmods: readonly DerivationNode[];
}

/** Follows the head daughters down to the head word, and gathers what was attached to it on the way. */
export function projection(node: DerivationNode): Projection {
  const prmods: DerivationNode[] = [];
  const psmods: DerivationNode[] = [];
  let head = node;
  while (head.children.length > 0) {
    const { children } = head;
    let at = 0;
    while (!children[at].isHead) at++;
    for (let i = 0; i < at; i++) prmods.push(children[i]);
    for (let i = children.length - 1; i > at; i--) psmods.push(children[i]);
    head = children[at];
  }
  psmods.reverse();
  return { prmods, head, psmods };
}

function flatNode({ id, category, from, to, isHead, role }: DerivationNode, children: readonly FlatNode[]): FlatNode {
  return role ? { id, category, from, to, isHead, role, children } : { id, category, from, to, isHead, children };
}

/** Each phrase with its premodifiers, head word and postmodifiers as sisters. A FITTED root keeps its pieces. */
export function flatten(node: DerivationNode): FlatNode {
  if (node.children.length === 0) return flatNode(node, []);
  if (node.rule === undefined) return flatNode(node, node.children.map(flatten));
  const { prmods, head, psmods } = projection(node);
  return flatNode(node, prmods.concat(head, psmods).map(flatten));
}
