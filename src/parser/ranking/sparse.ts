// A few signed bytes at places in a large range, as bytes that gzip packs well.

/** The places rise. */
export interface Sparse {
  readonly places: ArrayLike<number>;
  readonly values: readonly number[] | Int8Array;
}

/** The number of entries in three bytes, then three streams of the distances between places, and the values. */
export function writeSparse({ places, values }: Sparse): number[] {
  const gaps = Array.from(places, (place, i) => place - (i > 0 ? places[i - 1] : 0));
  const shifts = [0, 8, 16];
  return [
    ...shifts.map((shift) => (gaps.length >> shift) & 255),
    ...shifts.flatMap((shift) => gaps.map((gap) => (gap >> shift) & 255)),
    ...Array.from(values, (value) => value & 255),
  ];
}

/** The entries with the bytes that follow them, or undefined if they are cut off or leave the range. */
export function readSparse(bytes: Uint8Array, range: number): (Sparse & { rest: Uint8Array }) | undefined {
  const count = bytes[0] | (bytes[1] << 8) | (bytes[2] << 16);
  const end = 3 + 4 * count;
  if (bytes.length < end) return undefined;
  const places = new Int32Array(count);
  for (let i = 0, at = 3, place = 0; i < count; i++, at++) {
    place += bytes[at] | (bytes[at + count] << 8) | (bytes[at + 2 * count] << 16);
    if (place >= range) return undefined;
    places[i] = place;
  }
  return { places, values: new Int8Array(bytes.subarray(end - count, end)), rest: bytes.subarray(end) };
}
