import { mix } from '../parser/ranking/weights.ts';
import { hashText, withLetter } from '../strings/hash.ts';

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
    const codes = Array.from({ length: word.length }, (_, at) => word.charCodeAt(at));
    for (let at = 0, start = hashText(''); at <= word.length; start = withLetter(start, codes[at++])) {
      const attempt = (middle: string, rest: number): void => {
        if (this.ends(hashText(middle, 0, start), codes, rest))
          found.push(word.slice(0, at) + middle + word.slice(rest));
      };
      const attemptEach = (choice: string, rest: number): void => {
        for (let i = 0; i < choice.length; i++)
          if (this.ends(withLetter(start, choice.charCodeAt(i)), codes, rest)) attempt(choice[i], rest);
      };
      if (at === 0 && capitals) attemptEach(capitals, 1);
      else {
        attemptEach(letters, at);
        if (at === word.length) break;
        attemptEach(letters, at + 1);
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

  /** Whether a word is counted that has this hash so far, and goes on with the letters from a place. */
  private ends(hash: number, letters: readonly number[], from: number): boolean {
    for (let at = from; at < letters.length; at++) hash = withLetter(hash, letters[at]);
    return this.level(mix(hash, 1)) > 0;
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
