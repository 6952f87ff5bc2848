import type { Drawing } from '../../drawing/drawing.ts';
import { columnsOf } from '../../drawing/slides.ts';

/** Between two trees that stand side by side, in pixels. */
export const COLUMN_GAP = 32;
/** The width of the margin with its gap, in pixels. */
export const MARGIN = 330;
/** Two trees that would have to be smaller than this go one below the other. */
const SMALLEST_ABREAST = 0.72;
/** A tree does not get smaller than this just to match a wider one. */
const SMALLEST_SHARED = 0.8;
const SMALLEST_WITH_MARGIN = 0.8;

/** A tree that is this many times as wide as the page is easier to read as a list. On a phone, any that must be panned. */
const [WIDEST, WIDEST_ON_PHONE] = [3, 1.7];
const PHONE = 600;

export interface Room {
  readonly width: number;
  /** For the trees of one sentence. */
  readonly height: number;
  /** For lists only: `layoutSlides` sets the trees of a presentation. */
  readonly presenting: boolean;
}

export interface Fit {
  /** The scale of all trees, where their width allows it. */
  readonly largest: number;
  /** The width of the widest tree in each column, if they stand side by side. */
  readonly columns?: readonly number[];
  /** Whether there is room for notes beside the trees. */
  readonly margin: boolean;
}

export function tooWide(trees: readonly Drawing[], width: number): boolean {
  return trees.some((tree) => tree.width > (width < PHONE ? WIDEST_ON_PHONE : WIDEST) * width);
}

/** One arrangement for all sentences, so that compared trees line up and have one size. */
export function fit(rows: readonly (readonly Drawing[])[], { width, height, presenting }: Room): Fit {
  const widths = columnsOf(rows);
  const total = Math.max(
    1,
    widths.reduce((sum, one) => sum + one, 0),
  );
  const across = (room: number): number => (room - COLUMN_GAP * (widths.length - 1)) / total;
  const [least, most] = presenting ? [1.15, 2.4] : [0.85, 1.35];
  const largest = Math.max(least, Math.min(most, height / Math.max(1, ...rows.flat().map((tree) => tree.height))));

  if (across(width) < (presenting ? 1 : SMALLEST_ABREAST)) {
    const shared = Math.max(SMALLEST_SHARED, width / Math.max(1, ...widths));
    return { largest: Math.min(largest, shared), margin: false };
  }
  const margin = !presenting && width > 3 * MARGIN && across(width - MARGIN) >= SMALLEST_WITH_MARGIN;
  return {
    largest: Math.min(largest, across(margin ? width - MARGIN : width)),
    columns: widths,
    margin,
  };
}

/** How much of the whole width a column of trees gets. */
export function columnWidth({ columns }: Fit, column: number, width: number): number {
  if (!columns) return width;
  return ((width - COLUMN_GAP * (columns.length - 1)) * columns[column]) / columns.reduce((sum, one) => sum + one, 0);
}
