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
import { boxAround, type Drawing, type Line, measure, type Part, path, setText, type Text, TYPE } from './drawing.ts';
import { breaksBefore, type Figure, labelOf, type Leaf, leavesUnder, tokenStarts, type TreeNode } from './figure.ts';

const MARGIN = 10;
const RULE_GAP = 5;
const NOTE_WIDTH = 90;
/** A row grows until its widest fan of branches falls by this much for each pixel, so that they stay apart. */
const LEAST_SLOPE = 0.075;
const MOST_FAN = 50;
/** Room for the mark between two pieces of a fitted tree. */
const BREAK_GAP = 18;

/** How a tree is set. */
interface Setting {
  readonly sizes: Readonly<Record<'label' | 'rule' | 'note', number>>;
  readonly labelGap: number;
  readonly wordGap: number;
  readonly noteDrop: number;
  readonly row: number;
  /** Whether a rule goes below its label, which spends height to save width. */
  readonly narrow: boolean;
}

const SETTINGS = {
  book: {
    sizes: { label: TYPE.label.size, rule: TYPE.rule.size, note: TYPE.note.size },
    labelGap: 12,
    wordGap: WORD_GAP,
    noteDrop: 16,
    row: 41,
    narrow: false,
  },
  /** For a projector, where a long sentence has to fit the width in the largest type that it can. */
  slide: { sizes: { label: 21, rule: 15, note: 17 }, labelGap: 9, wordGap: 9, noteDrop: 19, row: 36, narrow: true },
} as const satisfies Record<string, Setting>;

export interface TreeOptions {
  /** A shallow tree spreads its rows toward this height, to stand beside a deep one or to fill a screen. */
  readonly baseline?: number;
  /** By how much each row may grow for that. */
  readonly stretch?: number;
  readonly setting?: keyof typeof SETTINGS;
  /** Whether the labels of sisters take turns in two rows, so that wide ones can stand closer. */
  readonly staggered?: boolean;
}

type Node = HierarchyNode<TreeNode>;

const widthOf = (text: string, style: keyof Setting['sizes'], { sizes }: Setting): number =>
  (measure(text, style) * sizes[style]) / TYPE[style].size;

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
function noteLines(note: string | undefined): string[] {
  if (!note) return [];
  const offCentre = (index: number): number => Math.abs(index - note.length / 2);
  const [at] = Array.from(note.matchAll(/ /g), ({ index }) => index).sort((a, b) => offCentre(a) - offCentre(b));
  return at && measure(note, 'note') > NOTE_WIDTH ? [note.slice(0, at), note.slice(at + 1)] : [note];
}

/** The lines below a label. */
function smallPrint({ data: { rule, note } }: Node, { narrow }: Setting): { style: 'rule' | 'note'; text: string }[] {
  const notes = noteLines(note).map((text) => ({ style: 'note' as const, text }));
  return narrow && rule ? [{ style: 'rule', text: rule }, ...notes] : notes;
}

/** The row of each label. In a staggered tree, every second sister within a phrase goes one lower. */
function levelsOf(root: Node, staggered: boolean): Map<Node, number> {
  const levels = new Map([[root, 0]]);
  root.eachBefore((node) =>
    node.children?.forEach((child, index) =>
      levels.set(child, levels.get(node)! + 1 + (staggered && node.parent ? index % 2 : 0)),
    ),
  );
  return levels;
}

