import { type Entry, MAX_FREQUENCY } from '../morphology/entry.ts';
import type { Reading } from '../morphology/reading.ts';
import type { Span } from './bracketing.ts';
import type { Pattern } from './grammar.ts';

/** A stem or an affix at its place in a word. */
export interface Piece extends Span {
  readonly lemma: string;
  /** The word of the dictionary that it is a stem of. */
  readonly entry?: Entry;
  /** On a piece that inflects at the end of the word. Their lemmas cover this piece only. */
  readonly readings?: readonly Reading[];
}

/*
 * Costs behave like negative log probabilities. Every word costs more than the frequencies of common words differ,
 * so fewer and longer parts win. A short word turns up inside others by chance, and pays for that.
 */
const WORD_COST = 4;
const COST_PER_HALVING = 0.55;
const SHORT_WORD_COSTS = [Infinity, Infinity, 6, 2, 0.5];

export function wordCost({ frequency, cost }: Entry, length: number): number {
  return WORD_COST + cost + (MAX_FREQUENCY - frequency) * COST_PER_HALVING + (SHORT_WORD_COSTS[length] ?? 0);
}

export function matches(
  patterns: readonly Pattern[],
  { category, attributes }: Pick<Entry, 'category' | 'attributes'>,
): boolean {
  return patterns.some(
    (pattern) =>
      pattern.category === category &&
      pattern.has.every((name) => name in attributes) &&
      !pattern.lacks.some((name) => name in attributes),
  );
}

export const HYPHEN = '-';

/** Keeps every letter at its offset, which the lower case of a few capitals would not. */
export function lowerCase(text: string): string {
  const lower = text.toLowerCase();
  return lower.length === text.length
    ? lower
    : text.replace(/./gsu, (letter) => (letter.toLowerCase().length === letter.length ? letter.toLowerCase() : letter));
}

export function isCapitalised(text: string): boolean {
  return /^\p{Lu}/u.test(text);
}
