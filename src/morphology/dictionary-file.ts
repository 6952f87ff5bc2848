import { InputError } from '../errors/errors.ts';
import { ahead } from '../source/ahead.ts';
import type { GrammarSource } from '../source/source.ts';
import type { Entry } from './entry.ts';
import { KeyList, type UnpackedKeys } from './key-list.ts';
import { capitalise } from './rewrite.ts';
import { Rows } from './rows.ts';

/*
 * dictionary.bin is a sorted list of keys in lower case, each with the number of a kind and a frequency. A kind is a
 * record and the letters with which the key ends, so a compound costs little more than the number of its last part.
 * A key is a lemma, whose record describes the entry, or another stem, whose record says how to get to the lemma.
 * Thousands of keys share a record, since it is written relative to the key. The sections, after a header of
 * 32-bit numbers: the length of each block of keys, record and ending (16 bits each), the first byte of each key's
 * kind, the second bytes, the frequencies, the low and the high bytes of each kind's record, the keys, the records
 * (JSON), the endings. Like is kept with like for gzip's sake. Version 1 has no endings: a kind is its record, and
 * every key has its low and its high byte.
 */
export const MAGIC = 0x444b5a53;
export const VERSION = 2;
/** By version: the numbers in the header, and the keys in a block. */
const HEADERS = [0, 7, 10];
export const BLOCKS = [0, 32, 64];
/** So many kinds have a number of one byte. A higher first byte counts in steps of 256, and the second is added. */
export const SHORT_KINDS = 128;

/** Characters to drop at the start and at the end, and the text to append. */
export type Edit = readonly [number, number, string];

export interface Described extends Partial<Pick<Entry, 'attributes' | 'cost' | 'classes' | 'lemma' | 'form'>> {
  readonly category: string;
  readonly capital?: 1;
  readonly stems?: Record<string, Edit>;
}

const NO_STEMS = {};
const NO_ATTRIBUTES = {};
const NO_CLASSES: readonly string[] = [];

const isEdit = (record: Described | Edit): record is Edit => Array.isArray(record);

function applyEdit(from: string, { 0: start, 1: end, 2: text }: Edit): string {
  return from.slice(start, from.length - end) + text;
}

/** A separable verb is filed as `prefix|stem`. */
export function keyOf({ lemma, prefix }: Pick<Entry, 'lemma' | 'prefix'>): string {
  return (prefix ? `${prefix}|${lemma.slice(prefix.length)}` : lemma).toLowerCase();
}

function readKinds(bytes: Uint8Array, size: number, version: number): Uint16Array {
  const kinds = new Uint16Array(size);
  for (let row = 0, second = size; row < size; row++) {
    const first = bytes[row];
    if (version === 1) kinds[row] = first | (bytes[second++] << 8);
    else kinds[row] = first < SHORT_KINDS ? first : SHORT_KINDS + ((first - SHORT_KINDS) << 8) + bytes[second++];
  }
  return kinds;
}

/** `count` lengths stand at `at`. */
function readOffsets(view: DataView, at: number, count: number, first: number): Uint32Array {
  const offsets = new Uint32Array(count + 1);
  offsets[0] = first;
  for (let i = 0; i < count; i++) offsets[i + 1] = offsets[i] + view.getUint16(at + i * 2, true);
  return offsets;
}

interface Unpacked {
  readonly kinds: Uint16Array;
  readonly offsets: Uint32Array;
  readonly keys: UnpackedKeys;
}

/** The compiled dictionary, used as loaded: a block of keys or a record is decoded when it is first asked for. */
export class DictionaryFile {
  readonly rows: Rows;
  private readonly size: number;
  private readonly blockCount: number;
  private readonly recordCount: number;
  private readonly kindCount: number;
  /** By row. */
  private readonly kinds: Uint16Array;
  private readonly frequenciesAt: number;
  /** Where each block begins, then each record, then each ending, then the end. */
  private readonly offsets: Uint32Array;
  private readonly keys: KeyList;
  private readonly records = new Map<number, Described | Edit>();
  private readonly decoder = new TextDecoder();

  static of(source: GrammarSource): DictionaryFile | undefined {
    const bytes = source.binaries['dictionary.bin'];
    if (!bytes) return undefined;
    const unpacked = ahead(source, 'dictionary', (keeping): Unpacked | undefined => {
      const file = keeping ? new DictionaryFile(bytes) : undefined;
      return file && { kinds: file.kinds, offsets: file.offsets, keys: file.keys.unpackAll() };
    });
    return new DictionaryFile(bytes, unpacked);
  }

