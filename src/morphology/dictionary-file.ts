import { InputError } from '../errors/errors.ts';
import type { Entry } from './entry.ts';
import { capitalise } from './rewrite.ts';

/*
 * dictionary.bin is a sorted list of keys in lower case, each with the number of a record and a frequency.
 * A key is a lemma, whose record describes the entry, or another stem, whose record says how to get to the lemma.
 * Thousands of keys share a record, since it is written relative to the key. The sections, after a header of
 * 32-bit numbers: the length of each block of keys, the length of each record (16 bits each), the low and the high
 * bytes of the record numbers, the frequencies, the keys, the records (JSON). Like is kept with like for gzip's sake.
 */
const MAGIC = 0x444b5a53;
const VERSION = 1;
const HEADER = 7;
const BLOCK = 32;
/** A key begins with a control character: how many characters it shares with the key before it. */
const MAX_SHARED = 31;

/** Characters to drop at the start and at the end, and the text to append. */
type Edit = readonly [number, number, string];

interface Described extends Partial<Pick<Entry, 'attributes' | 'cost' | 'classes' | 'lemma' | 'form'>> {
  readonly category: string;
  readonly capital?: 1;
  readonly stems?: Record<string, Edit>;
}

function editBetween(from: string, to: string): Edit {
  let [start, shared] = [0, 0];
  for (let skip = 0; skip < Math.min(4, from.length); skip++) {
    let length = 0;
    while (length < to.length && from[skip + length] === to[length]) length++;
    if (length > shared) [start, shared] = [skip, length];
  }
  return [start, from.length - start - shared, to.slice(shared)];
}

function applyEdit(from: string, [start, end, text]: Edit): string {
  return from.slice(start, from.length - end) + text;
}

/** A separable verb is filed as `prefix|stem`. */
export function keyOf({ lemma, prefix }: Pick<Entry, 'lemma' | 'prefix'>): string {
  return (prefix ? `${prefix}|${lemma.slice(prefix.length)}` : lemma).toLowerCase();
}

function describe(entry: Entry): Described {
  const { lemma, category, attributes, cost, classes, form } = entry;
  const lower = lemma.toLowerCase();
  const stems = Object.entries(entry.stems).map(([name, stem]) => [
    name,
    editBetween(lemma.slice(entry.prefix?.length), stem),
  ]);
  return {
    category,
    ...(lemma !== lower && (lemma === capitalise(lower) ? { capital: 1 } : { lemma })),
    ...(classes.length > 0 && { classes }),
    ...(stems.length > 0 && { stems: Object.fromEntries(stems) }),
    ...(Object.keys(attributes).length > 0 && { attributes }),
    ...(cost > 0 && { cost }),
    ...(form !== undefined && { form }),
  };
}

/** `stemKeys` gives the texts with which the forms of an entry begin. */
export function encodeDictionary(entries: readonly Entry[], stemKeys: (entry: Entry) => string[]): Uint8Array {
  const rows = new Map<string, { key: string; record: string; frequency: number }>();
  const add = (key: string, value: Described | Edit, frequency: number): void => {
    const record = JSON.stringify(value);
    rows.set(key + record, { key, record, frequency });
  };
  for (const entry of entries) {
    const key = keyOf(entry);
    add(key, describe(entry), entry.frequency);
    if (!entry.prefix) for (const stem of stemKeys(entry)) if (stem !== key) add(stem, editBetween(stem, key), 0);
  }
  const sorted = [...rows.values()].sort((a, b) => (a.key < b.key ? -1 : a.key > b.key ? 1 : 0));

  const counts = new Map<string, number>();
  for (const { record } of sorted) counts.set(record, (counts.get(record) ?? 0) + 1);
  const byCount = [...counts.keys()].sort((a, b) => counts.get(b)! - counts.get(a)!);
  // The commonest get the numbers whose high byte is 0. The others compress best beside their like.
  const records = [...byCount.slice(0, 256), ...byCount.slice(256).sort()];
  if (records.length > 0x10000) throw new InputError('The dictionary has more than 65,536 kinds of entry.');
  const numbers = new Map(records.map((record, number) => [record, number]));

  const encoder = new TextEncoder();
  const blocks: Uint8Array[] = [];
  for (let start = 0; start < sorted.length; start += BLOCK) {
    let [text, previous] = ['', ''];
    for (const { key } of sorted.slice(start, start + BLOCK)) {
      let shared = 0;
      while (shared < Math.min(MAX_SHARED, key.length) && key[shared] === previous[shared]) shared++;
      text += String.fromCharCode(shared) + key.slice(shared);
      previous = key;
    }
    blocks.push(encoder.encode(text));
  }
  const texts = records.map((record) => encoder.encode(record));
  const size = (parts: Uint8Array[]): number => parts.reduce((sum, part) => sum + part.length, 0);
  const header = [MAGIC, VERSION, sorted.length, blocks.length, texts.length, size(blocks), size(texts)];
  const sections = [
    new Uint8Array(Uint32Array.from(header).buffer),
    new Uint8Array(Uint16Array.from([...blocks, ...texts], (part) => part.length).buffer),
    Uint8Array.from(sorted, ({ record }) => numbers.get(record)! & 0xff),
    Uint8Array.from(sorted, ({ record }) => numbers.get(record)! >> 8),
    Uint8Array.from(sorted, ({ frequency }) => frequency),
    ...blocks,
    ...texts,
  ];
  const bytes = new Uint8Array(size(sections));
  sections.reduce((offset, section) => (bytes.set(section, offset), offset + section.length), 0);
  return bytes;
}

