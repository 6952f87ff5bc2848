import { boxAround, type Line, measure, type Part, path, setText, TYPE } from './drawing.ts';
import type { Bracket, Leaf } from './figure.ts';

/** The least space between two words. */
export const WORD_GAP = 15;
/** From the baseline up to where a line ends above a word. */
export const WORD_TOP = TYPE.word.size * 0.8 + 3;

const GLOSS_DROP = 19;
const BRACKET_DEPTH = 9;

/** What is written at one place of the baseline: a token, or the words under a triangle. */
export interface Slot {
  readonly text: string;
  readonly gloss?: string;
  readonly accent?: boolean;
  readonly flagged?: boolean;
  /** The leaves `from` up to but not including `to`. */
  readonly from: number;
  readonly to: number;
}

export interface PlacedSlot extends Slot {
  readonly x: number;
  readonly depth: number;
}

/** The slot of one token: a single leaf, or the parts that it was split into. */
export function tokenSlot(parts: readonly Leaf[], from: number): Slot {
  const [{ text, partOf, gloss }] = parts;
  return {
    text: partOf?.text ?? text,
    gloss: partOf ? parts.map((part) => part.text).join(' + ') : gloss,
    accent: parts.some((part) => part.accent),
    flagged: parts.some((part) => part.flagged),
    from,
    to: from + parts.length,
  };
}

export function slotWidth({ text, gloss = '' }: Slot): number {
  return Math.max(measure(text, 'word'), measure(gloss, 'gloss'));
}

/** The underline of an error, centred on `x`. */
export function wave(x: number, y: number, width: number): Line {
  const halves = Math.max(3, Math.round(width / 3));
  return { style: 'error', path: path`M${x - halves * 1.5} ${y}q1.5 -2.6 3 0` + 't3 0'.repeat(halves - 1) };
}

export function drawSlot(slot: PlacedSlot, baseline: number): Part {
  const { text, gloss, accent, flagged, from, to, x, depth } = slot;
  const texts = [setText('word', text, x, baseline, { accent })];
  if (gloss) texts.push(setText('gloss', gloss, x, baseline + GLOSS_DROP));
  const lines = flagged ? [wave(x, baseline + 6, measure(text, 'word'))] : [];
  return { kind: 'word', name: text, from, to, depth, box: boxAround(texts), texts, lines };
}

/** The sentence brackets below the words, an outer one deeper than those within it, and the lowest point in use. */
export function drawBrackets(
  brackets: readonly Bracket[],
  slots: readonly PlacedSlot[],
  baseline: number,
): { lines: Line[]; bottom: number } {
  const footOf = (some: readonly PlacedSlot[]): number =>
    baseline + (some.some((slot) => slot.gloss) ? GLOSS_DROP + 7 : 11);
  const end = (leaves: readonly number[]): { x: number; y: number } => {
    const own = slots.filter(({ from, to }) => leaves.some((leaf) => from <= leaf && leaf < to));
    return { x: (Math.min(...own.map(({ x }) => x)) + Math.max(...own.map(({ x }) => x))) / 2, y: footOf(own) };
  };
  const spans = brackets
    .map(({ left, right }) => ({ left: end(left), right: end(right), floor: 0 }))
    .filter(({ left, right }) => left.x < right.x)
    .sort((a, b) => a.right.x - a.left.x - (b.right.x - b.left.x));
  spans.forEach((span, index) => {
    const { left, right } = span;
    const crossed = spans.slice(0, index).filter((other) => other.left.x <= right.x && left.x <= other.right.x);
    const within = footOf(slots.filter(({ x }) => left.x <= x && x <= right.x));
    span.floor = Math.max(left.y, right.y, within, ...crossed.map(({ floor }) => floor)) + BRACKET_DEPTH;
  });
  return {
    lines: spans.map(({ left, right, floor }) => ({
      style: 'bracket',
      path: path`M${left.x} ${left.y}V${floor - 4}q0 4 4 4H${right.x - 4}q4 0 4 -4V${right.y}`,
    })),
    bottom: Math.max(footOf(slots), footOf([]) + BRACKET_DEPTH, ...spans.map(({ floor }) => floor)),
  };
}
