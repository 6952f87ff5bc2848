import { type Figure, labelOf, printable, tokenStarts, type TreeNode, wordsUnder } from '../drawing/figure.ts';

const escape = (text: string): string => printable(text).replace(/[\\[\]<>]/g, '\\$&');

/** Labelled brackets on one line: `[NP <NOUNtoNP> [NOUN Hans]]`. A backslash makes the next character plain. */
export function toBrackets({ root }: Figure): string {
  const starts = tokenStarts(root);
  const write = (node: TreeNode): string => {
    const rule = node.rule ? ` <${escape(node.rule)}>` : '';
    const inside =
      node.children && !node.folded ? node.children.map(write).join(' ') : escape(wordsUnder(node, starts));
    return `[${escape(labelOf(node))}${rule} ${inside}]`;
  };
  return write(root);
}
