import { type Drawing, type Line, measure, path, setText } from './drawing.ts';
import { type Cell, plainDrawing, setCell, widthOfCell } from './row-layout.ts';

const MARGIN = 10;
const PADDING = 7;
const [HEADING, ROW, NOTE, LABEL] = [26, 50, 20, 26];

export interface FieldRow {
  /** Small print above the row. */
  readonly note?: string;
  /** For each column what stands in it, side by side. */
  readonly cells: readonly (readonly Cell[])[];
}

const widthOf = (cells: readonly Cell[]): number => cells.reduce((sum, cell) => sum + widthOfCell(cell), 0);

/** A table of topological fields, with the bracket drawn between the two columns `bracket` wherever both are filled. */
export function layoutFields(
  headings: readonly string[],
  rows: readonly FieldRow[],
  bracket: readonly number[],
): Drawing {
  let edge = MARGIN;
  const middles = headings.map((heading, column) => {
    const widest = Math.max(
      measure(heading, 'gloss') + 3 * PADDING,
      ...rows.map(({ cells }) => widthOf(cells[column])),
    );
    edge += widest + 2 * PADDING;
    return edge - widest / 2 - PADDING;
  });
  const right = Math.max(edge, ...rows.map(({ note = '' }) => MARGIN + measure(note, 'note')));
  const across = (y: number, style: Line['style']): Line => ({ style, path: path`M${MARGIN} ${y}H${right}` });

  const texts = headings.map((heading, column) =>
    setText('gloss', heading, middles[column], MARGIN + HEADING - 8, { accent: bracket.includes(column) }),
  );
  const lines: Line[] = [];
  let top = MARGIN + HEADING;
  for (const { note, cells } of rows) {
    lines.push(across(top, note ? 'drop' : 'branch'));
    if (note) texts.push(setText('note', note, MARGIN, (top += NOTE) - 3, { anchor: 'start' }));
    cells.forEach((own, column) => {
      let left = middles[column] - widthOf(own) / 2;
      for (const cell of own) {
        const set = setCell({ ...cell, accent: bracket.includes(column) }, left, top + 25);
        texts.push(...set.texts);
        lines.push(...set.lines);
        left += widthOfCell(cell);
      }
    });
    if (cells.flat().some(({ labels }) => labels.length > 0)) top += LABEL;
    if (bracket.length > 0 && bracket.every((column) => cells[column].length > 0)) {
      const [start, end] = bracket.map((column) => middles[column]);
      lines.push({ style: 'bracket', path: path`M${start} ${top + 34}v5q0 4 4 4H${end - 4}q4 0 4 -4v-5` });
    }
    top += ROW;
  }
  lines.push(across(top, 'branch'));
  return plainDrawing(texts, lines, right, top);
}
