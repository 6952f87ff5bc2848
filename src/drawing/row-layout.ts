import { type Drawing, type Line, measure, path, setText, type Text, TYPE } from './drawing.ts';
import type { Mark } from './marks.ts';

const MARGIN = 10;
const GAP = 22;
const [BRACKET, WORDS, LABEL] = [18, 36, 17];
/** A longer row goes on below, to stay legible on a slide. */
const WIDEST = 1500;

/** Some words with a line and names below them. */
export interface Cell {
  readonly text: string;
  /** Punctuation, which is not underlined. */
  readonly after?: string;
  readonly mark?: Mark;
  readonly labels: readonly string[];
  readonly bracket?: 'left' | 'within' | 'right';
  readonly accent?: boolean;
  /** It begins a new row. */
  readonly breaks?: boolean;
}

export function widthOfCell({ text, after = '', labels }: Cell): number {
  return Math.max(measure(text + after, 'word'), ...labels.map((label) => measure(label, 'gloss'))) + GAP;
}

/** A figure that is one piece, with nothing in it to point at. */
export function plainDrawing(texts: readonly Text[], lines: readonly Line[], right: number, bottom: number): Drawing {
  const [width, height] = [Math.ceil(right + MARGIN), Math.ceil(bottom + MARGIN)];
  const box = { x: 0, y: 0, width, height };
  const whole = { kind: 'node', name: '', from: 0, to: 0, depth: 0, box, texts, lines } as const;
  return { width, height, baseline: 0, parts: [whole], lines: [] };
}

function underline({ line, inks: [ink] }: Mark, from: number, to: number, y: number): Line {
  const second = line === 'double' ? path`M${from} ${y + 3.5}H${to}` : '';
  return { style: line, ink, path: path`M${from} ${y}H${to}` + second };
}

export function setCell(cell: Cell, left: number, baseline: number): { texts: Text[]; lines: Line[] } {
  const { text, after = '', mark, labels, accent } = cell;
  const middle = left + widthOfCell(cell) / 2;
  const start = middle - measure(text + after, 'word') / 2;
  const ink = mark?.inks[0];
  return {
    texts: [
      setText('word', text + after, middle, baseline, { accent }),
      ...labels.map((label, at) => setText('gloss', label, middle, baseline + 29 + at * LABEL, { ink })),
    ],
    lines: mark ? [underline(mark, start, start + measure(text, 'word'), baseline + 10)] : [],
  };
}

function bracketOver(side: Cell['bracket'], from: number, to: number, y: number): string {
  const middle = (from + to) / 2;
  if (side === 'left') return path`M${middle} ${y + 9}v-5q0 -4 4 -4H${to}`;
  return side === 'right' ? path`M${from} ${y}H${middle - 4}q4 0 4 4v5` : path`M${from} ${y}H${to}`;
}

/** Cells in a row, with lines of two columns of small print below. */
export function layoutRow(cells: readonly Cell[], notes: readonly (readonly [string, string])[] = []): Drawing {
  const [texts, lines]: [Text[], Line[]] = [[], []];
  const height = BRACKET + WORDS + LABEL * Math.max(0, ...cells.map(({ labels }) => labels.length));
  let [left, top, right] = [MARGIN, MARGIN, 0];
  for (const cell of cells) {
    const { bracket } = cell;
    const width = widthOfCell(cell);
    if (left > MARGIN && (cell.breaks || left + width > WIDEST)) [left, top] = [MARGIN, top + height + GAP / 2];
    const set = setCell(cell, left, top + BRACKET + TYPE.word.size - 4);
    texts.push(...set.texts);
    lines.push(...set.lines);
    if (bracket) lines.push({ style: 'bracket', path: bracketOver(bracket, left, left + width, top + 2) });
    right = Math.max(right, (left += width));
  }
  top += height + (notes.length > 0 ? GAP / 2 : 0);
  const second = MARGIN + GAP + Math.max(0, ...notes.map(([first]) => measure(first, 'label')));
  for (const [first, other] of notes) {
    top += TYPE.label.size * 1.5;
    texts.push(setText('label', first, MARGIN + GAP / 2, top, { anchor: 'start' }));
    texts.push(setText('label', other, second + GAP, top, { anchor: 'start' }));
    right = Math.max(right, second + GAP + measure(other, 'label'));
  }
  return plainDrawing(texts, lines, right, top);
}
