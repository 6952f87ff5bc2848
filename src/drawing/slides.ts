import { type Drawing, TYPE } from './drawing.ts';
import type { Figure } from './figure.ts';
import { layoutTree, type TreeOptions } from './tree-layout.ts';

/** The ways to set a tree, from the plainest to the most crowded. */
const STYLES: readonly TreeOptions[] = [{}, { setting: 'slide' }, { setting: 'slide', staggered: true }];
/** A more crowded style, or a screen for each tree, has to make the labels larger by this factor. */
const WORTH = 1.08;
/** Sizes of labels in pixels: what can be read from the back of a room, and what needs no improving. */
const [LEGIBLE, AMPLE] = [16, 21];
const LARGEST_SCALE = 2.4;
/** A tree that is too high for the screen at this scale scrolls. */
const LEAST_SCALE = 0.75;
/** How much a row may grow to fill the screen. */
const STRETCH = 150;

export interface Screen {
  readonly width: number;
  /** For the trees of one sentence. */
  readonly height: number;
  /** Between two trees that stand side by side. */
  readonly gap: number;
}

export interface Slides {
  /** For each sentence, its trees. */
  readonly drawings: readonly (readonly Drawing[])[];
  readonly scale: number;
  /** The width of the widest tree in each column, if they stand side by side. */
  readonly columns?: readonly number[];
}

interface Plan {
  readonly style: TreeOptions;
  readonly trees: readonly Drawing[];
  readonly columns?: readonly number[];
  /** The scale at which the trees fill the width, and the one at which they fit the screen. */
  readonly across: number;
  readonly scale: number;
  readonly labelSize: number;
}

const most = (trees: readonly Drawing[], measure: (tree: Drawing) => number): number => Math.max(...trees.map(measure));

function plan(figures: readonly (readonly Figure[])[], screen: Screen, style: TreeOptions, abreast: boolean): Plan {
  const rows = figures.map((row) => row.map((figure) => layoutTree(figure, style)));
  const trees = rows.flat();
  const columns = columnsOf(rows);
  const across = abreast
    ? (screen.width - screen.gap * (columns.length - 1)) / columns.reduce((sum, width) => sum + width)
    : screen.width / Math.max(...columns);
  const scale = Math.min(LARGEST_SCALE, across, screen.height / most(trees, ({ height }) => height));
  const labelSize = scale * (trees[0].parts[0].texts[0].size ?? TYPE.label.size);
  return { style, trees, columns: abreast ? columns : undefined, across, scale, labelSize };
}

/** The width of the widest drawing in each column. */
export function columnsOf(rows: readonly (readonly Drawing[])[]): number[] {
  const count = Math.max(0, ...rows.map((row) => row.length));
  return Array.from({ length: count }, (_, column) => Math.max(...rows.map((row) => row[column]?.width ?? 0)));
}

const better = (enough: number, plain: Plan, other: Plan): Plan =>
  plain.labelSize < enough && other.labelSize > WORTH * plain.labelSize ? other : plain;

/**
 * Sets the trees of each sentence to fill a projector's screen. They stand side by side while that is legible, and
 * otherwise each has a screen of its own. There has to be a tree.
 */
export function layoutSlides(figures: readonly (readonly Figure[])[], screen: Screen): Slides {
  const best = (abreast: boolean): Plan =>
    STYLES.map((style) => plan(figures, screen, style, abreast)).reduce((plain, other) => better(AMPLE, plain, other));
  const { style, trees, columns, across, scale: fitting } = better(LEGIBLE, best(true), best(false));
  const scale = Math.max(fitting, Math.min(across, LEAST_SCALE));
  const filling = screen.height / scale - most(trees, ({ height, baseline }) => height - baseline);
  const baseline = Math.max(filling, columns ? most(trees, ({ baseline }) => baseline) : 0);
  const drawings = figures.map((row) => row.map((tree) => layoutTree(tree, { ...style, baseline, stretch: STRETCH })));
  return { drawings, scale, columns };
}
