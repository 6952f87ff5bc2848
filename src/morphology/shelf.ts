/** Rows of whole numbers from 0. A byte has seven bits of a number, the low ones first, and an eighth if more follow. */
export interface Shelf {
  readonly bytes: Uint8Array;
  /** Where each row begins, then the end. */
  readonly offsets: Uint32Array;
}

const MORE = 0x80;

export function shelve(rows: readonly (readonly number[])[]): Shelf {
  const bytes: number[] = [];
  const offsets = new Uint32Array(rows.length + 1);
  rows.forEach((row, at) => {
    for (let number of row) {
      for (; number >= MORE; number >>>= 7) bytes.push((number % MORE) + MORE);
      bytes.push(number);
    }
    offsets[at + 1] = bytes.length;
  });
  return { bytes: Uint8Array.from(bytes), offsets };
}

/** A text as numbers: its length and its letters. */
export function numbersOf(text: string): number[] {
  const numbers = [text.length];
  for (let i = 0; i < text.length; i++) numbers.push(text.charCodeAt(i));
  return numbers;
}

/** Reads a row from left to right. */
export class ShelfReader {
  private at = 0;
  private end = 0;

  constructor(private readonly shelf: Shelf) {}

  open(row: number): this {
    this.at = this.shelf.offsets[row];
    this.end = this.shelf.offsets[row + 1];
    return this;
  }

  get isOver(): boolean {
    return this.at >= this.end;
  }

  number(): number {
    const { bytes } = this.shelf;
    let number = 0;
    for (let shift = 0, byte = MORE; byte >= MORE; shift += 7) {
      byte = bytes[this.at++];
      number |= (byte & (MORE - 1)) << shift;
    }
    return number;
  }

  /** Passes over so many numbers. */
  skip(count: number): void {
    const { bytes } = this.shelf;
    while (count > 0) if (bytes[this.at++] < MORE) count--;
  }

  text(): string {
    const letters = new Array<number>(this.number());
    for (let i = 0; i < letters.length; i++) letters[i] = this.number();
    return letters.length === 0 ? '' : String.fromCharCode(...letters);
  }

  /** Reads a text, and tells whether it is this one. */
  has(text: string): boolean {
    const length = this.number();
    let read = 0;
    let same = length === text.length;
    while (same && read < length) same = this.number() === text.charCodeAt(read++);
    this.skip(length - read);
    return same;
  }
}
