import { boxAround, type Drawing, setText } from './drawing.ts';

/** Aligns it with the margin of a tree. */
const LEFT = 10;
const LINE = 19;

/** Lines of small print that explain a picture. */
export function layoutLegend(lines: readonly string[]): Drawing {
  const texts = lines.map((line, index) => setText('note', line, LEFT, (index + 0.6) * LINE, { anchor: 'start' }));
  const box = boxAround(texts);
  return {
    width: Math.ceil(box.width + 2 * LEFT),
    height: lines.length * LINE,
    baseline: 0,
    parts: [{ kind: 'node', name: lines.join(' '), from: 0, to: 0, depth: 0, box, texts, lines: [] }],
    lines: [],
  };
}
