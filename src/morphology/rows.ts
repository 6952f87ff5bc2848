/** Sorted keys, in which those that begin alike can be narrowed down letter by letter. */
export interface SortedKeys {
  length(row: number): number;
  /** Of some rows that agree in their first `depth` letters, the first whose next letter is at least this one. */
  seek(from: number, to: number, depth: number, letter: number): number;
}

/** The first letters take the longest searches, and there are few of them. */
const REMEMBERED_LETTERS = 2;

/** The rows whose keys begin with one text. */
export class Rows {
  /** By the next letter, if that is one of the first and within Latin-1: its rows, or null for none. */
  private known: (Rows | null | undefined)[] | undefined = undefined;

  constructor(
    private readonly keys: SortedKeys,
    readonly from: number,
    readonly to: number,
    readonly depth = 0,
  ) {}

  /** Those that go on with a letter, if there are any. */
  after(letter: number): Rows | undefined {
    if (this.depth >= REMEMBERED_LETTERS || letter > 0xff) return this.search(letter);
    const known = (this.known ??= new Array<Rows | null | undefined>(0x100).fill(undefined));
    if (known[letter] === undefined) known[letter] = this.search(letter) ?? null;
    return known[letter] ?? undefined;
  }

  following(text: string): Rows | undefined {
    let rows = text === '' ? this : this.after(text.charCodeAt(0));
    for (let i = 1; rows && i < text.length; i++) rows = rows.after(text.charCodeAt(i));
    return rows;
  }

  /** Whether the text is a whole key, and this row's. Such rows come first. */
  isWhole(row = this.from): boolean {
    return row < this.to && this.keys.length(row) === this.depth;
  }

  private search(letter: number): Rows | undefined {
    const { keys, to, depth } = this;
    const from = keys.seek(this.from, to, depth, letter);
    // Mostly there are none, and the first row tells.
    if (from === to || keys.seek(from, from + 1, depth, letter + 1) === from) return undefined;
    return new Rows(keys, from, keys.seek(from + 1, to, depth, letter + 1), depth + 1);
  }
}

class KeyArray implements SortedKeys {
  constructor(private readonly keys: readonly string[]) {}

  length(row: number): number {
    return this.keys[row].length;
  }

  seek(from: number, to: number, depth: number, letter: number): number {
    while (from < to) {
      const row = (from + to) >> 1;
      if (depth < this.keys[row].length && this.keys[row].charCodeAt(depth) >= letter) to = row;
      else from = row + 1;
    }
    return from;
  }
}

export function rowsOf(sorted: readonly string[]): Rows {
  return new Rows(new KeyArray(sorted), 0, sorted.length);
}
