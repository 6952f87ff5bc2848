// Where the pieces of a FITTED tree hang. Few training sentences are FITTED, so the others are broken on purpose.
import type { Edge } from '../../parser/edge.ts';
import { mainPiece, possibleHosts, waysToHang } from '../../parser/fitted.ts';
import type { Parser } from '../../parser/parser.ts';
import { Scorer } from '../../parser/ranking/scorer.ts';
import { Model, Weights } from '../../parser/ranking/weights.ts';
import { shuffler } from '../shuffle.ts';
import type { Example, Target } from './gold.ts';
import { Optimiser } from './optimiser.ts';
import { Attempt } from './ranker.ts';

const ROUNDS = 1;
const RATE = 0.15;
const DAMPING = 1;
const LEAST_WEIGHT = 0.3;
/** A choice with a smaller share of the error is not worth its weights. */
const LEAST_ERROR = 0.01;

function shares(scores: readonly number[]): number[] {
  const best = Math.max(...scores);
  const odds = scores.map((score) => Math.exp(score - best));
  const total = odds.reduce((sum, one) => sum + one, 0);
  return odds.map((one) => one / total);
}

class Choices {
  readonly weights = new Weights();
  readonly optimiser = new Optimiser(this.weights, RATE, DAMPING);

  /** A step of logistic regression towards the options with the best reward. */
  learn<T>(options: readonly T[], score: (option: T) => number, reward: (option: T) => number): void {
    const rewards = options.map(reward);
    const best = Math.max(...rewards);
    if (best <= 0 || rewards.every((one) => one === best)) return;
    const scores = options.map(score);
    const [all, right] = [shares(scores), shares(scores.map((one, i) => (rewards[i] === best ? one : -Infinity)))];
    options.forEach((option, i) => {
      const error = right[i] - all[i];
      if (Math.abs(error) < LEAST_ERROR) return;
      const slots = this.weights.traced(() => score(option));
      this.optimiser.add(slots, error);
    });
    this.optimiser.step();
  }
}

function learnFrom(pieces: readonly Edge[], gold: Target, scorer: Scorer, parser: Parser, choices: Choices): void {
  choices.learn(
    pieces,
    (piece) => scorer.root(piece),
    (piece) => Number(gold.isRoot(piece)),
  );
  const root = pieces.findIndex((piece) => gold.isRoot(piece));
  const main = root < 0 ? mainPiece(pieces, scorer) : root;
  pieces.forEach((piece, i) => {
    if (i === main) return;
    choices.learn(
      waysToHang(possibleHosts(pieces, i, main, scorer.outward), parser.grammar.names.roles),
      ({ host, role }) => scorer.attachment(piece, host, role),
      ({ host, role }) => gold.attachment(host, piece, role),
    );
  });
}

/** Adds to the ranker, which has to be trained. A sentence is cut at one place, or on both sides of one word. */
export function trainAttachments(parser: Parser, examples: readonly Example[]): void {
  const choices = new Choices();
  const model = new Model(parser.model.tagger, choices.weights, parser.model.associations);
  const shuffle = shuffler(1);
  for (let round = 0; round < ROUNDS; round++) {
    shuffle(examples).forEach((example, i) => {
      const [cut] = shuffle(Array.from({ length: example.lattice.size - 2 }, (_, at) => at + 1));
      const attempt = new Attempt(parser, example);
      const pieces = attempt.broken(i % 2 === 0 ? [cut] : [cut, cut + 1]);
      const scorer = new Scorer(model, parser.templates, attempt.prepared.surroundings);
      if (pieces.length > 1) learnFrom(pieces, attempt.gold, scorer, parser, choices);
    });
  }
  choices.optimiser.finish(LEAST_WEIGHT);
  choices.weights.values.forEach((value, slot) => (parser.model.ranker.values[slot] += value));
}
