import type { SortedKeys } from './rows.ts';

/**
 * A key begins with a control character that says how many characters it shares with the key before it. From version 2
 * on it counts from the place where that key's ending begins, modulo MAX_SHARED + 1.
 */
export const MAX_SHARED = 31;

export interface StoredKeys {
  readonly bytes: Uint8Array;
  readonly size: number;
  readonly blockSize: number;
  /** Where each block begins in `bytes`, then the end. */
  readonly blocks: Uint32Array;
  /** The same for the endings, if the version has any. */
  readonly endings: Uint32Array | undefined;
  /** The number of a row's ending. */
  readonly kind: (row: number) => number;
}

export interface UnpackedKeys {
  readonly letters: Uint16Array;
  /** By row: where its key lies in `letters`, or 0 while it is packed, and its length. */
  readonly starts: Int32Array;
  readonly lengths: Uint16Array;
}

/**
 * The sorted keys of the compiled dictionary. A block is unpacked when it is first searched, and not into strings: a page
 * of text touches most blocks, and making their strings would take longer than all the searches.
 */
export class KeyList implements SortedKeys {
  private letters: Uint16Array;
  private end = 1;
  private readonly starts: Int32Array;
  private readonly lengths: Uint16Array;

  constructor(
    private readonly stored: StoredKeys,
    unpacked?: UnpackedKeys,
  ) {
    this.letters = unpacked?.letters ?? new Uint16Array(1 << 16);
    this.starts = unpacked?.starts ?? new Int32Array(stored.size);
    this.lengths = unpacked?.lengths ?? new Uint16Array(stored.size);
  }

  /** Of a list that has not been searched. */
  unpackAll(): UnpackedKeys {
    for (let row = this.stored.size - 1; row >= 0; row--) this.start(row);
    return { letters: this.letters.subarray(0, this.end), starts: this.starts, lengths: this.lengths };
  }

  key(row: number): string {
    const start = this.start(row);
    return String.fromCharCode(...this.letters.subarray(start, start + this.lengths[row]));
  }

  length(row: number): number {
    this.start(row);
    return this.lengths[row];
  }

  seek(from: number, to: number, depth: number, letter: number): number {
    const { starts, lengths } = this;
    const { blockSize } = this.stored;
    while (from < to) {
      let row = (from + to) >> 1;
      // The first key of a block can be read without unpacking the others.
      if (starts[row] === 0 && to - from > 2 * blockSize) row -= row % blockSize;
      if (starts[row] === 0) this.unpack(row);
      if (depth < lengths[row] && this.letters[starts[row] + depth] >= letter) to = row;
      else from = row + 1;
    }
    return from;
  }

  private start(row: number): number {
    if (this.starts[row] === 0) this.unpack(row);
    return this.starts[row];
  }

  /** Unpacks a row's block. The search among blocks needs only their first keys. */
  private unpack(wanted: number): void {
    const { bytes, size, blockSize, blocks, endings, kind } = this.stored;
    const block = Math.floor(wanted / blockSize);
    const first = block * blockSize;
    const last = wanted === first ? first : Math.min(size, first + blockSize) - 1;
    for (let row = first, at = blocks[block], before = 0, base = 0; row <= last; row++) {
      const start = this.end;
      const shared = (base + bytes[at++]) & MAX_SHARED;
      for (let i = 0; i < shared; i++) this.add(this.letters[before + i]);
      at = this.decode(at, blocks[block + 1]);
      if (endings) {
        base = this.end - start;
        this.decode(endings[kind(row)], endings[kind(row) + 1]);
      }
      this.starts[row] = before = start;
      this.lengths[row] = this.end - start;
    }
  }

  /** Adds UTF-8 up to the next control character, and returns its place. */
  private decode(at: number, end: number): number {
    const { bytes } = this.stored;
    while (at < end && bytes[at] > MAX_SHARED) {
      let point = bytes[at++];
      if (point >= 0x80) {
        const more = point < 0xe0 ? 1 : point < 0xf0 ? 2 : 3;
        point &= 0x3f >> more;
        for (let i = 0; i < more; i++) point = (point << 6) | (bytes[at++] & 0x3f);
      }
      if (point > 0xffff) this.add(0xd7c0 + (point >> 10));
      this.add(point > 0xffff ? 0xdc00 + (point & 0x3ff) : point);
    }
    return at;
  }

  private add(letter: number): void {
    if (this.end === this.letters.length) {
      const larger = new Uint16Array(this.end * 2);
      larger.set(this.letters);
      this.letters = larger;
    }
    this.letters[this.end++] = letter;
  }
}
