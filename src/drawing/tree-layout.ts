import { hierarchy, type HierarchyNode } from 'd3-hierarchy';
import {
  drawBrackets,
  drawSlot,
  type PlacedSlot,
  type Slot,
  slotWidth,
  tokenSlot,
  WORD_GAP,
  WORD_TOP,
} from './baseline.ts';
import { boxAround, type Drawing, type Line, measure, type Part, path, setText, TYPE } from './drawing.ts';
import { breaksBefore, type Figure, labelOf, type Leaf, leavesUnder, tokenStarts, type TreeNode } from './figure.ts';

const MARGIN = 10;
const LABEL_GAP = 12;
const RULE_GAP = 5;
const NOTE_DROP = 16;
const NOTE_WIDTH = 90;
const ROW = 41;
/** A row grows until its widest fan of branches falls by this much for each pixel, so that they stay apart. */
const LEAST_SLOPE = 0.075;
const MOST_FAN = 50;
/** How much higher than `ROW` a row may grow to fill the height asked for. */
const MOST_STRETCH = 42;
/** Room for the mark between two pieces of a fitted tree. */
const BREAK_GAP = 18;

type Node = HierarchyNode<TreeNode>;

/** How far a subtree reaches to either side of its root, for each row from its own down to the baseline. */
interface Contour {
  readonly left: number[];
  readonly right: number[];
}

/**
 * The slot below each node that ends a branch. The parts of a split token share one. Under a triangle a token
 * is written where it begins.
 */
function slotsOf(root: Node): Map<Node, Slot> {
  const starts = tokenStarts(root.data);
  const groups: Node[][] = [];
  for (const end of root.leaves()) {
    const last = groups.at(-1);
    if (end.data.leaf && !starts.has(end.data.leaf) && last?.[0].data.leaf) last.push(end);
    else groups.push([end]);
  }
  const typed = (leaf: Leaf): string => leaf.partOf?.text ?? leaf.text;
  const slots = new Map<Node, Slot>();
  let from = 0;
  for (const group of groups) {
    const leaves = group.flatMap((end) => leavesUnder(end.data));
    const begun = leaves.filter((leaf) => starts.has(leaf));
    const slot: Slot = group[0].data.leaf
      ? tokenSlot(leaves, from)
      : {
          text: (begun.length > 0 ? begun.map(typed) : leaves.map((leaf) => leaf.text)).join(' '),
          flagged: leaves.some((leaf) => leaf.flagged),
          from,
          to: from + leaves.length,
        };
    for (const end of group) slots.set(end, slot);
    from = slot.to;
  }
  return slots;
}

/** A wide note is broken at the space nearest its middle. */
function noteLines({ data: { note } }: Node): string[] {
  if (!note) return [];
  const offCentre = (index: number): number => Math.abs(index - note.length / 2);
  const [at] = Array.from(note.matchAll(/ /g), ({ index }) => index).sort((a, b) => offCentre(a) - offCentre(b));
  return at && measure(note, 'note') > NOTE_WIDTH ? [note.slice(0, at), note.slice(at + 1)] : [note];
}

/** Sets each `x`. Subtrees move together until they touch in some row, so no label meets another or a line. */
function spread(root: Node, slots: ReadonlyMap<Node, Slot>): number {
  const contours = new Map<Node, Contour>();
  root.eachAfter((node) => {
    const { rule, loose, folded } = node.data;
    const half = measure(labelOf(node.data), 'label') / 2;
    const noteHalf = Math.max(0, ...noteLines(node).map((line) => measure(line, 'note'))) / 2;
    const ruleWidth = rule ? RULE_GAP + measure(rule, 'rule') : 0;
    const left = [-Math.max(half, noteHalf) - LABEL_GAP / 2];
    const right = [Math.max(half + ruleWidth, noteHalf) + LABEL_GAP / 2];
    contours.set(node, { left, right });

    const slot = slots.get(node);
    if (slot) {
      const reach = (slotWidth(slot) / (folded ? 1 : slot.to - slot.from) + WORD_GAP) / 2;
      for (let row = node.depth + 1; row <= root.height + 1; row++) {
        const own = folded || row > root.height ? reach : 1;
        left.push(-own);
        right.push(own);
      }
      return;
    }
    const children = node.children ?? [];
    let edge: number[] = [];
    for (const child of children) {
      const contour = contours.get(child)!;
      const shift = edge.length > 0 ? Math.max(...edge.map((x, row) => x - contour.left[row])) : 0;
      child.x = shift + (loose && edge.length > 0 ? BREAK_GAP : 0);
      edge = contour.right.map((x) => x + child.x!);
    }
    const centre = children.at(-1)!.x! / 2;
    for (const child of children) child.x! -= centre;
    left.push(...contours.get(children[0])!.left.map((x) => x - centre));
    right.push(...edge.map((x) => x - centre));
  });
  const { left, right } = contours.get(root)!;
  root.x = MARGIN - Math.min(...left);
  root.eachBefore((node) => (node.x! += node.parent?.x ?? 0));
  return root.x + Math.max(...right) + MARGIN;
}

