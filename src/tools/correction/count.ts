import { Counts, pairKey, START, wordKey } from '../../correction/counts.ts';

const SLOTS = 1 << 19;
const TABLE = 1 << 24;
/** A word or a pair is kept from this weighted count. */
const LEAST = 4;

/** Sentences, and how much each of their words counts. One that they have fewer than `least` times does not. */
export interface Text {
  readonly sentences: readonly string[];
  readonly weight: number;
  readonly least: number;
}

/** Counts by key. A Map of millions would be many times slower. */
class Tally {
  private readonly keys: Int32Array;
  private readonly counts: Uint32Array;

  constructor(size: number) {
    this.keys = new Int32Array(size);
    this.counts = new Uint32Array(size);
  }

  add(key: number, count: number): void {
    const mask = this.keys.length - 1;
    let at = key & mask;
    while (this.counts[at] > 0 && this.keys[at] !== key) at = (at + 1) & mask;
    this.keys[at] = key;
    this.counts[at] += count;
  }

  *from(least: number): Generator<[number, number]> {
    for (let at = 0; at < this.keys.length; at++) if (this.counts[at] >= least) yield [this.keys[at], this.counts[at]];
  }
}

/** The capital of a first word says nothing, so that word counts only in its pairs. */
export function countWords(texts: readonly Text[]): Counts {
  const all = new Tally(TABLE);
  for (const { sentences, weight, least } of texts) {
    const own = least > 1 ? new Tally(TABLE >> 3) : all;
    for (const sentence of sentences) {
      let before = START;
      for (const word of sentence.match(/[\p{L}\p{N}]+(?:-[\p{L}\p{N}]+)*|\S/gu) ?? []) {
        if (before !== START) own.add(wordKey(word), own === all ? weight : 1);
        own.add(pairKey(before, before === START ? word.toLowerCase() : word), own === all ? weight : 1);
        before = word;
      }
    }
    if (own !== all) for (const [key, count] of own.from(least)) all.add(key, count * weight);
  }
  return Counts.of(all.from(LEAST), SLOTS);
}
