import type { Parser } from '../../parser/parser.ts';
import { shuffler } from '../shuffle.ts';
import { trainAttachments } from './attachment-training.ts';
import { trainBoundaries } from './boundary-training.ts';
import type { Example } from './gold.ts';
import { Optimiser } from './optimiser.ts';
import { Attempt } from './ranker.ts';
import { crossTag, trainTagger } from './tagger.ts';

const FOLDS = 4;
/** The order of the sentences leaves its mark on a perceptron, so the ranker is the mean of several. */
const RUNS = 3;
const EPOCHS = 5;
const RATE = 0.11;
const DAMPING = 3;
/** Each takes about a byte and a half of the page's download. */
const MOST_WEIGHTS = 50_000;
/** Every `review` rounds, those that won are looked at again. */
const INSISTING = { rate: 0.02, margin: 0.25, rounds: 12, review: 4 };

/** Small steps, until the expected trees win by a little. Averaging alone leaves a few of them behind. */
export function insist(parser: Parser, expected: readonly Example[]): void {
  const reachable = new Map<Example, number>();
  const optimiser = new Optimiser(parser.model.ranker, INSISTING.rate, DAMPING);
  const loses = (example: Example): boolean =>
    new Attempt(parser, example).learn(optimiser, reachable, INSISTING.margin) > 0;
  for (let round = 0, losing = expected; round < INSISTING.rounds; round++) {
    losing = (round % INSISTING.review === 0 ? expected : losing).filter(loses);
  }
}

/**
 * Fills the linear weights of the parser's model, which must be untrained. Returns for the examples the likelihoods of their
 * readings, from a tagger that has not seen them.
 */
export function train(
  parser: Parser,
  given: readonly Example[],
  report: (progress: string) => void,
): Map<Example, Float64Array> {
  // Labels of parts say nothing of word classes.
  const examples = shuffler(1)(given.filter(({ parts }) => !parts));
  const closest = examples.map((example) => new Attempt(parser, example).closest());
  const tagged = closest.map((found) => found.tagged);
  report(`Found the readings of ${examples.length} sentences`);
  const likelihoods = crossTag(tagged, FOLDS);
  trainTagger(tagged, parser.model.tagger);
  const bounded = examples.map((example, i) => ({
    surroundings: new Attempt(parser, example, likelihoods[i]).prepared.surroundings,
    spans: closest[i].spans,
  }));
  trainBoundaries(parser.boundaries, bounded, parser.model.tagger);
  report('Trained the tagger and the boundaries');
  const all = [...examples, ...given.filter(({ parts }) => parts)];
  const reachable = new Map<Example, number>();
  const { values } = parser.model.ranker;
  const mean = new Float32Array(values.length);
  for (let run = 0; run < RUNS; run++) {
    values.fill(0);
    const resting = new Set<number>();
    const optimiser = new Optimiser(parser.model.ranker, RATE, DAMPING);
    for (let epoch = 1; epoch <= EPOCHS; epoch++) {
      let loss = 0;
      for (const i of shuffler(run * EPOCHS + epoch + 1)([...all.keys()])) {
        // What was right by a margin sits out the next pass.
        if (resting.delete(i)) continue;
        const lost = new Attempt(parser, all[i], likelihoods.at(i)).learn(optimiser, reachable);
        if (lost === 0) resting.add(i);
        loss += lost;
      }
      report(`Run ${run + 1} of ${RUNS}, pass ${epoch} of ${EPOCHS}: loss ${loss.toFixed(0)}`);
    }
    optimiser.finish(0);
    for (let slot = 0; slot < values.length; slot++) mean[slot] += values[slot] / RUNS;
  }
  const least = mean.map(Math.abs).sort()[mean.length - MOST_WEIGHTS];
  values.set(mean.map((weight) => (Math.abs(weight) < least ? 0 : weight)));
  trainAttachments(
    parser,
    examples.filter(({ own }) => !own),
  );
  report('Trained the attachment of pieces');
  return new Map(examples.map((example, i) => [example, likelihoods[i]]));
}
