import type { Parse } from '../trees/analysis.ts';
import type { Glossary } from '../rules/term.ts';
import { figureOf, labelOf, printable, type TreeKind, type TreeNode } from '../drawing/figure.ts';
import { flagLines } from './remarks.ts';

function describe(node: TreeNode): string {
  const { leaf, rule, note } = node;
  const remarks = [note, leaf?.partOf && `in "${leaf.partOf.text}"`, leaf?.gloss].filter(Boolean);
  const parts = [labelOf(node), rule, leaf?.text, remarks.length > 0 && `(${remarks.join(', ')})`];
  return parts.flatMap((part) => (part ? printable(part) : [])).join('  ');
}

/** A tree as indented text, under its sentence and above its separated verbs and its error flags. */
export function toOutline(parse: Parse, kind: TreeKind, glossary: () => Glossary): string {
  const [analysis] = parse.analyses;
  const lines = [printable(parse.text).trim()];
  const visit = (node: TreeNode, branch: string, indent: string): void => {
    lines.push(branch + describe(node));
    node.children?.forEach((child, index, { length }) => {
      const last = index === length - 1;
      visit(child, indent + (last ? '└─ ' : '├─ '), indent + (last ? '   ' : '│  '));
    });
  };
  visit(figureOf(parse, analysis, kind, { roleName: (role) => role }).root, '', '');

  const remarks: string[] = [];
  for (const { form, separated } of analysis.words) {
    if (separated) remarks.push(`${form} … ${analysis.words[separated.prefix].form} = ${separated.lexeme}`);
  }
  remarks.push(...flagLines(analysis, glossary));
  if (parse.exhaustedBy) remarks.push(`The budget of steps ran out. The rule applied most was ${parse.exhaustedBy}.`);
  return `${[...lines, ...remarks.map(printable)].join('\n')}\n`;
}