  constructor(
    private readonly bytes: Uint8Array,
    unpacked?: Unpacked,
  ) {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const number = (index: number): number => (index * 4 + 4 <= bytes.length ? view.getUint32(index * 4, true) : 0);
    const header = HEADERS[number(1)] ?? 0;
    const [magic, version, size, blocks, records, keyBytes, recordBytes, kinds = 0, endingBytes = 0, seconds = size] =
      Array.from({ length: header }, (_, index) => number(index));
    const parts = blocks + records + kinds;
    const kindsAt = header * 4 + parts * 2;
    this.frequenciesAt = kindsAt + size + seconds;
    const textsAt = this.frequenciesAt + size + kinds * 2;
    if (magic !== MAGIC || bytes.length !== textsAt + keyBytes + recordBytes + endingBytes) {
      throw new InputError('dictionary.bin is damaged or from another version. Build it again: npm run generate');
    }
    this.size = size;
    this.kinds = unpacked?.kinds ?? readKinds(bytes.subarray(kindsAt, this.frequenciesAt), size, version);
    this.blockCount = blocks;
    this.recordCount = records;
    this.kindCount = kinds;
    this.offsets = unpacked?.offsets ?? readOffsets(view, header * 4, parts, textsAt);
    this.keys = new KeyList(
      {
        bytes,
        size,
        blockSize: BLOCKS[version],
        blocks: this.offsets.subarray(0, blocks + 1),
        endings: kinds > 0 ? this.offsets.subarray(blocks + records) : undefined,
        kind: (row) => this.kinds[row],
      },
      unpacked?.keys,
    );
    this.rows = new Rows(this.keys, 0, size);
  }

  /** The entries that are filed under a key. `rows` are those that begin with it. */
  entries(key: string, rows = this.rows.following(key)): Entry[] {
    const entries: Entry[] = [];
    for (let row = rows?.from ?? 0; rows?.isWhole(row); row++) {
      const record = this.record(row);
      if (!isEdit(record)) entries.push(this.entry(row, key, record));
    }
    return entries;
  }

  /** Adds the keys of the entries that have a stem with which the word begins. */
  collectKeys(word: string, keys: string[]): void {
    let rows: Rows | undefined = this.rows;
    for (let length = 1; length <= word.length && (rows = rows.after(word.charCodeAt(length - 1))); length++) {
      for (let row = rows.from; rows.isWhole(row); row++) {
        const stem = word.slice(0, length);
        const record = this.record(row);
        const key = isEdit(record) ? applyEdit(stem, record) : stem;
        if (!keys.includes(key)) keys.push(key);
      }
    }
  }

  *[Symbol.iterator](): Iterator<Entry> {
    for (let row = 0; row < this.size; row++) {
      const record = this.record(row);
      if (!isEdit(record)) yield this.entry(row, this.keys.key(row), record);
    }
  }

  private text(part: number): string {
    return this.decoder.decode(this.bytes.subarray(this.offsets[part], this.offsets[part + 1]));
  }

  private record(row: number): Described | Edit {
    const kind = this.kinds[row];
    const at = this.frequenciesAt + this.size + kind;
    const number = this.kindCount > 0 ? this.bytes[at] | (this.bytes[at + this.kindCount] << 8) : kind;
    let record = this.records.get(number);
    if (!record)
      this.records.set(number, (record = JSON.parse(this.text(this.blockCount + number)) as Described | Edit));
    return record;
  }

  private entry(row: number, key: string, record: Described): Entry {
    const bar = key.indexOf('|');
    const plain = bar > 0 ? key.replace('|', '') : key;
    const lemma = record.lemma ?? (record.capital ? capitalise(plain) : plain);
    const stems: Record<string, string> = record.stems ? {} : NO_STEMS;
    for (const name in record.stems) stems[name] = applyEdit(lemma.slice(Math.max(0, bar)), record.stems[name]);
    return {
      lemma,
      category: record.category,
      attributes: record.attributes ?? NO_ATTRIBUTES,
      cost: record.cost ?? 0,
      frequency: this.bytes[this.frequenciesAt + row],
      classes: record.classes ?? NO_CLASSES,
      stems,
      prefix: bar > 0 ? lemma.slice(0, bar) : undefined,
      form: record.form,
    };
  }
}
