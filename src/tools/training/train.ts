import type { Parser } from '../../parser/parser.ts';
import { shuffler } from '../shuffle.ts';
import { trainBoundaries } from './boundary-training.ts';
import type { Example } from './gold.ts';
import { Optimiser } from './optimiser.ts';
import { Attempt } from './ranker.ts';
import { crossTag, trainTagger } from './tagger.ts';

const FOLDS = 4;
const EPOCHS = 5;
const RATE = 0.08;
const DAMPING = 3;
const LEAST_WEIGHT = 0.015;

/** Fills the parser's model, which must be untrained. */
export function train(parser: Parser, given: readonly Example[], report: (progress: string) => void): void {
  // Labels of parts say nothing of word classes.
  const examples = shuffler(1)(given.filter(({ parts }) => !parts));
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
  const all = [...examples, ...given.filter(({ parts }) => parts)];
  const reachable = new Map<Example, number>();
  const optimiser = new Optimiser(parser.model.ranker, RATE, DAMPING);
  for (let epoch = 1; epoch <= EPOCHS; epoch++) {
    let loss = 0;
    for (const i of shuffler(epoch + 1)([...all.keys()])) {
      loss += new Attempt(parser, all[i], likelihoods.at(i)).learn(optimiser, reachable);
    }
    report(`Pass ${epoch} of ${EPOCHS}: loss ${loss.toFixed(0)}`);
  }
  optimiser.finish(LEAST_WEIGHT);
}
