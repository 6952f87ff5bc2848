import { body, damaged, file } from '../model.ts';

/** Signed bytes, and what 1 stands for. */
export interface Rounded {
  readonly unit: number;
  readonly values: Int8Array;
}

/** All that a reader has learnt. */
export interface Learnt {
  /** The clues that it knows, rising. Each has a row in `rows`. */
  readonly clues: Int32Array;
  /** What may be wrong with a token, and what may be missing before one. */
  readonly own: readonly string[];
  readonly gap: readonly string[];
  readonly rows: Rounded;
  /** In the order of `Network.weights`. */
  readonly weights: readonly Rounded[];
}

interface Contents {
  readonly clues: number;
  readonly own: readonly string[];
  readonly gap: readonly string[];
  readonly tables: readonly (readonly [unit: number, length: number])[];
}

const MAGIC = 'SKR';

/** After the header: the length of the contents in four bytes, the contents as JSON, the clues, and the tables. */
export function encodeLearnt({ clues, own, gap, rows, weights }: Learnt): Uint8Array {
  const tables = [rows, ...weights];
  const contents: Contents = {
    clues: clues.length,
    own,
    gap,
    tables: tables.map(({ unit, values }) => [unit, values.length]),
  };
  const json = [...new TextEncoder().encode(JSON.stringify(contents))];
  while (json.length % 4 > 0) json.push(' '.charCodeAt(0));
  const bytes = [Int32Array.of(json.length), Uint8Array.from(json), clues, ...tables.map(({ values }) => values)];
  return file(MAGIC, Uint8Array.from(bytes.flatMap((part) => [...new Uint8Array(part.slice().buffer)])).buffer);
}

export function decodeLearnt(bytes: Uint8Array): Learnt {
  const { buffer, byteOffset, length } = body(bytes, MAGIC);
  let end = byteOffset;
  /** Where the next so many bytes begin. */
  const next = (size: number): number => {
    if ((end += size) > byteOffset + length) throw damaged();
    return end - size;
  };
  const [size] = new Uint32Array(buffer, next(4), 1);
  const contents: Contents = JSON.parse(new TextDecoder().decode(new Uint8Array(buffer, next(size), size)));
  const clues = new Int32Array(buffer, next(4 * contents.clues), contents.clues);
  const [rows, ...weights] = contents.tables.map(([unit, count]) => ({
    unit,
    values: new Int8Array(buffer, next(count), count),
  }));
  return { clues, own: contents.own, gap: contents.gap, rows, weights };
}

/** The row of a clue, or -1. */
export function rowOf(clues: Int32Array, clue: number): number {
  let [low, high] = [0, clues.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (clues[middle] < clue) low = middle + 1;
    else high = middle;
  }
  return clues[low] === clue ? low : -1;
}
