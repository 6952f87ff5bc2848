import type { TreeNode } from '../../drawing/figure.ts';
import type { WrittenTree } from '../../workbench/notation.ts';

/** Calls `visit` on each node, daughters first, with what tells it from a node of another tree over the same words. */
function fold<Result>(
  tree: WrittenTree,
  visit: (node: WrittenTree, key: string, children: Result[]) => Result,
): Result {
  let words = 0;
  const walk = (node: WrittenTree): Result => {
    const from = words;
    if (node.form !== undefined) words++;
    const children = node.children.map(walk);
    const roles = node.children.map(({ role }) => role);
    return visit(node, JSON.stringify([from, words, node.category, node.rule, roles, node.errors]), children);
  };
  return walk(tree);
}

/** A written tree for drawing, with the accent on what the other tree lacks. */
export function figureOfWritten(tree: WrittenTree, other: WrittenTree | undefined): TreeNode {
  const shared = new Set<string>();
  if (other) fold(other, (_, key) => shared.add(key));
  let id = 0;
  return fold<TreeNode>(tree, ({ category, rule, role, errors, form }, key, children) => {
    const accent = other !== undefined && !shared.has(key);
    const note = [role, ...errors.map((name) => `!${name}`)].filter(Boolean).join(' ') || undefined;
    const below = children.length > 0 ? { children } : { leaf: { text: form ?? '…', accent } };
    return { id: id++, label: category, rule, note, accent, ...below };
  });
}
