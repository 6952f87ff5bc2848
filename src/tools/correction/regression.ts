import { WEIGHT_SLOTS } from '../../correction/model.ts';
import { shuffler } from '../shuffle.ts';

const FOLDS = 4;

export interface Example {
  readonly features: ArrayLike<number>;
  readonly right: boolean;
  readonly weight: number;
  /** The examples of one sentence share it, so that they fall into one fold. */
  readonly sentence: number;
  /** The log odds that the stage before has given it. */
  readonly offset: number;
}

export interface Schedule {
  readonly epochs: number;
  readonly rate: number;
  /** Damps the first steps of a weight, so that a rare feature stays small. */
  readonly caution: number;
}

function sum(weights: Float32Array, { features, offset }: Example): number {
  for (let i = 0; i < features.length; i++) offset += weights[features[i]];
  return offset;
}

/** Logistic regression by AdaGrad. */
function fit(examples: readonly Example[], { epochs, rate, caution }: Schedule): Float32Array {
  const weights = new Float32Array(WEIGHT_SLOTS);
  const squares = new Float32Array(WEIGHT_SLOTS).fill(caution);
  for (let epoch = 0; epoch < epochs; epoch++) {
    for (const example of examples) {
      const gradient = example.weight * (Number(example.right) - 1 / (1 + Math.exp(-sum(weights, example))));
      const { features } = example;
      for (let i = 0; i < features.length; i++) {
        squares[features[i]] += gradient * gradient;
        weights[features[i]] += (rate * gradient) / Math.sqrt(squares[features[i]]);
      }
    }
  }
  return weights;
}

/**
 * Trains a stage. Each example is also scored by weights that have not seen its sentence, so that the next stage learns
 * how far to trust this one on new text.
 */
export function trainStage(
  examples: readonly Example[],
  schedule: Schedule,
): { weights: Float32Array; odds: number[]; loss: number } {
  const shuffled = shuffler(1)(examples);
  const folds = Array.from({ length: FOLDS }, (_, fold) =>
    fit(
      shuffled.filter(({ sentence }) => sentence % FOLDS !== fold),
      schedule,
    ),
  );
  const odds = examples.map((example) => sum(folds[example.sentence % FOLDS], example));
  const loss = examples.reduce((total, { right }, i) => total + Math.log1p(Math.exp(right ? -odds[i] : odds[i])), 0);
  return { weights: fit(shuffled, schedule), odds, loss };
}
