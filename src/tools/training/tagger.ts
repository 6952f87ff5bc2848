import { marginals, type Tagging, type Trellis } from '../../parser/ranking/tagger.ts';
import { Weights } from '../../parser/ranking/weights.ts';
import { Optimiser } from './optimiser.ts';

const EPOCHS = 8;
const RATE = 0.2;
const DAMPING = 0.5;
const LEAST_WEIGHT = 0.22;
/** What a wrong reading loses in the pass that sums over the right paths only. */
const EXCLUDED = -50;

/** A sentence with its features worked out once. */
export class TaggedSentence {
  private readonly trellis: Trellis;
  private readonly preferences: readonly number[];
  private readonly readings: readonly Int32Array[];
  private readonly links: readonly Int32Array[];

  /** `right` says of each reading whether it may be the right one. */
  constructor(
    tagging: Tagging,
    weights: Weights,
    private readonly right: readonly boolean[],
  ) {
    this.trellis = { spans: tagging.spans, links: tagging.links, size: tagging.size };
    this.preferences = tagging.leaves.map((leaf) => leaf.preference);
    this.readings = tagging.leaves.map((_, i) => Int32Array.from(weights.traced(() => tagging.readingScore(i))));
    this.links = tagging.links.map((link) => Int32Array.from(weights.traced(() => tagging.linkScore(link))));
  }

  likelihoods(weights: Weights): Float64Array {
    return marginals(this.trellis, ...this.scores(weights)).readings;
  }

  /** Moves the weights from what the model expects towards what it expects of the right paths. */
  learn(weights: Weights, optimiser: Optimiser): void {
    const [readings, links] = this.scores(weights);
    const all = marginals(this.trellis, readings, links);
    const right = marginals(
      this.trellis,
      readings.map((score, i) => (this.right[i] ? score : score + EXCLUDED)),
      links,
    );
    for (const kind of ['readings', 'links'] as const) {
      this[kind].forEach((slots, i) => {
        const difference = Math.exp(right[kind][i]) - Math.exp(all[kind][i]);
        if (Math.abs(difference) > 0.005) optimiser.add(slots, difference);
      });
    }
    optimiser.step();
  }

  private scores({ values }: Weights): [number[], number[]] {
    const sum = (slots: Int32Array): number => {
      let score = 0;
      for (let i = 0; i < slots.length; i++) score += values[slots[i]];
      return score;
    };
    return [this.readings.map((slots, i) => sum(slots) + this.preferences[i]), this.links.map(sum)];
  }
}

export function trainTagger(sentences: readonly TaggedSentence[], weights = new Weights()): Weights {
  const optimiser = new Optimiser(weights, RATE, DAMPING);
  for (let epoch = 0; epoch < EPOCHS; epoch++) for (const sentence of sentences) sentence.learn(weights, optimiser);
  optimiser.finish(LEAST_WEIGHT);
  return weights;
}

/**
 * Each sentence's likelihoods from a tagger that has not seen it. The ranker learns on these, since it would
 * otherwise trust the tagger more than it deserves on new text.
 */
export function crossTag(sentences: readonly TaggedSentence[], folds: number): Float64Array[] {
  const taggers = Array.from({ length: folds }, (_, fold) =>
    trainTagger(sentences.filter((_, i) => i % folds !== fold)),
  );
  return sentences.map((sentence, i) => sentence.likelihoods(taggers[i % folds]));
}