/** Sets each `x`. Subtrees move together until they touch in some row, so no label meets another or a line. */
function spread(
  root: Node,
  slots: ReadonlyMap<Node, Slot>,
  levels: ReadonlyMap<Node, number>,
  setting: Setting,
): number {
  const { labelGap, wordGap, narrow } = setting;
  const lowest = Math.max(...levels.values());
  const contours = new Map<Node, Contour>();
  root.eachAfter((node) => {
    const { rule, loose, folded } = node.data;
    const half = widthOf(labelOf(node.data), 'label', setting) / 2;
    const noteHalf =
      Math.max(0, ...smallPrint(node, setting).map(({ style, text }) => widthOf(text, style, setting))) / 2;
    const ruleWidth = rule && !narrow ? RULE_GAP + widthOf(rule, 'rule', setting) : 0;
    const level = levels.get(node)!;
    const stem = Array<number>(node.parent ? level - levels.get(node.parent)! - 1 : 0).fill(1);
    const left = [...stem.map((x) => -x), -Math.max(half, noteHalf) - labelGap / 2];
    const right = [...stem, Math.max(half + ruleWidth, noteHalf) + labelGap / 2];
    contours.set(node, { left, right });

    const slot = slots.get(node);
    if (slot) {
      const reach = (slotWidth(slot) / (folded ? 1 : slot.to - slot.from) + wordGap) / 2;
      for (let row = level + 1; row <= lowest + 1; row++) {
        const own = folded || row > lowest ? reach : 1;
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
function rowsOf(
  root: Node,
  levels: ReadonlyMap<Node, number>,
  setting: Setting,
  { baseline = 0, stretch: most = 42 }: TreeOptions,
): number[] {
  const count = Math.max(...levels.values()) + 1;
  const extra = Array<number>(count).fill(0);
  root.each((node) => {
    const children = node.children ?? [];
    const reach = children.length > 2 ? children.at(-1)!.x! - node.x! : 0;
    const fan = Math.min(MOST_FAN, Math.max(0, reach * LEAST_SLOPE - 8));
    const level = levels.get(node)!;
    extra[level] = Math.max(extra[level], smallPrint(node, setting).length * setting.noteDrop + fan);
  });
  const top = MARGIN + setting.sizes.label * 0.8;
  const natural = top + count * setting.row + extra.reduce((sum, height) => sum + height) + 4;
  const stretch = Math.max(0, Math.min(most, (baseline - natural) / count));
  const rows = [top];
  for (let row = 0; row < count; row++) rows.push(rows[row] + setting.row + stretch + extra[row]);
  rows[count] += 4;
  return rows;
}

/** Lays a tree out with its words on one baseline. */
export function layoutTree({ root: tree, brackets = [] }: Figure, options: TreeOptions = {}): Drawing {
  const root = hierarchy(tree, (node) => (node.folded ? undefined : node.children));
  const slots = slotsOf(root);
  const setting: Setting = SETTINGS[options.setting ?? 'book'];
  const { sizes, noteDrop, narrow } = setting;
  const levels = levelsOf(root, options.staggered ?? false);
  const width = spread(root, slots, levels, setting);
  const rows = rowsOf(root, levels, setting, options);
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
      const topOf = (level: number): number => rows[level] - sizes.label * 0.8 - 2;
      const branches = node.children.map((child) => {
        const [next, level] = [levels.get(node)! + 1, levels.get(child)!];
        return path`M${x} ${apex}L${child.x!} ${topOf(next)}` + (level > next ? path`V${topOf(level)}` : '');
      });
      return [{ style: node.data.loose ? 'loose' : 'branch', path: branches.join('') }];
    }
    const word = placed.get(slots.get(node)!)!;
    if (node.data.folded) {
      const half = slotWidth(word) / 2;
      return [{ style: 'branch', path: path`M${x} ${apex}L${x + half} ${wordTop}H${x - half}Z` }];
    }
    const bend = Math.max(apex, rows[rows.length - 2] + 6);
    return [{ style: 'drop', path: path`M${x} ${apex}V${bend}L${word.x + Math.sign(x - word.x) * 4} ${wordTop}` }];
  };

  const parts: Part[] = [];
  const lines: Line[] = [];
  let next = 0;
  root.eachBefore((node) => {
    const { id, label, rule, accent } = node.data;
    const [x, y] = [node.x!, rows[levels.get(node)!]];
    const sized = (style: keyof typeof sizes): Partial<Text> => (narrow ? { size: sizes[style] } : {});
    const texts = [setText('label', labelOf(node.data), x, y, sized('label'))];
    const labelEnd = x + measure(labelOf(node.data), 'label') / 2;
    if (rule && !narrow) texts.push(setText('rule', rule, labelEnd + RULE_GAP, y, { anchor: 'start', accent }));
    const note = smallPrint(node, setting);
    note.forEach(({ style, text }, index) => {
      const more = style === 'rule' ? { ...sized(style), accent } : sized(style);
      texts.push(setText(style, text, x, y + (index + 1) * noteDrop, more));
    });
    const [from, to] = [next, next + leavesUnder(node.data).length];
    const below = linesBelow(node, y + 7 + note.length * noteDrop);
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
