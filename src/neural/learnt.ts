/** Signed bytes, and what 1 stands for. */
export interface Rounded {
  readonly unit: number;
  readonly values: Int8Array;
}

/** All that a network has learnt. Its user may add what JSON can hold. */
export interface Learnt {
  /** The hashes of what it can be told about a word, rising. Each has a row in `rows`. */
  readonly clues: Int32Array;
  readonly rows: Rounded;
  /** In the order of `tablesOf`. */
  readonly weights: readonly Rounded[];
}

interface Contents {
  readonly clues: number;
  readonly tables: readonly (readonly [unit: number, length: number])[];
}

/** The length of the contents in four bytes, the contents as JSON, the clues, and the tables. */
export function packLearnt({ clues, rows, weights, ...added }: Learnt): Uint8Array<ArrayBuffer> {
  const tables = [rows, ...weights];
  const contents: Contents = {
    clues: clues.length,
    ...added,
    tables: tables.map(({ unit, values }) => [unit, values.length]),
  };
  const json = [...new TextEncoder().encode(JSON.stringify(contents))];
  while (json.length % 4 > 0) json.push(' '.charCodeAt(0));
  const bytes = [Int32Array.of(json.length), Uint8Array.from(json), clues, ...tables.map(({ values }) => values)];
  return Uint8Array.from(bytes.flatMap((part) => [...new Uint8Array(part.slice().buffer)]));
}

/** Nothing where the bytes are damaged. */
export function unpackLearnt<Known extends Learnt>(bytes: Uint8Array): Known | undefined {
  // A view of wider numbers has to begin at a multiple of their size.
  const { buffer, byteOffset, length } = bytes.byteOffset % 4 === 0 ? bytes : new Uint8Array(bytes);
  let end = byteOffset;
  /** Where the next so many bytes begin. */
  const next = (size: number): number => (end += size) - size;
  try {
    const [size] = new Uint32Array(buffer, next(4), 1);
    const json = new TextDecoder().decode(new Uint8Array(buffer, next(size), size));
    const { clues: count, tables, ...added }: Contents = JSON.parse(json);
    const clues = new Int32Array(buffer, next(4 * count), count);
    const [rows, ...weights] = tables.map(([unit, size]) => ({
      unit,
      values: new Int8Array(buffer, next(size), size),
    }));
    return end === byteOffset + length ? ({ clues, ...added, rows, weights } as Learnt as Known) : undefined;
  } catch {
    return undefined;
  }
}

/** The row of a clue, or -1. */
export function rowOf(clues: Int32Array, clue: number): number {
  let low = 0;
  for (let high = clues.length; low < high;) {
    const middle = (low + high) >> 1;
    if (clues[middle] < clue) low = middle + 1;
    else high = middle;
  }
  return low < clues.length && clues[low] === clue ? low : -1;
}

/** The rows of those clues that are known. */
export function rowsOf(known: Int32Array, clues: readonly number[]): number[] {
  const rows: number[] = [];
  for (let i = 0; i < clues.length; i++) {
    const row = rowOf(known, clues[i]);
    if (row >= 0) rows.push(row);
  }
  return rows;
}
