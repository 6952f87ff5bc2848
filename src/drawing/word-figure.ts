import type { WordTree } from '../wordformation/tree.ts';
import type { TreeNode } from './figure.ts';

/** A word's tree, ready to be drawn or exported as a sentence's is. A stem has its lemma below it: träg, tragen. */
export function wordFigure({ category, text, lemma, rule, children }: WordTree): TreeNode {
  if (children) return { label: category, rule, children: children.map(wordFigure) };
  const bare = (word: string): string => word.replaceAll('-', '').toLowerCase();
  return { label: category, leaf: { text, gloss: bare(text) === bare(lemma) ? undefined : lemma } };
}
