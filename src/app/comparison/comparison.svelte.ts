import type { DerivationNode } from '../../trees/analysis.ts';
import { align, type Alignment } from '../../trees/comparison.ts';
import type { Sentence } from '../parsing/sentence.svelte.ts';
import { workspace } from '../workspace.svelte.ts';

/** The ids of some nodes. The set stays the same one while they do, so that a tree is not drawn anew for nothing. */
class Ids {
  readonly #nodes: () => readonly DerivationNode[] | undefined;
  readonly #written: string = $derived.by(() => (this.#nodes() ?? []).map(({ id }) => id).join());
  readonly set: ReadonlySet<number> = $derived(new Set(this.#written.match(/\d+/g)?.map(Number)));

  constructor(nodes: () => readonly DerivationNode[] | undefined) {
    this.#nodes = nodes;
  }
}

const SIDES = [0, 1] as const;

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
  readonly #differing = SIDES.map(
    (side) => new Ids(() => (this.detailed ? this.alignment?.own[side] : this.fork && [this.fork[side]])),
  );
  readonly #shared = SIDES.map(
    (side) => new Ids(() => (this.detailed ? this.alignment?.shared.map((pair) => pair[side]) : undefined)),
  );

  /** The ids of the nodes whose rule stands out. */
  differing(sentence: Sentence): ReadonlySet<number> {
    return this.#differing[workspace.sentences.indexOf(sentence)].set;
  }

  shared(sentence: Sentence): ReadonlySet<number> {
    return this.#shared[workspace.sentences.indexOf(sentence)].set;
  }
}

export const comparison = new Comparison();
