import type { Category } from '../../rules/names.ts';
import { hashText } from '../../strings/hash.ts';
import type { Openings } from '../chart.ts';
import { ANYWHERE, type Surroundings } from './surroundings.ts';
import { mix, type Weights } from './weights.ts';

/** Categories are the bits of a small integer. Those beyond are never ruled out. */
const MOST_CATEGORIES = 30;
export const SIDES = ['begins', 'ends'] as const;
export type Side = (typeof SIDES)[number];

/**
 * Whether a phrase of some category and of several words begins or ends between two words: a logistic model for each.
 * Most of a chart is phrases that are cut off in the middle of another, and this tells them before they are built.
 */
export class PhraseBoundaries {
  readonly categories: readonly Category[];
  private readonly seeds: Readonly<Record<Side, readonly number[]>>;

  constructor(categories: readonly Category[]) {
    this.categories = categories.slice(0, MOST_CATEGORIES);
    const seeds = (side: Side): number[] => this.categories.map(({ name }) => hashText(`${side} ${name}`));
    this.seeds = { begins: seeds('begins'), ends: seeds('ends') };
  }

  /** The log odds, given the features of a position. */
  odds(side: Side, category: number, context: readonly number[], weights: Weights): number {
    return weights.add(0, this.seeds[side][category], context);
  }

  /** For each position, the categories whose odds are at least `least`. */
  openings(surroundings: Surroundings, weights: Weights, least: number): Openings {
    const { size } = surroundings;
    const openings = { begins: new Int32Array(size + 1).fill(-1), ends: new Int32Array(size + 1).fill(-1) };
    const { begins, ends } = this.seeds;
    const isTrained = (seed: number): boolean => weights.get(mix(seed, ANYWHERE)) !== 0;
    const trained = this.categories.filter(({ index }) => isTrained(begins[index]) || isTrained(ends[index]));
    for (let at = 1; at < size; at++) {
      const context = surroundings.between(at);
      for (let i = 0; i < trained.length; i++) {
        const { index } = trained[i];
        if (weights.add(0, begins[index], context) < least) openings.begins[at] &= ~(1 << index);
        if (weights.add(0, ends[index], context) < least) openings.ends[at] &= ~(1 << index);
      }
    }
    return openings;
  }
}
