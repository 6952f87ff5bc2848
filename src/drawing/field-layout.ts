import { type Drawing, type Line, measure, type Part, path, setText, type Text } from './drawing.ts';

const MARGIN = 10;
const PADDING = 18;
const [HEADING, ROW, NOTE] = [26, 50, 20];

export interface FieldRow {
  /** Small print above the row. */
  readonly note?: string;
  /** One for each column, empty where its field is. */
  readonly cells: readonly string[];
}

/** A table of topological fields, with the bracket drawn between the two columns `bracket` wherever both are filled. */
export function layoutFields(
  headings: readonly string[],
  rows: readonly FieldRow[],
  bracket: readonly number[],
): Drawing {
  let edge = MARGIN;
  const middles = headings.map((heading, column) => {
    const widest = Math.max(measure(heading, 'gloss'), ...rows.map(({ cells }) => measure(cells[column], 'word')));
    edge += widest + 2 * PADDING;
    return edge - widest / 2 - PADDING;
  });
  const right = Math.max(edge, ...rows.map(({ note = '' }) => MARGIN + measure(note, 'note')));
  const across = (y: number, style: Line['style']): Line => ({ style, path: path`M${MARGIN} ${y}H${right}` });
  const setRow = (style: Text['style'], cells: readonly string[], y: number): Text[] =>
    cells.flatMap((cell, column) =>
      cell ? setText(style, cell, middles[column], y, { accent: bracket.includes(column) }) : [],
    );

  const texts = setRow('gloss', headings, MARGIN + HEADING - 8);
  const lines: Line[] = [];
  let top = MARGIN + HEADING;
  for (const { note, cells } of rows) {
    lines.push(across(top, note ? 'drop' : 'branch'));
    if (note) texts.push(setText('note', note, MARGIN, (top += NOTE) - 3, { anchor: 'start' }));
    texts.push(...setRow('word', cells, top + 25));
    if (bracket.length > 0 && bracket.every((column) => cells[column])) {
      const [start, end] = bracket.map((column) => middles[column]);
      lines.push({ style: 'bracket', path: path`M${start} ${top + 34}v5q0 4 4 4H${end - 4}q4 0 4 -4v-5` });
    }
    top += ROW;
  }
  lines.push(across(top, 'branch'));
  const [width, height] = [Math.ceil(right + MARGIN), top + MARGIN];
  const table: Part = {
    kind: 'node',
    name: '',
    from: 0,
    to: 0,
    depth: 0,
    box: { x: 0, y: 0, width, height },
    texts,
    lines,
  };
  return { width, height, baseline: 0, parts: [table], lines: [] };
}