/** The compiled dictionary, used as loaded: a block of keys or a record is decoded when it is first asked for. */
export class DictionaryFile {
  private readonly size: number;
  private readonly blockCount: number;
  private readonly numbersAt: number;
  /** Where each block begins, then each record, then the end. */
  private readonly offsets: Uint32Array;
  private readonly blocks: (string[] | undefined)[];
  private readonly firstKeys: (string | undefined)[];
  private readonly records = new Map<number, Described | Edit>();
  private readonly decoder = new TextDecoder();

  constructor(private readonly bytes: Uint8Array) {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const [magic, version, size, blocks, records, keyBytes, recordBytes] = Array.from({ length: HEADER }, (_, i) =>
      bytes.length >= HEADER * 4 ? view.getUint32(i * 4, true) : 0,
    );
    this.numbersAt = HEADER * 4 + (blocks + records) * 2;
    if (magic !== MAGIC || version !== VERSION || bytes.length !== this.numbersAt + size * 3 + keyBytes + recordBytes) {
      throw new InputError('dictionary.bin is damaged or from another version. Build it again: npm run generate');
    }
    this.size = size;
    this.blockCount = blocks;
    this.blocks = new Array<undefined>(blocks).fill(undefined);
    this.firstKeys = new Array<undefined>(blocks).fill(undefined);
    this.offsets = new Uint32Array(blocks + records + 1);
    this.offsets[0] = this.numbersAt + size * 3;
    for (let i = 0; i < blocks + records; i++) {
      this.offsets[i + 1] = this.offsets[i] + view.getUint16(HEADER * 4 + i * 2, true);
    }
  }

  /** The entries that are filed under a key. */
  entries(key: string): Entry[] {
    const entries: Entry[] = [];
    for (let row = this.seek(key); row < this.size && this.key(row) === key; row++) {
      const record = this.record(row);
      if ('category' in record) entries.push(this.entry(row, record));
    }
    return entries;
  }

  /** Adds the keys of the entries that have a stem with which the word begins. */
  collectKeys(word: string, keys: Set<string>): void {
    for (let length = 1, row = 0; length <= word.length; length++) {
      const stem = word.slice(0, length);
      if (row < this.size && this.key(row) < stem) row = this.seek(stem);
      if (row === this.size || !this.key(row).startsWith(stem)) return;
      for (; row < this.size && this.key(row) === stem; row++) {
        const record = this.record(row);
        keys.add('category' in record ? stem : applyEdit(stem, record));
      }
    }
  }

  /** The first key that is not less than the text. */
  keyFrom(text: string): string | undefined {
    const row = this.seek(text);
    return row < this.size ? this.key(row) : undefined;
  }

  *[Symbol.iterator](): Iterator<Entry> {
    for (let row = 0; row < this.size; row++) {
      const record = this.record(row);
      if ('category' in record) yield this.entry(row, record);
    }
  }

  /** The first row whose key is not less than the given one. */
  private seek(key: string): number {
    let low = 0;
    let high = this.blockCount;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.firstKeys[middle] ??= this.firstKey(middle)) < key) low = middle + 1;
      else high = middle;
    }
    high = Math.min(this.size, low * BLOCK);
    low = Math.max(0, (low - 1) * BLOCK);
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.key(middle) < key) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private text(part: number): string {
    return this.decoder.decode(this.bytes.subarray(this.offsets[part], this.offsets[part + 1]));
  }

  private firstKey(block: number): string {
    const start = this.offsets[block] + 1;
    let end = start;
    while (end < this.offsets[block + 1] && this.bytes[end] > MAX_SHARED) end++;
    return this.decoder.decode(this.bytes.subarray(start, end));
  }

  private block(index: number): string[] {
    let keys = this.blocks[index];
    if (keys) return keys;
    keys = this.blocks[index] = [];
    const text = this.text(index);
    for (let start = 0, end = 1, key = ''; start < text.length; start = end++) {
      while (end < text.length && text.charCodeAt(end) > MAX_SHARED) end++;
      keys.push((key = key.slice(0, text.charCodeAt(start)) + text.slice(start + 1, end)));
    }
    return keys;
  }

  private key(row: number): string {
    return this.block(Math.floor(row / BLOCK))[row % BLOCK];
  }

  private record(row: number): Described | Edit {
    const number = this.bytes[this.numbersAt + row] | (this.bytes[this.numbersAt + this.size + row] << 8);
    let record = this.records.get(number);
    if (!record)
      this.records.set(number, (record = JSON.parse(this.text(this.blockCount + number)) as Described | Edit));
    return record;
  }

  private entry(row: number, record: Described): Entry {
    const key = this.key(row);
    const bar = key.indexOf('|');
    const plain = bar > 0 ? key.replace('|', '') : key;
    const lemma = record.lemma ?? (record.capital ? capitalise(plain) : plain);
    const stems: Record<string, string> = {};
    for (const name in record.stems) stems[name] = applyEdit(lemma.slice(Math.max(0, bar)), record.stems[name]);
    return {
      lemma,
      category: record.category,
      attributes: record.attributes ?? {},
      cost: record.cost ?? 0,
      frequency: this.bytes[this.numbersAt + this.size * 2 + row],
      classes: record.classes ?? [],
      stems,
      prefix: bar > 0 ? lemma.slice(0, bar) : undefined,
      form: record.form,
    };
  }
}
