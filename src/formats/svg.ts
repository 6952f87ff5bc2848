import type { Analysis, Parse } from '../trees/analysis.ts';
import { type Drawing, type Line, round, STROKES, type Text, TYPE } from '../drawing/drawing.ts';
import { figureOf, type FigureOptions, printable } from '../drawing/figure.ts';
import { layoutTree } from '../drawing/tree-layout.ts';

/** In pixels. librsvg, with which many programs draw SVG, refuses a larger picture. */
export const LONGEST_SIDE = 32_767;

const GAP = 36;
const MARGIN = 12;
const ACCENT = '#17559c';
const INKS: Readonly<Partial<Record<Text['style'] | Line['style'], string>>> = {
  label: '#1f1d1a',
  word: '#1f1d1a',
  rule: '#645f56',
  note: '#645f56',
  gloss: '#645f56',
  branch: '#7d776c',
  loose: '#7d776c',
  drop: '#7d776c',
  gap: '#645f56',
  bracket: ACCENT,
  error: '#b3261e',
};

const escape = (text: string): string => printable(text).replace(/[&<>"']/g, (c) => `&#${c.charCodeAt(0)};`);

// Attributes rather than a style sheet, which slide programs ignore.
function writeText({ style, text, x, y, anchor, accent, ink = INKS[style] }: Text): string {
  const { size, italic } = TYPE[style];
  const font = `font-size="${size}"${italic ? ' font-style="italic"' : ''}`;
  return `<text x="${x}" y="${y}" text-anchor="${anchor}" ${font} fill="${accent ? ACCENT : ink}">${escape(text)}</text>`;
}

function writeLine({ style, path, ink = INKS[style] }: Line): string {
  const { width, dashes } = STROKES[style];
  return `<path d="${path}" fill="none" stroke="${ink}" stroke-width="${width}"${dashes ? ` stroke-dasharray="${dashes}"` : ''}/>`;
}

/** The derivation and the flattened tree of an analysis, to stand side by side. */
export function drawTrees(parse: Parse, analysis: Analysis, options?: FigureOptions): [Drawing, Drawing] {
  const derivation = layoutTree(figureOf(parse, analysis, 'derivation', options));
  return [derivation, layoutTree(figureOf(parse, analysis, 'flattened', options), { baseline: derivation.baseline })];
}

type Rows = readonly (readonly Drawing[])[];

/** A drawing that has its row to itself spans the columns. */
function columnsOf(rows: Rows): number[] {
  const columns: number[] = [];
  for (const row of rows.filter(({ length }) => length > 1))
    row.forEach(({ width }, column) => (columns[column] = Math.max(columns[column] ?? 0, width)));
  return columns;
}

const above = (row: readonly Drawing[]): number => Math.max(...row.map(({ baseline }) => baseline));
const below = (row: readonly Drawing[]): number => Math.max(...row.map(({ height, baseline }) => height - baseline));
const nextTop = (top: number, row: readonly Drawing[]): number => top + (above(row) + below(row) + GAP);

/** The size of the picture, and the scale at which no side of it is too long. */
export function sizeOf(rows: Rows): { readonly width: number; readonly height: number; readonly scale: number } {
  const abreast = Math.max(0, columnsOf(rows).reduce((sum, column) => sum + column + GAP, 0) - GAP);
  const width = rows.reduce((most, [first]) => Math.max(most, first?.width ?? 0), abreast) + 2 * MARGIN;
  const height = Math.ceil(Math.max(MARGIN, rows.reduce(nextTop, MARGIN) - GAP) + MARGIN);
  return { width, height, scale: Math.min(1, LONGEST_SIDE / Math.max(width, height)) };
}

/** A file that stands alone. The drawings of a row share their baseline. `fonts` is CSS that embeds the typeface. */
export function toSvg(rows: Rows, title: string, fonts = ''): string {
  const columns = columnsOf(rows);
  const body: string[] = [];
  let top = MARGIN;
  for (const row of rows) {
    let left = MARGIN;
    row.forEach(({ baseline, parts, lines }, column) => {
      body.push(
        `<g transform="translate(${left} ${round(top + above(row) - baseline)})">`,
        ...[...parts.flatMap((part) => part.lines), ...lines].map(writeLine),
        ...parts.flatMap((part) => part.texts).map(writeText),
        '</g>',
      );
      left += columns[column] + GAP;
    });
    top = nextTop(top, row);
  }
  const { width, height, scale } = sizeOf(rows);
  const shown = (side: number): number => (scale < 1 ? Math.round(side * scale) : side);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${shown(width)}" height="${shown(height)}" viewBox="0 0 ${width} ${height}" role="img"` +
      ` font-family="'Source Serif 4', 'Times New Roman', Times, serif" stroke-linecap="round" stroke-linejoin="round">`,
    `<title>${escape(title)}</title>`,
    ...(fonts ? [`<style>${fonts}</style>`] : []),
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    ...body,
    '</svg>\n',
  ].join('\n');
}
