import type { Parser } from '../../parser/parser.ts';
import { trainBoundaries } from './boundaries.ts';
import type { Example } from './gold.ts';
import { Optimiser } from './optimiser.ts';
import { Attempt } from './ranker.ts';
import { crossTag, trainTagger } from './tagger.ts';

const FOLDS = 4;
const EPOCHS = 5;
const RATE = 0.08;
const DAMPING = 3;
const LEAST_WEIGHT = 0.015;

/** The same order on every machine, so that training is reproducible. */
function shuffled<T>(items: readonly T[], seed: number): T[] {
  let state = seed;
  const keyed = items.map((item) => ({ item, key: (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) }));
  return keyed.sort((a, b) => a.key - b.key).map(({ item }) => item);
}

/** Fills the parser's model, which must be untrained. */
export function train(parser: Parser, given: readonly Example[], report: (progress: string) => void): void {
  const examples = shuffled(given, 1);
  const closest = examples.map((example) => new Attempt(parser, example).closest());
  const tagged = closest.map((found) => found.tagged);
  report(`Found the readings of ${examples.length} sentences`);
  const likelihoods = crossTag(tagged, FOLDS);
  trainTagger(tagged, parser.model.tagger);
  const bounded = examples.map((example, i) => ({
    surroundings: new Attempt(parser, example, likelihoods[i]).surroundings,
    spans: closest[i].spans,
  }));
  trainBoundaries(parser.boundaries, bounded, parser.model.tagger);
  report('Trained the tagger and the boundaries');
  const optimiser = new Optimiser(parser.model.ranker, RATE, DAMPING);
  for (let epoch = 1; epoch <= EPOCHS; epoch++) {
    let loss = 0;
    for (const i of shuffled([...examples.keys()], epoch + 1)) {
      loss += new Attempt(parser, examples[i], likelihoods[i]).learn(optimiser);
    }
    report(`Pass ${epoch} of ${EPOCHS}: loss ${loss.toFixed(0)}`);
  }
  optimiser.finish(LEAST_WEIGHT);
}
