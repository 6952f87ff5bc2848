import { type Drawing, type Line, measure, path, setText, type Text } from './drawing.ts';
import { plainDrawing } from './row-layout.ts';

const MARGIN = 10;
const [PADDING, INDENT] = [10, 48];
const [WORDS, LABEL] = [36, 17];
/** Wider stairs would be too small on a slide, so each step gets a line of its own. */
const WIDEST = 1500;

export interface Stair {
  readonly depth: number;
  /** An opening word gets a box, and a finite verb the accent. Each text has the space that follows it. */
  readonly words: readonly { readonly text: string; readonly opens: boolean; readonly finite: boolean }[];
  readonly labels: readonly string[];
}

const widthOfWords = ({ words }: Stair): number => words.reduce((sum, { text }) => sum + measure(text, 'word'), 0);
export const widthOfStair = (stair: Stair): number =>
  Math.max(widthOfWords(stair), ...stair.labels.map((label) => measure(label, 'gloss'))) + 2 * PADDING;

/** The stretches of a sentence's clauses, each as far down as it is deep, with a legend below. */
export function layoutStairs(stairs: readonly Stair[], legend: string): Drawing {
  const [texts, lines]: [Text[], Line[]] = [[], []];
  const abreast = stairs.reduce((sum, stair) => sum + widthOfStair(stair), 0) <= WIDEST;
  const height = WORDS + LABEL * Math.max(0, ...stairs.map(({ labels }) => labels.length)) + PADDING;
  let [edge, right, bottom] = [MARGIN, MARGIN + PADDING + measure(legend, 'gloss'), 0];
  stairs.forEach((stair, index) => {
    const { depth, words, labels } = stair;
    const left = abreast ? edge : MARGIN + depth * INDENT;
    const floor = MARGIN + (abreast ? depth : index) * height + WORDS;
    let x = left + PADDING;
    for (const { text, opens, finite } of words) {
      const width = measure(text.trimEnd(), 'word');
      texts.push(setText('word', text.trimEnd(), x, floor - 12, { anchor: 'start', accent: finite }));
      if (finite) lines.push({ style: 'bracket', path: path`M${x} ${floor - 6}h${width}` });
      if (opens) lines.push({ style: 'branch', path: path`M${x - 2} ${floor - 33}h${width + 4}v28h${-width - 4}z` });
      x += measure(text, 'word');
    }
    labels.forEach((label, at) => {
      texts.push(setText('gloss', label, left + PADDING, floor + (at + 1) * LABEL, { anchor: 'start' }));
    });
    edge = left + widthOfStair(stair);
    const rise = abreast ? ((stairs[index + 1]?.depth ?? depth) - depth) * height : 0;
    lines.push({ style: 'branch', path: path`M${left} ${floor}H${edge - (rise === 0 ? PADDING : 0)}v${rise}` });
    [right, bottom] = [Math.max(right, edge), Math.max(bottom, floor + height - WORDS)];
  });
  texts.push(setText('gloss', legend, MARGIN + PADDING, bottom + LABEL, { anchor: 'start' }));
  return plainDrawing(texts, lines, right, bottom + LABEL);
}
