import { InputError } from '../errors/errors.ts';
import type { Entry } from './entry.ts';
import { capitalise } from './rewrite.ts';

/*
 * dictionary.bin is a sorted list of keys in lower case, each with the number of a kind and a frequency. A kind is a
 * record and the letters with which the key ends, so a compound costs little more than the number of its last part.
 * A key is a lemma, whose record describes the entry, or another stem, whose record says how to get to the lemma.
 * Thousands of keys share a record, since it is written relative to the key. The sections, after a header of
 * 32-bit numbers: the length of each block of keys, record and ending (16 bits each), the low and the high bytes of
 * the kinds' numbers, the frequencies, the low and the high bytes of each kind's record, the keys, the records (JSON),
 * the endings. Like is kept with like for gzip's sake. Version 1 has no endings, and a kind is its record.
 */
export const MAGIC = 0x444b5a53;
export const VERSION = 2;
/** By version: the numbers in the header, and the keys in a block. */
const HEADERS = [0, 7, 9];
export const BLOCKS = [0, 32, 64];
/**
 * A key begins with a control character that says how many characters it shares with the key before it. From version 2
 * on it counts from the place where that key's ending begins, modulo MAX_SHARED + 1.
 */
export const MAX_SHARED = 31;

/** Characters to drop at the start and at the end, and the text to append. */
export type Edit = readonly [number, number, string];

export interface Described extends Partial<Pick<Entry, 'attributes' | 'cost' | 'classes' | 'lemma' | 'form'>> {
  readonly category: string;
  readonly capital?: 1;
  readonly stems?: Record<string, Edit>;
}

function applyEdit(from: string, [start, end, text]: Edit): string {
  return from.slice(start, from.length - end) + text;
}

/** A separable verb is filed as `prefix|stem`. */
export function keyOf({ lemma, prefix }: Pick<Entry, 'lemma' | 'prefix'>): string {
  return (prefix ? `${prefix}|${lemma.slice(prefix.length)}` : lemma).toLowerCase();
}

/** The compiled dictionary, used as loaded: a block of keys or a record is decoded when it is first asked for. */
export class DictionaryFile {
  private readonly size: number;
  private readonly blockSize: number;
  private readonly blockCount: number;
  private readonly recordCount: number;
  private readonly kindCount: number;
  private readonly numbersAt: number;
  /** Where each block begins, then each record, then each ending, then the end. */
  private readonly offsets: Uint32Array;
  private readonly blocks: (string[] | undefined)[];
  private readonly firstKeys: (string | undefined)[];
  private readonly endings: (string | undefined)[];
  private readonly records = new Map<number, Described | Edit>();
  private readonly decoder = new TextDecoder();

  constructor(private readonly bytes: Uint8Array) {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const number = (index: number): number => (index * 4 + 4 <= bytes.length ? view.getUint32(index * 4, true) : 0);
    const header = HEADERS[number(1)] ?? 0;
    const [magic, version, size, blocks, records, keyBytes, recordBytes, kinds = 0, endingBytes = 0] = Array.from(
      { length: header },
      (_, index) => number(index),
    );
    const parts = blocks + records + kinds;
    this.numbersAt = header * 4 + parts * 2;
    const textsAt = this.numbersAt + size * 3 + kinds * 2;
    if (magic !== MAGIC || bytes.length !== textsAt + keyBytes + recordBytes + endingBytes) {
      throw new InputError('dictionary.bin is damaged or from another version. Build it again: npm run generate');
    }
    this.size = size;
    this.blockSize = BLOCKS[version];
    this.blockCount = blocks;
    this.recordCount = records;
    this.kindCount = kinds;
    this.blocks = new Array<undefined>(blocks).fill(undefined);
    this.firstKeys = new Array<undefined>(blocks).fill(undefined);
    this.endings = new Array<undefined>(kinds).fill(undefined);
    this.offsets = new Uint32Array(parts + 1);
    this.offsets[0] = textsAt;
    for (let i = 0; i < parts; i++) this.offsets[i + 1] = this.offsets[i] + view.getUint16(header * 4 + i * 2, true);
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
    high = Math.min(this.size, low * this.blockSize);
    low = Math.max(0, (low - 1) * this.blockSize);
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
    return this.decoder.decode(this.bytes.subarray(start, end)) + this.ending(block * this.blockSize);
  }

  private block(index: number): string[] {
    let keys = this.blocks[index];
    if (keys) return keys;
    keys = this.blocks[index] = [];
    const text = this.text(index);
    for (let start = 0, end = 1, key = '', base = 0; start < text.length; start = end++) {
      while (end < text.length && text.charCodeAt(end) > MAX_SHARED) end++;
      const front = key.slice(0, (base + text.charCodeAt(start)) & MAX_SHARED) + text.slice(start + 1, end);
      keys.push((key = front + this.ending(index * this.blockSize + keys.length)));
      if (this.kindCount > 0) base = front.length;
    }
    return keys;
  }

  private key(row: number): string {
    return this.block(Math.floor(row / this.blockSize))[row % this.blockSize];
  }

  private kind(row: number): number {
    return this.bytes[this.numbersAt + row] | (this.bytes[this.numbersAt + this.size + row] << 8);
  }

  private ending(row: number): string {
    if (this.kindCount === 0) return '';
    const kind = this.kind(row);
    return (this.endings[kind] ??= this.text(this.blockCount + this.recordCount + kind));
  }

  private record(row: number): Described | Edit {
    const kind = this.kind(row);
    const at = this.numbersAt + this.size * 3 + kind;
    const number = this.kindCount > 0 ? this.bytes[at] | (this.bytes[at + this.kindCount] << 8) : kind;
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
