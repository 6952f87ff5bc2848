import type { Edge } from '../../parser/edge.ts';
import { type PhraseBoundaries, SIDES } from '../../parser/ranking/phrase-boundaries.ts';
import type { Surroundings } from '../../parser/ranking/surroundings.ts';
import { Weights } from '../../parser/ranking/weights.ts';
import { Optimiser } from './optimiser.ts';

const EPOCHS = 3;
const RATE = 0.15;
const DAMPING = 1;
const LEAST_WEIGHT = 0.3;
/** A category with fewer phrases per sentence is left alone: it costs little, and there is too little to learn from. */
const LEAST_PHRASES = 0.8;

/** A phrase of several words in the derivation closest to the gold tree. */
export interface Span {
  readonly category: number;
  readonly begins: number;
  readonly ends: number;
}

export function spansOf(edges: readonly Edge[]): Span[] {
  const phrases = edges.filter(({ from, to }) => to - from > 1);
  return phrases.map(({ state, from, to }) => ({ category: state.category.index, begins: from, ends: to }));
}

/** Logistic regression at every place between two words. The result is added to `into`. */
export function trainBoundaries(
  model: PhraseBoundaries,
  sentences: readonly { readonly surroundings: Surroundings; readonly spans: readonly Span[] }[],
  into: Weights,
): void {
  const weights = new Weights();
  const optimiser = new Optimiser(weights, RATE, DAMPING);
  const all = sentences.flatMap(({ spans }) => spans);
  const frequent = [...model.categories.keys()].filter(
    (index) => all.filter(({ category }) => category === index).length >= LEAST_PHRASES * sentences.length,
  );
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    for (const { surroundings, spans } of sentences) {
      for (let at = 1; at < surroundings.size; at++) {
        const context = surroundings.between(at);
        for (const side of SIDES) {
          const present = new Set(spans.filter((span) => span[side] === at).map(({ category }) => category));
          for (const category of frequent) {
            const odds = (): number => model.odds(side, category, context, weights);
            const error = Number(present.has(category)) - 1 / (1 + Math.exp(-odds()));
            if (Math.abs(error) > 0.001) optimiser.add(weights.traced(odds), error);
          }
        }
        optimiser.step();
      }
    }
  }
  optimiser.finish(LEAST_WEIGHT);
  weights.values.forEach((value, slot) => (into.values[slot] += value));
}
