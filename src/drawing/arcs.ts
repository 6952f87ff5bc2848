import type { Dependency } from '../trees/analysis.ts';
import { drawSlot, type PlacedSlot, slotWidth, WORD_GAP } from './baseline.ts';
import { boxAround, type Drawing, type Line, measure, type Part, path, setText } from './drawing.ts';
import type { Leaf } from './figure.ts';

const MARGIN = 10;
const LEVEL = 27;
const CORNER = 9;
/** An arc leaves its head this far from the middle, where the arc to the head arrives. */
const OFFSET = 7;

export interface ArcWord extends Dependency {
  readonly leaf: Leaf;
  /** The part of speech, written below the word. */
  readonly tag: string;
}

interface Span {
  readonly word: number;
  readonly first: number;
  readonly last: number;
  level: number;
}

/** An arc runs above every shorter one that it overlaps. */
function stack(words: readonly ArcWord[]): Span[] {
  const spans = words
    .flatMap(({ head }, word) =>
      head < 0 ? [] : { word, first: Math.min(head, word), last: Math.max(head, word), level: 1 },
    )
    .sort((a, b) => a.last - a.first - (b.last - b.first));
  spans.forEach((span, index) => {
    const below = spans.slice(0, index).filter(({ first, last }) => first < span.last && span.first < last);
    span.level = 1 + Math.max(0, ...below.map(({ level }) => level));
  });
  return spans;
}

const arrow = (x: number, y: number): Line => ({ style: 'branch', path: path`M${x - 3} ${y - 6}l3 6l3 -6` });

/** The dependencies as arrows from each head to its dependents. A part's id is the index of its dependent. */
export function layoutArcs(words: readonly ArcWord[]): Drawing {
  const spans = stack(words);
  const levels = Math.max(0, ...spans.map(({ level }) => level)) + 1;
  const foot = MARGIN + 14 + levels * LEVEL;
  const baseline = foot + 24;

  const slots: PlacedSlot[] = [];
  let edge = MARGIN;
  words.forEach(({ leaf, tag, head, relation }, index) => {
    const slot = { ...leaf, gloss: tag, from: index, to: index + 1, depth: 0 };
    const half = Math.max(slotWidth(slot), head < 0 ? measure(relation, 'note') : 0) / 2;
    // A label has to fit between the two legs of its arc.
    const needed = spans
      .filter(({ last }) => last === index)
      .map(({ first, word }) => slots[first].x + measure(words[word].relation, 'note') + 2 * OFFSET + CORNER);
    const x = Math.max(edge + half, ...needed);
    slots.push({ ...slot, x });
    edge = x + half + WORD_GAP;
  });

  const parts = words.flatMap(({ head, relation }, word): Part[] => {
    const end = slots[word].x;
    const span = spans.find((candidate) => candidate.word === word);
    const top = foot - (span?.level ?? levels) * LEVEL + 6;
    const way = Math.sign(word - head);
    const start = span ? slots[head].x + way * OFFSET : end;
    const turn = way * CORNER;
    const course = span
      ? path`M${start} ${foot}V${top + CORNER}q0 ${-CORNER} ${turn} ${-CORNER}H${end - turn}q${turn} 0 ${turn} ${CORNER}V${foot}`
      : path`M${end} ${top}V${foot}`;
    const texts = [setText('note', relation, (start + end) / 2, top - 5)];
    const lines: Line[] = [{ style: 'branch', path: course }, arrow(end, foot)];
    const arc: Part = {
      kind: 'node',
      id: word,
      name: relation,
      from: word,
      to: word + 1,
      depth: 0,
      box: boxAround(texts),
      texts,
      lines,
    };
    return [arc, drawSlot({ ...slots[word], depth: 1 }, baseline)];
  });
  return { width: Math.ceil(edge - WORD_GAP + MARGIN), height: baseline + 24 + MARGIN, baseline, parts, lines: [] };
}
