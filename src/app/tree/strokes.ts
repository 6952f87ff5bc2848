import type { Line } from '../../drawing/drawing.ts';

export interface Stroke extends Line {
  readonly unbuilt: boolean;
}

/** Each node and word has a line of these. */
const PLENTIFUL: readonly Line['style'][] = ['branch', 'drop'];

/** One path for the many lines that look alike, since a keystroke moves them all and the browser pays by the element. */
export function merged(strokes: readonly Stroke[]): Stroke[] {
  const joined = PLENTIFUL.flatMap((style) =>
    [false, true].map((unbuilt) => {
      const alike = strokes.filter((stroke) => stroke.style === style && stroke.unbuilt === unbuilt);
      return { style, unbuilt, path: alike.map(({ path }) => path).join('') };
    }),
  );
  return [...joined.filter(({ path }) => path), ...strokes.filter(({ style }) => !PLENTIFUL.includes(style))];
}
