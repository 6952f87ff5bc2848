/** The structure of a word, as plain data. The texts of the leaves spell its lemma. */
export interface WordTree {
  /** A value of the word grammar's first feature. */
  readonly category: string;
  /** As it stands in the word, with a linking element or an umlaut. */
  readonly text: string;
  /** As it would be looked up. An affix has its hyphen. */
  readonly lemma: string;
  /** The rule that joins the children. A leaf has neither. */
  readonly rule?: string;
  readonly children?: readonly WordTree[];
  /** Set where the children are the parts of a compound. */
  readonly compound?: boolean;
}

/** The lemmas of a compound's two immediate parts. */
export function partsOf(tree: WordTree | undefined): [string, string] | undefined {
  return tree?.compound ? [tree.children![0].lemma, tree.children![1].lemma] : undefined;
}

/** The lemma of a compound's last part, then that of its own last part, and so on. */
export function lastParts(tree: WordTree | undefined): string[] {
  const last = tree?.compound ? tree.children![1] : undefined;
  return last ? [last.lemma, ...lastParts(last)] : [];
}

/** `[Fehl [[ver arbeit] ung]]` */
export function bracketed({ text, children }: WordTree): string {
  if (!children) return text;
  return children.length === 1 ? bracketed(children[0]) : `[${children.map(bracketed).join(' ')}]`;
}

/**
 * The tree of a lemma laid over one of its stems. Stems differ from the lemma in umlauts and at the end, so only the
 * last leaf changes its length. A node whose last child would be left with nothing becomes a leaf.
 */
export function respelled(tree: WordTree, text: string): WordTree {
  const { category, lemma, children } = tree;
  const cut = children?.length === 2 ? children[0].text.length : 0;
  if (!children || cut >= text.length) return { category, text, lemma };
  const texts = cut > 0 ? [text.slice(0, cut), text.slice(cut)] : [text];
  return { ...tree, text, children: children.map((child, index) => respelled(child, texts[index])) };
}

export function leavesOf(tree: WordTree): WordTree[] {
  return tree.children?.flatMap(leavesOf) ?? [tree];
}