/** The baseline of each row of labels, and last that of the words. */
function rowsOf(root: Node, wanted: number): number[] {
  const count = root.height + 1;
  const extra = Array<number>(count).fill(0);
  root.each((node) => {
    const children = node.children ?? [];
    const reach = children.length > 2 ? children.at(-1)!.x! - node.x! : 0;
    const fan = Math.min(MOST_FAN, Math.max(0, reach * LEAST_SLOPE - 8));
    extra[node.depth] = Math.max(extra[node.depth], noteLines(node).length * NOTE_DROP + fan);
  });
  const top = MARGIN + TYPE.label.size * 0.8;
  const natural = top + count * ROW + extra.reduce((sum, height) => sum + height) + 4;
  const stretch = Math.max(0, Math.min(MOST_STRETCH, (wanted - natural) / count));
  const rows = [top];
  for (let row = 0; row < count; row++) rows.push(rows[row] + ROW + stretch + extra[row]);
  rows[count] += 4;
  return rows;
}

/**
 * Lays a tree out with its words on one baseline. A shallow tree spreads its rows toward `baseline`, so that it
 * can stand beside a deep one.
 */
export function layoutTree({ root: tree, brackets = [] }: Figure, options: { baseline?: number } = {}): Drawing {
  const root = hierarchy(tree, (node) => (node.folded ? undefined : node.children));
  const slots = slotsOf(root);
  const width = spread(root, slots);
  const rows = rowsOf(root, options.baseline ?? 0);
  const baseline = rows[rows.length - 1];
  const wordTop = baseline - WORD_TOP;

  const placed = new Map<Slot, PlacedSlot>();
  for (const [end, slot] of slots) {
    const before = placed.get(slot);
    placed.set(slot, { ...slot, x: (end.x! + (before?.x ?? end.x!)) / 2, depth: end.depth + 1 });
  }
  const words = [...placed.values()];

  const linesBelow = (node: Node, apex: number): Line[] => {
    const x = node.x!;
    if (node.children) {
      const top = rows[node.depth + 1] - TYPE.label.size * 0.8 - 2;
      const branches = node.children.map((child) => path`M${x} ${apex}L${child.x!} ${top}`);
      return [{ style: node.data.loose ? 'loose' : 'branch', path: branches.join('') }];
    }
    const word = placed.get(slots.get(node)!)!;
    if (node.data.folded) {
      const half = slotWidth(word) / 2;
      return [{ style: 'branch', path: path`M${x} ${apex}L${x + half} ${wordTop}H${x - half}Z` }];
    }
    const bend = Math.max(apex, rows[root.height] + 6);
    return [{ style: 'drop', path: path`M${x} ${apex}V${bend}L${word.x + Math.sign(x - word.x) * 4} ${wordTop}` }];
  };

  const parts: Part[] = [];
  const lines: Line[] = [];
  let next = 0;
  root.eachBefore((node) => {
    const { id, label, rule, accent } = node.data;
    const [x, y] = [node.x!, rows[node.depth]];
    const texts = [setText('label', labelOf(node.data), x, y)];
    const labelEnd = x + measure(labelOf(node.data), 'label') / 2;
    if (rule) texts.push(setText('rule', rule, labelEnd + RULE_GAP, y, { anchor: 'start', accent }));
    const note = noteLines(node);
    texts.push(...note.map((line, index) => setText('note', line, x, y + (index + 1) * NOTE_DROP)));
    const [from, to] = [next, next + leavesUnder(node.data).length];
    const below = linesBelow(node, y + 7 + note.length * NOTE_DROP);
    parts.push({
      kind: 'node',
      id,
      name: label,
      rule,
      from,
      to,
      depth: node.depth,
      box: boxAround(texts),
      texts,
      lines: below,
    });

    if (node.parent?.data.loose && breaksBefore(node.data.leaf?.text ?? label))
      lines.push(...breakBefore(from, words, baseline));
    const slot = slots.get(node);
    if (!slot) return;
    next = to;
    if (to === slot.to) parts.push(drawSlot(placed.get(slot)!, baseline));
  });

  const below = drawBrackets(brackets, words, baseline);
  const height = Math.ceil(below.bottom + MARGIN / 2);
  return { width: Math.ceil(width), height, baseline, parts, lines: [...lines, ...below.lines] };
}

/** Two strokes between the words where one piece of a fitted tree ends and the next begins. */
function breakBefore(leaf: number, words: readonly PlacedSlot[], baseline: number): Line[] {
  const index = words.findIndex(({ from }) => from === leaf);
  if (index < 1) return [];
  const [before, after] = [words[index - 1], words[index]];
  const x = (before.x + slotWidth(before) / 2 + after.x - slotWidth(after) / 2) / 2;
  return [{ style: 'gap', path: path`M${x - 5} ${baseline + 5}l6 -24m4 0l-6 24` }];
}
