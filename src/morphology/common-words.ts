import { hashText } from '../strings/hash.ts';
import type { Dictionary } from './dictionary.ts';
import type { Reading } from './reading.ts';
import type { Position, Recognised, Recogniser } from './recognition.ts';
import { capitalise } from './rewrite.ts';

/** The least frequency of a form that is worked out ahead, and of one that is also as the first word of a sentence. */
const [COMMON, COMMON_FIRST] = [4, 8];
/** The steps of frequency that a form is taken to be rarer for each unit of its cost. */
const STEPS_PER_COST = 2;
const BUCKET_BITS = 16;
const NO_SPLITS: Recognised['splits'] = [];

/** Texts by number, in UTF-8. */
interface Shelf {
  readonly bytes: Uint8Array;
  readonly offsets: Uint32Array;
}

export interface StoredWords {
  /**
   * By hash, a line for each word, with tabs between its key and the lemma and kind of each reading. A lemma is
   * the number of letters that it shares with the word, as a character from `0` on, and its other letters.
   */
  readonly buckets: Shelf;
  /** In JSON: each `Kind`, and each attribute as its name and values. */
  readonly kinds: Shelf;
  readonly attributes: Shelf;
}

/** A reading without its lemma, and with the numbers of its attributes. */
type Kind = [category: string, origin: Reading['origin'], cost: number, attributes: number[]];
type Attribute = [name: string, values: readonly string[]];

const ZERO = 0x30;
const decoder = new TextDecoder();

export const keyOf = (word: string, position: Position): string => position[0] + word;
const bucketOf = (key: string): number => Math.imul(hashText(key), 0x9e3779b1) >>> (32 - BUCKET_BITS);
const textAt = ({ bytes, offsets }: Shelf, at: number): string =>
  decoder.decode(bytes.subarray(offsets[at], offsets[at + 1]));

function shelve(texts: readonly string[]): Shelf {
  const encoder = new TextEncoder();
  const offsets = new Uint32Array(texts.length + 1);
  texts.forEach((text, at) => (offsets[at + 1] = offsets[at] + encoder.encode(text).length));
  return { bytes: encoder.encode(texts.join('')), offsets };
}

/** The forms that the dictionary's frequencies make common, with their places in a sentence. */
function commonForms(dictionary: Dictionary): [word: string, position: Position][] {
  const [inside, first] = [new Set<string>(), new Set<string>()];
  for (const entry of dictionary.all()) {
    for (const { text, cost, path } of entry.frequency < COMMON ? [] : dictionary.inflect(entry)) {
      const frequency = entry.frequency - STEPS_PER_COST * cost - Math.max(0, path.length - 1);
      if (frequency >= COMMON) inside.add(text);
      if (frequency >= COMMON_FIRST) first.add(capitalise(text));
    }
  }
  return [
    ...Array.from(inside, (word): [string, Position] => [word, 'inside']),
    ...Array.from(first, (word): [string, Position] => [word, 'start']),
  ];
}

function numberIn(numbers: Map<string, number>, value: Kind | Attribute): number {
  const text = JSON.stringify(value);
  if (!numbers.has(text)) numbers.set(text, numbers.size);
  return numbers.get(text)!;
}

export function storeCommonWords(dictionary: Dictionary, recogniser: Recogniser): StoredWords {
  const buckets = new Array<string>(1 << BUCKET_BITS).fill('');
  const [kinds, attributes] = [new Map<string, number>(), new Map<string, number>()];
  for (const [word, position] of commonForms(dictionary)) {
    const { readings, splits } = recogniser.recognise(word, position);
    if (splits.length > 0) continue;
    const cells = readings.flatMap(({ lemma, category, origin, cost, attributes: own }) => {
      const numbers = Object.entries(own).map((attribute) => numberIn(attributes, attribute));
      const kind = numberIn(kinds, [category, origin, cost, numbers]);
      let shared = 0;
      while (shared < lemma.length && lemma[shared] === word[shared] && lemma[shared] < '\uD800') shared++;
      return [String.fromCharCode(ZERO + shared) + lemma.slice(shared), kind];
    });
    const key = keyOf(word, position);
    buckets[bucketOf(key)] += `\n${key}\t${cells.join('\t')}`;
  }
  return { buckets: shelve(buckets), kinds: shelve([...kinds.keys()]), attributes: shelve([...attributes.keys()]) };
}

/** What the recogniser makes of common words, worked out ahead. Looking one up takes a twentieth of the time. */
export class CommonWords {
  private readonly attributes = new Map<number, Attribute>();

  constructor(private readonly stored: StoredWords) {}

  recognise(word: string, position: Position): Recognised | undefined {
    const key = keyOf(word, position);
    const bucket = textAt(this.stored.buckets, bucketOf(key));
    const start = bucket.indexOf(`\n${key}\t`);
    if (start < 0 || word.includes('\t')) return undefined;
    const end = bucket.indexOf('\n', start + 1);
    const cells = bucket.slice(start + key.length + 2, end < 0 ? undefined : end).split('\t');
    const readings: Reading[] = [];
    for (let i = 0; i < cells.length; i += 2) {
      const lemma = word.slice(0, cells[i].charCodeAt(0) - ZERO) + cells[i].slice(1);
      readings.push(this.reading(lemma, JSON.parse(textAt(this.stored.kinds, Number(cells[i + 1]))) as Kind));
    }
    return { readings, splits: NO_SPLITS };
  }

  private reading(lemma: string, { 0: category, 1: origin, 2: cost, 3: numbers }: Kind): Reading {
    const attributes: Record<string, readonly string[]> = {};
    for (let i = 0; i < numbers.length; i++) {
      let attribute = this.attributes.get(numbers[i]);
      if (!attribute) {
        attribute = JSON.parse(textAt(this.stored.attributes, numbers[i])) as Attribute;
        this.attributes.set(numbers[i], attribute);
      }
      attributes[attribute[0]] = attribute[1];
    }
    return { lemma, category, attributes, origin, cost };
  }
}
