import {
  type Figure,
  labelOf,
  leavesUnder,
  printable,
  tokenStarts,
  type TreeNode,
  wordsUnder,
} from '../drawing/figure.ts';

/** With `FOREST_END` it makes a document of any number of trees, one to a page. */
export const FOREST_START = String.raw`\documentclass[multi=forest,border=8pt]{standalone}
\ifdefined\Umathchar\else\usepackage[T1]{fontenc}\fi
\usepackage[linguistics]{forest}
\begin{document}
`;
export const FOREST_END = '\\end{document}\n';

const COMMANDS: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  '"': '\\textquotedbl{}',
  '`': '\\textasciigrave{}',
};

/** What pdfLaTeX sets in the T1 encoding without a further package. */
const KNOWN = /[ -~¡-¬®-ĥĨ-ķĹ-ľŁ-ňŊ-ťŨ-žȘ-țẞ–—‘’‚“”„†‡•…‰‹›€™]/u;

function escapeCharacter(character: string): string {
  if (character in COMMANDS) return COMMANDS[character];
  if ('#$%&_{}'.includes(character)) return `\\${character}`;
  if (KNOWN.test(character)) return character;
  // pdfLaTeX stops at any other character, so there it is shown by its number.
  const code = character.codePointAt(0) ?? 0;
  const name = code.toString(16).toUpperCase().padStart(4, '0');
  return `{\\ifdefined\\Umathchar\\symbol{${code}}\\else\\texttt{U+${name}}\\fi}`;
}

/** A doubled `-`, `,` or `'` would become a ligature. */
const escape = (text: string): string =>
  Array.from(printable(text), escapeCharacter)
    .join('')
    .replace(/([-,'])(?=\1)/g, '$1{}');

/** A `forest` environment, with the words on one tier. */
export function toForest({ root, legend }: Figure): string {
  const starts = tokenStarts(root);
  const write = (node: TreeNode, indent: string): string => {
    const rule = node.rule ? ` {\\scriptsize\\itshape ${escape(node.rule)}}` : '';
    const note = node.note ? `\\\\{\\scriptsize\\itshape ${escape(node.note)}}` : '';
    const opening = `${indent}[{${escape(labelOf(node))}${rule}${note}}`;
    if (node.children && !node.folded) {
      const dashes = node.loose ? ', for children={edge=dashed}' : '';
      return `${opening}${dashes}\n${node.children.map((child) => write(child, `${indent}  `)).join('\n')}]`;
    }
    const weight = leavesUnder(node).every((leaf) => leaf.accent) ? '\\bfseries' : '';
    const words = `{\\itshape${weight} ${escape(wordsUnder(node, starts))}}`;
    return `${opening} [${words}, tier=word${node.folded ? ', roof' : ''}]]`;
  };
  const below = legend
    ? `\\node[anchor=north west, font=\\scriptsize\\itshape] at (current bounding box.south west) {${escape(legend)}};\n`
    : '';
  return `\\begin{forest}\n${write(root, '')}\n${below}\\end{forest}\n`;
}
