import { printable } from './figure.ts';

/** How each kind of text is set. The page and the SVG file take their sizes from here. */
export const TYPE = {
  label: { size: 17, italic: false },
  rule: { size: 13.5, italic: true },
  note: { size: 13.5, italic: true },
  word: { size: 23, italic: true },
  gloss: { size: 13, italic: false },
} as const;

/** How each kind of line is drawn. */
export const STROKES = {
  branch: { width: 1, dashes: undefined },
  loose: { width: 1, dashes: '5 4' },
  drop: { width: 1, dashes: '1 3.5' },
  bracket: { width: 2, dashes: undefined },
  error: { width: 1.4, dashes: undefined },
  gap: { width: 1.4, dashes: undefined },
  // The lines below Satzglieder.
  solid: { width: 2.2, dashes: undefined },
  double: { width: 1.4, dashes: undefined },
  dashed: { width: 2.2, dashes: '6 6' },
  dotted: { width: 2.8, dashes: '0.1 5.5' },
  thin: { width: 1, dashes: undefined },
} as const;

export interface Text {
  readonly style: keyof typeof TYPE;
  readonly text: string;
  readonly x: number;
  readonly y: number;
  readonly anchor: 'start' | 'middle';
  readonly accent?: boolean;
  /** In place of the size of its style. */
  readonly size?: number;
  /** A colour in place of its style's, for a file. */
  readonly ink?: string;
}

export interface Line {
  readonly style: keyof typeof STROKES;
  /** SVG path data. */
  readonly path: string;
  readonly ink?: string;
}

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** A node with the branches below it, or a word: the unit that can be pointed at. */
export interface Part {
  readonly kind: 'node' | 'word';
  readonly id?: number;
  /** A node's label without its star, or the word. */
  readonly name: string;
  readonly rule?: string;
  /** The leaves `from` up to but not including `to`. */
  readonly from: number;
  readonly to: number;
  readonly depth: number;
  /** Surrounds its texts. */
  readonly box: Box;
  readonly texts: readonly Text[];
  readonly lines: readonly Line[];
}

/** A figure laid out in pixels. Its parts are in reading order, each node before what is below it. */
export interface Drawing {
  readonly width: number;
  readonly height: number;
  /** Where the words stand; 0 in a list, where each has a line of its own. */
  readonly baseline: number;
  readonly parts: readonly Part[];
  /** Lines that belong to no part. */
  readonly lines: readonly Line[];
}

// The widths of ASCII 32 to 126 in Source Serif 4, in hundredths of the size. Times, the fallback, is narrower.
// prettier-ignore
const UPRIGHT = [
  24, 29, 39, 53, 52, 94, 73, 19, 37, 37, 46, 54, 31, 32, 31, 35, 53, 53, 53, 53, 53, 53, 53, 53, 53, 53, 31, 31, 54,
  54, 54, 42, 84, 72, 66, 67, 74, 64, 62, 73, 82, 38, 39, 71, 62, 94, 77, 74, 63, 74, 69, 55, 64, 76, 71, 101, 68, 67,
  59, 34, 35, 34, 54, 52, 40, 55, 62, 52, 62, 54, 37, 56, 65, 33, 31, 60, 33, 96, 65, 58, 63, 61, 46, 47, 36, 63, 58,
  84, 57, 59, 49, 36, 29, 36, 54,
];
// prettier-ignore
const ITALIC = [
  23, 31, 46, 58, 53, 93, 71, 26, 39, 39, 48, 54, 30, 32, 30, 34, 54, 54, 54, 54, 54, 54, 54, 54, 54, 54, 30, 30, 54,
  54, 54, 46, 88, 69, 63, 62, 71, 61, 58, 67, 78, 37, 37, 69, 59, 94, 75, 68, 58, 68, 65, 51, 60, 73, 66, 92, 67, 60,
  57, 35, 34, 35, 54, 52, 40, 56, 53, 44, 56, 45, 33, 52, 58, 32, 28, 50, 30, 87, 60, 53, 55, 52, 43, 39, 36, 60, 52,
  78, 57, 52, 50, 39, 29, 39, 54,
];

function guessWidth(character: string): number {
  if (/[\p{M}\p{Cf}]/u.test(character)) return 0;
  if (/[\p{Ll}\p{Pi}\p{Pf}\p{Ps}]/u.test(character)) return 63;
  return /\p{Extended_Pictographic}/u.test(character) ? 130 : 102;
}

/** The width of a text without a DOM. An accented letter is as wide as its base. */
export function measure(text: string, style: keyof typeof TYPE): number {
  const { size, italic } = TYPE[style];
  const widths = italic ? ITALIC : UPRIGHT;
  let width = 0;
  for (const character of /^[!-~]*$/.test(text) ? text : printable(text).normalize('NFD')) {
    width += widths[character.charCodeAt(0) - 32] ?? guessWidth(character);
  }
  return (width * size) / 100;
}

export function setText(style: Text['style'], text: string, x: number, y: number, more?: Partial<Text>): Text {
  return { style, text: printable(text), x: round(x), y: round(y), anchor: 'middle', ...more };
}

export function boxAround(texts: readonly Text[]): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { style, text, x, y, anchor, size = TYPE[style].size } of texts) {
    const width = (measure(text, style) * size) / TYPE[style].size;
    const start = anchor === 'middle' ? x - width / 2 : x;
    left = Math.min(left, start);
    right = Math.max(right, start + width);
    top = Math.min(top, y - size * 0.8);
    bottom = Math.max(bottom, y + size * 0.25);
  }
  return { x: round(left), y: round(top), width: round(right - left), height: round(bottom - top) };
}

export function round(value: number): number {
  return Math.round(value * 10) / 10;
}

/** Path data with its numbers rounded. */
export function path(commands: TemplateStringsArray, ...numbers: number[]): string {
  return String.raw(commands, ...numbers.map(round));
}
