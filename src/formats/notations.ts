import { type Figure, labelOf, leavesUnder, printable, type TreeNode } from '../drawing/figure.ts';

/** How another program wants its brackets. */
interface Notation {
  readonly brackets: readonly [open: string, close: string];
  label(label: string, rule: string | undefined): string;
  /** One word, or those under a folded node. */
  words(words: readonly string[]): string;
}

/** `<>` is a space there. It also keeps an opening bracket from the closing one, which would be taken for an empty node. */
const rubyText = (text: string): string =>
  text
    .replace(/[\\[\]<>^+*_=~|#{}%@¥-]/g, '\\$&')
    .replace(/\[$/, '[ ')
    .replaceAll(' ', '<>');

const RSYNTAXTREE: Notation = {
  brackets: ['[', ']'],
  label: (label, rule) => rubyText(label) + (rule ? `\\n*${rubyText(rule)}*` : ''),
  words: (words) => words.map(rubyText).join(' '),
};

/** Between its quotation marks everything is plain, and nothing can stand for the mark itself. */
const quoted = (text: string): string => (/^\p{L}[\p{L}\d*]*$/u.test(text) ? text : `"${text.replaceAll('"', '”')}"`);

const JSSYNTAXTREE: Notation = {
  brackets: ['[', ']'],
  label: (label, rule) => quoted(label) + (rule ? `_${quoted(rule)}` : ''),
  words: (words) => quoted(words.join(' ')),
};

/** As in the Penn Treebank. Newer versions take a backslash before a bracket for an escape, so a space parts them. */
const pennText = (text: string): string =>
  text.replaceAll('(', '-LRB-').replaceAll(')', '-RRB-').replaceAll(' ', '_').replace(/\\$/, '\\ ');

const NLTK: Notation = {
  brackets: ['(', ')'],
  label: (label, rule) => pennText(rule ? `${label}-${rule}` : label),
  words: (words) => words.map(pennText).join(' '),
};

function writer({ brackets: [open, close], label, words }: Notation): (figure: Figure) => string {
  const write = (node: TreeNode): string => {
    const inside =
      node.children && !node.folded
        ? node.children.map(write).join(' ')
        : words(leavesUnder(node).map(({ text }) => printable(text).trim() || '\uFFFD'));
    return `${open}${label(printable(labelOf(node)), node.rule && printable(node.rule))} ${inside}${close}`;
  };
  return ({ root }) => write(root);
}

/** A tree on one line, for each program that reads bracketed trees. A split token is its words: "in", "dem". */
export const NOTATIONS = {
  rsyntaxtree: writer(RSYNTAXTREE),
  jssyntaxtree: writer(JSSYNTAXTREE),
  nltk: writer(NLTK),
};
