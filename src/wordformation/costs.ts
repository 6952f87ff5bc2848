import { type Entry, MAX_FREQUENCY } from '../morphology/entry.ts';
import type { WordGrammar } from './grammar.ts';

/*
 * Costs behave like negative log probabilities. Every word costs more than the frequencies of common words differ,
 * so fewer and longer parts win. A short stem turns up inside other words by chance, and pays for that.
 */
export const WORD_COST = 4;
const COST_PER_HALVING = 0.55;
const SHORT_STEM_COSTS = [Infinity, Infinity, 4, 1.5, 0.5];
/** A long word that was never counted is likely a compound that the dictionary has by chance. */
const UNCOUNTED_COST = 2;
const MIN_LONG = 10;
/** A head that is its own lemma wins a tie: Flotte is no form of "Flott". */
export const INFLECTED_COST = 0.7;
/** What a letter costs in a part that nothing explains. */
export const LETTER_COST = 1.5;
/** A word that is not made of parts costs this, and LETTER_COST for each letter. A split must be cheaper. */
export const SIMPLE_WORD_COST = 12;

/** Lemmas up to this length are parts only where the grammar says so, if it lists any. */
const MAX_SHORT = 3;
/** The frequency that those count as having at least. */
const SHORT_FREQUENCY = 8;

/** What the words of the dictionary cost as parts of others. */
export class Costs {
  private readonly short: ReadonlySet<string>;

  constructor({ short }: WordGrammar) {
    this.short = new Set(short);
  }

  frequency({ lemma, frequency }: Entry): number {
    return this.short.has(lemma) ? Math.max(frequency, SHORT_FREQUENCY) : frequency;
  }

  /** `length` is that of the stem. Beside a hyphen no word is there by chance. */
  of(entry: Entry, length: number, hyphenated = false): number {
    const { lemma, cost } = entry;
    const plain = WORD_COST + cost + (MAX_FREQUENCY - this.frequency(entry)) * COST_PER_HALVING;
    if (hyphenated) return plain;
    if (lemma.length <= MAX_SHORT && this.short.size > 0 && !this.short.has(lemma)) return Infinity;
    // Of most words, two letters are too few to go by: "üb" of "üben", but not "fr" of "frieren".
    if (length < MAX_SHORT && lemma.length > length + 2) return Infinity;
    const uncounted = entry.frequency === 0 && length >= MIN_LONG ? UNCOUNTED_COST : 0;
    return plain + uncounted + (SHORT_STEM_COSTS[Math.min(length, lemma.length)] ?? 0);
  }
}
