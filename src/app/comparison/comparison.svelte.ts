import { align, type Alignment } from '../../trees/align.ts';
import type { DerivationNode } from '../../trees/analysis.ts';
import type { Sentence } from '../sentences/sentence.svelte.ts';
import { workspace } from '../workspace.svelte.ts';

const idsOf = (nodes: readonly DerivationNode[] = []): ReadonlySet<number> => new Set(nodes.map(({ id }) => id));

/** The two derivations on the page, aligned. */
class Comparison {
  readonly alignment: Alignment | undefined = $derived.by(() => {
    const [first, second] = workspace.sentences.map(({ analysis }) => analysis);
    return first && second && align(first, second);
  });
  /** Sentences that have little in common part everywhere, so no one place is brought out. */
  readonly fork: Alignment['fork'] = $derived.by(() => {
    const { shared = [], own = [], fork } = this.alignment ?? {};
    return own.every((steps) => steps.length <= shared.length) ? fork : undefined;
  });
  /** Whether all shared and all differing rules are marked, not only the fork. */
  readonly detailed: boolean = $derived(workspace.panes.includes('rules'));

  /** The ids of the nodes whose rule stands out. */
  differing(sentence: Sentence): ReadonlySet<number> {
    const side = workspace.sentences.indexOf(sentence);
    return idsOf(this.detailed ? this.alignment?.own[side] : this.fork && [this.fork[side]]);
  }

  shared(sentence: Sentence): ReadonlySet<number> {
    const side = workspace.sentences.indexOf(sentence);
    return idsOf(this.detailed ? this.alignment?.shared.map((pair) => pair[side]) : undefined);
  }
}

export const comparison = new Comparison();
