import type { Analysis, DerivationNode, FlatNode, Parse } from '../../trees/analysis.ts';

export function nodesOf<Node extends { id: number; children: readonly Node[] }>(root?: Node): Map<number, Node> {
  const below = (node: Node): Node[] => [node, ...node.children.flatMap(below)];
  return new Map(root && below(root).map((node) => [node.id, node]));
}

/** The nodes that a rule built, each after its daughters. */
export function stepsOf(root?: DerivationNode): DerivationNode[] {
  return root ? [...root.children.flatMap((child) => stepsOf(child)), ...(root.rule ? [root] : [])] : [];
}

/** The node of the flattened tree that a derivation node is, or that it was merged into. */
export function counterpartOf(flat: FlatNode, node: DerivationNode): FlatNode {
  const child = flat.children.find(({ from, to }) => from <= node.from && node.to <= to);
  // The head word has the span of its own projections, but those belong to the phrase above it.
  const within = child && (child.children.length > 0 || child.id === node.id);
  return flat.id !== node.id && within ? counterpartOf(child, node) : flat;
}

/** Words as they were typed. Where the stretch cuts a split token, its part stands for it. */
export function quote({ tokens }: Parse, { words }: Analysis, from: number, to: number): string {
  let text = '';
  for (let index = from; index < to; index++) {
    const { token, form } = words[index];
    const cut = words[from - 1]?.token === token || words[to]?.token === token;
    if (cut) text += `${form} `;
    else if (words[index - 1]?.token !== token) text += tokens[token].text + (tokens[token].spaceAfter ? ' ' : '');
  }
  return text.trim();
}

/** Chosen words, with a sign where others lie between them: "fährt … ab". */
export function quoteSome(parse: Parse, analysis: Analysis, words: readonly number[]): string {
  const starts = words.filter((word) => !words.includes(word - 1));
  const ends = words.filter((word) => !words.includes(word + 1));
  return starts.map((start, run) => quote(parse, analysis, start, ends[run] + 1)).join(' … ');
}

export function motherOf(node: DerivationNode, root: DerivationNode): DerivationNode | undefined {
  if (root.children.some(({ id }) => id === node.id)) return root;
  const below = root.children.find(({ from, to }) => from <= node.from && node.to <= to);
  return below && motherOf(node, below);
}

export function tokensOf({ words }: Analysis, { from, to }: Pick<DerivationNode, 'from' | 'to'>): number[] {
  return [...new Set(words.slice(from, to).map(({ token }) => token))];
}
