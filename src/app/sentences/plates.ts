import type { Drawing } from '../../drawing/drawing.ts';
import { type Figure, figureOf, type TreeKind } from '../../drawing/figure.ts';
import { layoutList } from '../../drawing/list-layout.ts';
import { layoutTree } from '../../drawing/tree-layout.ts';
import { FITTED } from '../../trees/analysis.ts';
import { meaningOf } from '../glossary/terms.ts';
import type { Sentence } from '../parsing/sentence.svelte.ts';
import { isVerbless } from '../parsing/verdict.ts';
import { school } from '../school/school.svelte.ts';
import { TREES, workspace } from '../workspace.svelte.ts';
import { t } from './messages.ts';

export interface Plate {
  readonly kind: TreeKind;
  readonly drawing: Drawing;
}

/** The trees of a sentence as the page shows them. The exports take the same. */
export function figuresOf(sentence: Sentence): { kind: TreeKind; figure: Figure }[] {
  const { parse, analysis, folded } = sentence;
  if (!parse || !analysis) return [];
  const loose = isVerbless(parse, analysis) ? t.phraseTitle : t.fittedTitle;
  const title = (name: string): string | undefined => (name === FITTED ? loose : meaningOf(name)?.title);
  const options = {
    topology: workspace.topology,
    folded,
    accented: workspace.marked(sentence, 'accented'),
    guessed: t.guessed,
    roleName: title,
    categoryName: workspace.spelledOut ? title : undefined,
    nodeName: workspace.spelledOut ? school.nodeNames(analysis) : undefined,
  };
  return TREES.filter((kind) => workspace.panes.includes(kind)).map((kind) => ({
    kind,
    figure: { ...figureOf(parse, analysis, kind, options), legend: kind === 'flattened' ? t.star : undefined },
  }));
}

export interface TreePlate extends Plate {
  readonly figure: Figure;
}

/** The flattened tree is spread to stand beside the derivation. */
export function treePlates(sentence: Sentence): TreePlate[] {
  let baseline: number | undefined;
  return figuresOf(sentence).map(({ kind, figure }) => {
    const drawing = layoutTree(figure, { baseline });
    baseline = drawing.baseline;
    return { kind, drawing, figure };
  });
}

/** The same trees to stand one below the other. */
export function stackedPlates(abreast: readonly TreePlate[]): Plate[] {
  return abreast.map((plate, index) => (index === 0 ? plate : { kind: plate.kind, drawing: layoutTree(plate.figure) }));
}

export function listPlates(sentence: Sentence): Plate[] {
  return figuresOf(sentence).map(({ kind, figure }) => ({ kind, drawing: layoutList(figure) }));
}
