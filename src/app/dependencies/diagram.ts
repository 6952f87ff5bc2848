import { layoutArcs } from '../../drawing/arcs.ts';
import type { Drawing } from '../../drawing/drawing.ts';
import { leavesOf } from '../../drawing/figure.ts';
import { bracketsOf } from '../../drawing/sentence-bracket.ts';
import type { Analysis, Parse } from '../../trees/analysis.ts';
import type { UniversalWord } from '../../universal/sentence.ts';
import { annotator } from '../annotation/annotator.ts';
import { workspace } from '../workspace.svelte.ts';

/** The arcs over the very words that CoNLL-U has. A part's id and `from` are indices into `words`. */
export interface Diagram {
  readonly words: readonly UniversalWord[];
  readonly drawing: Drawing;
}

export async function diagramOf(parse: Parse, analysis: Analysis): Promise<Diagram> {
  const words = await annotator.annotate(parse, analysis);
  const leaves = leavesOf(parse, analysis, bracketsOf(workspace.topology, analysis));
  const arcs = words.map(({ form, upos, head, relation, word }) => {
    const { accent, flagged } = leaves[word];
    return { head, relation, tag: upos, leaf: { text: form, accent, flagged } };
  });
  return { words, drawing: layoutArcs(arcs) };
}
