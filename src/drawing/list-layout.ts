import { type Slot, tokenSlot, wave } from './baseline.ts';
import { boxAround, type Drawing, type Line, measure, type Part, path, setText, type Text } from './drawing.ts';
import { type Bracket, type Figure, labelOf, leavesUnder, tokenStarts, type TreeNode } from './figure.ts';

const MARGIN = 6;
const INDENT = 14;
/** The words stand clear of all rules and roles, as long as that leaves them room on a phone. */
const FARTHEST_COLUMN = 230;
const [NODE_ROW, WORD_ROW, GLOSS_ROW] = [21, 25, 15];
/** From a baseline up to the middle of the letters, where lines meet them. */
const MIDDLE = 5.5;
const BRACKET_DEPTH = 9;
/** The words of a folded phrase are broken into lines of about this width. */
const FOLDED_WIDTH = 150;

interface Row {
  readonly node: TreeNode;
  readonly depth: number;
  readonly from: number;
  readonly to: number;
  readonly y: number;
  readonly texts: readonly Text[];
  readonly children: Row[];
  /** What stands in the column of words, a line each. */
  readonly words: readonly string[];
  readonly slot?: Slot;
}

function wrap(words: readonly string[]): string[] {
  const lines: string[] = [];
  for (const word of words) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && measure(longer, 'word') <= FOLDED_WIDTH) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

function rowsOf(root: TreeNode): { rows: Row[]; bottom: number } {
  const [all, starts] = [leavesUnder(root), tokenStarts(root)];
  const rows: Row[] = [];
  let y = 0;
  const visit = (node: TreeNode, depth: number, from: number): Row => {
    const leaves = leavesUnder(node);
    let slot: Slot | undefined;
    let words: string[] = [];
    if (node.folded) {
      const begun = leaves.filter((leaf) => starts.has(leaf)).map((leaf) => leaf.partOf?.text ?? leaf.text);
      words = wrap(begun.length > 0 ? begun : leaves.map((leaf) => leaf.text));
      slot = { text: words.join(' '), flagged: leaves.some((leaf) => leaf.flagged), from, to: from + leaves.length };
    } else if (node.leaf && starts.has(node.leaf)) {
      const end = all.findIndex((leaf, index) => index > from && starts.has(leaf));
      slot = tokenSlot(all.slice(from, end < 0 ? undefined : end), from);
      words = [slot.text];
    }
    y += slot ? WORD_ROW : NODE_ROW;
    const x = MARGIN + depth * INDENT;
    const texts = [setText('label', labelOf(node), x, y, { anchor: 'start' })];
    const beside = x + measure(labelOf(node), 'label') + 6;
    if (node.rule) texts.push(setText('rule', node.rule, beside, y, { anchor: 'start', accent: node.accent }));
    else if (node.note) texts.push(setText('note', node.note, beside, y, { anchor: 'start' }));
    const row: Row = { node, depth, from, to: from + leaves.length, y, texts, children: [], words, slot };
    rows.push(row);
    y += Math.max(0, words.length - 1) * WORD_ROW + (slot?.gloss ? GLOSS_ROW : 0) + (slot ? 2 : 0);
    for (const child of node.folded ? [] : (node.children ?? [])) {
      row.children.push(visit(child, depth + 1, row.children.at(-1)?.to ?? from));
    }
    return row;
  };
  visit(root, 0, 0);
  return { rows, bottom: y };
}

function endOf({ texts }: Row): number {
  const { x, width } = boxAround(texts);
  return x + width;
}

function linesOf(row: Row, column: number): Line[] {
  const { node, depth, y, children } = row;
  if (node.folded)
    return [{ style: 'branch', path: path`M${endOf(row) + 5} ${y - MIDDLE}L${column - 5} ${y - 13}v15Z` }];
  if (node.leaf) return [{ style: 'drop', path: path`M${endOf(row) + 5} ${y - MIDDLE}H${column - 5}` }];
  const x = MARGIN + depth * INDENT + 3;
  const ticks = children.map((child) => path`M${x} ${child.y - MIDDLE}h${INDENT - 6}`);
  const stem = path`M${x} ${y + 5}V${children[children.length - 1].y - MIDDLE}`;
  return [{ style: node.loose ? 'loose' : 'branch', path: stem + ticks.join('') }];
}

