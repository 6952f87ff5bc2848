import { mix } from '../parser/ranking/weights.ts';
import { hashText } from '../strings/hash.ts';

/** A slot has 12 bits of the key and 4 of the level, and a key may be in any slot of its bucket. */
const BUCKET = 4;
const MAX_LEVEL = 15;
/** The natural logarithm of the ratio between two levels. */
const STEP = 0.85;
/** How much of a word's probability comes from the word before it. */
const PAIR_SHARE = 0.7;
const TOKENS = 16e6;

/** What stands before the first word. */
export const START = '^';

export const wordKey = (word: string): number => mix(hashText(word), 1);
export const pairKey = (first: string, second: string): number =>
  mix(mix(hashText(first.toLowerCase()), 2), hashText(second));

const countOf = (level: number): number => (level > 0 ? Math.exp(level * STEP) : 0);

/** How often words and pairs of words occur in correct text, as levels from 0 (too seldom to keep) to 15. */
export class Counts {
  constructor(readonly slots: Uint16Array) {}

  /** `size` is a power of two. Where a bucket overflows, the rarest keys are lost. */
  static of(counts: Iterable<readonly [key: number, count: number]>, size: number): Counts {
    const table = new Counts(new Uint16Array(size));
    for (const [key, count] of [...counts].sort((a, b) => b[1] - a[1] || a[0] - b[0])) {
      const first = table.bucket(key);
      const free = table.slots.subarray(first, first + BUCKET).indexOf(0);
      const level = Math.max(1, Math.min(MAX_LEVEL, Math.round(Math.log(count) / STEP)));
      if (free >= 0) table.slots[first + free] = ((key >>> 20) << 4) | level;
    }
    return table;
  }

  word(word: string): number {
    return this.level(wordKey(word));
  }

  pair(first: string, second: string): number {
    return this.level(pairKey(first, second));
  }

  /**
   * The counted words that differ from a word by one letter left out, changed or added, or by two that are swapped. A
   * first capital stays one. There are hundreds to try, so only those that are found become strings.
   */
  neighbours(word: string, letters: string): string[] {
    const found: string[] = [];
    const capitals = word[0] !== word[0].toLowerCase() && letters.toUpperCase();
    for (let at = 0; at <= word.length; at++) {
      const start = hashText(word.slice(0, at));
      const attempt = (middle: string, rest: number): void => {
        const key = mix(hashText(word, rest, hashText(middle, 0, start)), 1);
        if (this.level(key) > 0) found.push(word.slice(0, at) + middle + word.slice(rest));
      };
      if (at === 0 && capitals) for (const letter of capitals) attempt(letter, 1);
      else {
        for (let i = 0; i < letters.length; i++) attempt(letters[i], at);
        if (at === word.length) break;
        for (let i = 0; i < letters.length; i++) attempt(letters[i], at + 1);
        attempt('', at + 1);
        if (at + 1 < word.length) attempt(word[at + 1] + word[at], at + 2);
      }
    }
    return found;
  }

  /** The logarithm of the probability of the words `from` up to but not including `to`, each after the one before. */
  likelihood(words: readonly string[], from: number, to: number): number {
    let sum = 0;
    for (let at = from; at < Math.min(to, words.length); at++) {
      const [before, word] = at > 0 ? [words[at - 1], words[at]] : [START, words[at].toLowerCase()];
      const alone = Math.max(countOf(this.word(word)), at > 0 ? 0.5 : countOf(this.word(words[at])), 0.5) / TOKENS;
      const earlier = countOf(Math.max(this.word(before), this.word(before.toLowerCase()))) + 5;
      sum += Math.log(PAIR_SHARE * Math.min(1, countOf(this.pair(before, word)) / earlier) + (1 - PAIR_SHARE) * alone);
    }
    return sum;
  }

  private bucket(key: number): number {
    return (key * BUCKET) & (this.slots.length - 1);
  }

  private level(key: number): number {
    const first = this.bucket(key);
    for (let at = first; at < first + BUCKET; at++) {
      if (this.slots[at] >> 4 === key >>> 20) return this.slots[at] & MAX_LEVEL;
    }
    return 0;
  }
}
