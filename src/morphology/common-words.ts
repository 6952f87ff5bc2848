import { hashText } from '../strings/hash.ts';
import type { Dictionary } from './dictionary.ts';
import type { Reading } from './reading.ts';
import type { Position, Recognised, Recogniser } from './recognition.ts';
import { capitalise } from './rewrite.ts';
import { numbersOf, type Shelf, ShelfReader, shelve } from './shelf.ts';

/** The least frequency of a form that is worked out ahead, and of one that is also as the first word of a sentence. */
const [COMMON, COMMON_FIRST] = [3, 7];
/** The steps of frequency that a form is taken to be rarer for each unit of its cost. */
const STEPS_PER_COST = 2;
const BUCKET_BITS = 16;
/** So many kinds stay unpacked, and their readings share their attributes. */
const KINDS_KEPT = 2048;
const NO_SPLITS: Recognised['splits'] = [];

export interface StoredWords {
  /**
   * A row for each hash of a word and its position. A word in it has its text, the count of the numbers that follow,
   * and for each reading how many letters the lemma shares with the word, the lemma's other letters, and its kind.
   */
  readonly buckets: Shelf;
  /** Each has the numbers of some details: a `Heading`, and then each `Attribute`. */
  readonly kinds: Shelf;
  /** In JSON. */
  readonly details: Shelf;
}

type Heading = [category: string, origin: Reading['origin'], cost: number];
type Attribute = [name: string, values: readonly string[]];

/** A reading without its lemma. */
interface Kind extends Omit<Reading, 'lemma'> {
  readonly number: number;
}

const POSITIONS: readonly Position[] = ['inside', 'start'];
const bucketOf = (word: string, position: number): number =>
  (position << BUCKET_BITS) + (Math.imul(hashText(word), 0x9e3779b1) >>> (32 - BUCKET_BITS));

/** For each position, the lemmas of the dictionary and the forms that its frequencies make common. */
function commonForms(dictionary: Dictionary): Set<string>[] {
  const [inside, first] = [new Set<string>(), new Set<string>()];
  for (const entry of dictionary.all()) {
    if (entry.cost === 0) inside.add(entry.form ?? entry.lemma);
    for (const { text, cost, path } of entry.frequency < COMMON ? [] : dictionary.inflect(entry)) {
      const frequency = entry.frequency - STEPS_PER_COST * cost - Math.max(0, path.length - 1);
      if (frequency >= COMMON) inside.add(text);
      if (frequency >= COMMON_FIRST) first.add(capitalise(text));
    }
  }
  return [inside, first];
}

function numberIn(numbers: Map<string, number>, value: readonly unknown[]): number {
  const text = JSON.stringify(value);
  return numbers.get(text) ?? numbers.set(text, numbers.size).size - 1;
}

export function storeCommonWords(dictionary: Dictionary, recogniser: Recogniser): StoredWords {
  const buckets = Array.from({ length: POSITIONS.length << BUCKET_BITS }, (): number[] => []);
  const [kinds, details] = [new Map<string, number>(), new Map<string, number>()];
  const numbersOfReading = (word: string, { lemma, category, origin, cost, attributes }: Reading): number[] => {
    const own = [[category, origin, cost], ...Object.entries(attributes)].map((detail) => numberIn(details, detail));
    let shared = 0;
    while (shared < lemma.length && lemma[shared] === word[shared]) shared++;
    return [shared, ...numbersOf(lemma.slice(shared)), numberIn(kinds, own)];
  };
  commonForms(dictionary).forEach((words, position) => {
    for (const word of words) {
      const { readings, splits } = recogniser.recognise(word, POSITIONS[position]);
      if (splits.length > 0) continue;
      const numbers = ([] as number[]).concat(...readings.map((reading) => numbersOfReading(word, reading)));
      buckets[bucketOf(word, position)].push(...numbersOf(word), numbers.length, ...numbers);
    }
  });
  return {
    buckets: shelve(buckets),
    kinds: shelve(Array.from(kinds.keys(), (kind) => JSON.parse(kind) as number[])),
    details: shelve(Array.from(details.keys(), numbersOf)),
  };
}

/** What the recogniser makes of common words, worked out ahead. Looking one up takes a fraction of the time. */
export class CommonWords {
  private readonly buckets: ShelfReader;
  private readonly kinds: ShelfReader;
  private readonly details: ShelfReader;
  /** By their numbers, modulo the length. */
  private readonly knownKinds = new Array<Kind | undefined>(KINDS_KEPT).fill(undefined);
  private readonly knownDetails = new Map<number, unknown>();

  constructor({ buckets, kinds, details }: StoredWords) {
    this.buckets = new ShelfReader(buckets);
    this.kinds = new ShelfReader(kinds);
    this.details = new ShelfReader(details);
  }

  recognise(word: string, position: Position): Recognised | undefined {
    if (!POSITIONS.includes(position)) return undefined;
    const row = this.buckets.open(bucketOf(word, POSITIONS.indexOf(position)));
    while (!row.isOver) {
      if (row.has(word)) return { readings: this.readings(word, row), splits: NO_SPLITS };
      row.skip(row.number());
    }
    return undefined;
  }

  private readings(word: string, row: ShelfReader): Reading[] {
    const readings: Reading[] = [];
    for (let left = row.number(); left > 0;) {
      const shared = word.slice(0, row.number());
      const rest = row.text();
      const { category, attributes, origin, cost } = this.kind(row.number());
      readings.push({ lemma: shared + rest, category, attributes, origin, cost });
      left -= rest.length + 3;
    }
    return readings;
  }

  private kind(number: number): Kind {
    const known = this.knownKinds[number % KINDS_KEPT];
    if (known?.number === number) return known;
    const row = this.kinds.open(number);
    const { 0: category, 1: origin, 2: cost } = this.detail<Heading>(row.number());
    const attributes: Record<string, readonly string[]> = {};
    while (!row.isOver) {
      const { 0: name, 1: values } = this.detail<Attribute>(row.number());
      attributes[name] = values;
    }
    return (this.knownKinds[number % KINDS_KEPT] = { number, category, attributes, origin, cost });
  }

  private detail<Detail extends Heading | Attribute>(number: number): Detail {
    let detail = this.knownDetails.get(number);
    if (!detail) this.knownDetails.set(number, (detail = JSON.parse(this.details.open(number).text())));
    return detail as Detail;
  }
}