function wordsOf({ words, y, depth }: Row, { text, gloss, accent, flagged, from, to }: Slot, x: number): Part {
  const texts = words.map((line, i) => setText('word', line, x, y + i * WORD_ROW, { anchor: 'start', accent }));
  const lines = flagged
    ? texts.map(({ text, y }) => wave(x + measure(text, 'word') / 2, y + 6, measure(text, 'word')))
    : [];
  if (gloss) texts.push(setText('gloss', gloss, x, y + GLOSS_ROW + 2, { anchor: 'start' }));
  return { kind: 'word', name: text, from, to, depth: depth + 1, box: boxAround(texts), texts, lines };
}

/** The brackets to the right of the words, each clear of all that stands between its ends. */
function bracketsBeside(brackets: readonly Bracket[], parts: readonly Part[]): { lines: Line[]; right: number } {
  const end = (leaves: readonly number[]): { x: number; y: number } => {
    const own = parts.filter(({ kind, from, to }) => kind === 'word' && leaves.some((at) => from <= at && at < to));
    const ys = own.map(({ texts }) => texts[0].y - MIDDLE);
    return { x: Math.max(...own.map(({ box }) => box.x + box.width)) + 6, y: (Math.min(...ys) + Math.max(...ys)) / 2 };
  };
  const spans = brackets
    .map(({ left, right }) => ({ top: end(left), foot: end(right), x: 0 }))
    .filter(({ top, foot }) => top.y < foot.y)
    .sort((a, b) => a.foot.y - a.top.y - (b.foot.y - b.top.y));
  spans.forEach((span, index) => {
    const { top, foot } = span;
    const within = parts.filter(({ box }) => box.y <= foot.y && top.y <= box.y + box.height);
    const crossed = spans.slice(0, index).filter((other) => other.top.y <= foot.y && top.y <= other.foot.y);
    const edges = [top.x, foot.x, ...within.map(({ box }) => box.x + box.width), ...crossed.map(({ x }) => x)];
    span.x = Math.max(...edges) + BRACKET_DEPTH;
  });
  return {
    lines: spans.map(({ top, foot, x }) => ({
      style: 'bracket',
      path: path`M${top.x} ${top.y}H${x - 4}q4 0 4 4V${foot.y - 4}q0 4 -4 4H${foot.x}`,
    })),
    right: Math.max(...parts.map(({ box }) => box.x + box.width), ...spans.map(({ x }) => x)),
  };
}

/** Lays a tree out as an indented list with its words in one column, so that any length fits a narrow page. */
export function layoutList({ root, brackets = [] }: Figure): Drawing {
  const { rows, bottom } = rowsOf(root);
  const column = Math.max(
    ...rows.map((row) =>
      row.children.length > 0 ? Math.min(FARTHEST_COLUMN, endOf(row) + 6) : endOf(row) + (row.node.folded ? 30 : 20),
    ),
  );
  const parts = rows.flatMap((row): Part[] => {
    const { node, depth, from, to, texts, slot } = row;
    const { id, label: name, rule } = node;
    const lines = linesOf(row, column);
    const part: Part = { kind: 'node', id, name, rule, from, to, depth, box: boxAround(texts), texts, lines };
    if (slot) return [part, wordsOf(row, slot, column)];
    // The later part of a split token has no word of its own in the column.
    const rest = node.leaf ? [setText('gloss', `(${node.leaf.text})`, column, row.y, { anchor: 'start' })] : [];
    return [{ ...part, texts: [...texts, ...rest] }];
  });
  const { lines, right } = bracketsBeside(brackets, parts);
  return { width: Math.ceil(right + MARGIN), height: Math.ceil(bottom + 2 * MARGIN), baseline: 0, parts, lines };
}
