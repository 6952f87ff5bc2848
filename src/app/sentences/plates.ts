import { layoutArcs } from '../../formats/arcs.ts';
import type { Drawing } from '../../formats/drawing.ts';
import { type Figure, figureOf, leavesOf, type TreeKind } from '../../formats/figure.ts';
import { layoutTree } from '../../formats/layout.ts';
import { meaningOf } from '../glossary/terms.ts';
import { workspace } from '../workspace.svelte.ts';
import { t } from './messages.ts';
import type { Sentence } from './sentence.svelte.ts';

export type PlateKind = TreeKind | 'arcs';

export interface Plate {
  readonly kind: PlateKind;
  readonly drawing: Drawing;
}

/** The trees of a sentence as the page shows them. The exports take the same. */
export function figuresOf({ parse, analysis, folded }: Sentence): { kind: TreeKind; figure: Figure }[] {
  if (!parse || !analysis) return [];
  const options = { folded, guessed: t.guessed, roleName: (role: string) => meaningOf(role)?.title };
  return (['derivation', 'flattened'] as const)
    .filter((kind) => workspace.panes.includes(kind))
    .map((kind) => ({ kind, figure: figureOf(parse, analysis, kind, options) }));
}

/** `abreast` spreads the flattened tree to stand beside the derivation. */
export function treePlates(sentence: Sentence, abreast: boolean): Plate[] {
  let baseline: number | undefined;
  return figuresOf(sentence).map(({ kind, figure }) => {
    const drawing = layoutTree(figure, { baseline });
    if (abreast) baseline = drawing.baseline;
    return { kind, drawing };
  });
}

export function arcPlate({ parse, analysis }: Sentence): Plate | undefined {
  if (!parse || !analysis || !workspace.panes.includes('arcs')) return undefined;
  const words = leavesOf(parse, analysis, t.guessed).map((leaf, index) => ({
    ...analysis.dependencies[index],
    leaf,
    tag: analysis.words[index].category,
  }));
  return { kind: 'arcs', drawing: layoutArcs(words) };
}
