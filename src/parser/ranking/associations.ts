import { InputError } from '../../errors/errors.ts';
import { SLOT_FACTOR } from './mixing.ts';
import { readSparse, type Sparse, writeSparse } from './sparse.ts';

/** So many bits of a feature are kept. Of the features that were never counted, one in several hundred meets another. */
export const KEY_BITS = 24;
export const LEVEL_BITS = 4;
/** A level runs from minus this to this. */
export const MOST_LEVEL = 7;

export const keyOf = (feature: number): number => Math.imul(feature, SLOT_FACTOR) >>> (32 - KEY_BITS);

const levelOf = (entry: number): number => (entry & ((1 << LEVEL_BITS) - 1)) - MOST_LEVEL - 1;

/** How much more or less often than by chance two things came together in a large text. */
export class Associations {
  private readonly mask: number;

  /** The table has open addressing. An entry is a key and its level, and 0 where there is none. */
  constructor(readonly table: Int32Array = new Int32Array(1)) {
    this.mask = table.length - 1;
  }

  /** The entries are keys with their levels. */
  static of({ places, values }: Sparse): Associations {
    const table = new Int32Array(2 ** Math.ceil(Math.log2(2 * places.length + 2)));
    for (let i = 0, mask = table.length - 1; i < places.length; i++) {
      let at = places[i] & mask;
      while (table[at] !== 0) at = (at + 1) & mask;
      table[at] = (places[i] << LEVEL_BITS) | (values[i] + MOST_LEVEL + 1);
    }
    return new Associations(table);
  }

  level(feature: number): number {
    const { table, mask } = this;
    const key = keyOf(feature);
    for (let at = key & mask; table[at] !== 0; at = (at + 1) & mask) {
      if (table[at] >> LEVEL_BITS === key) return levelOf(table[at]);
    }
    return 0;
  }

  encode(): number[] {
    const entries = [...this.table.filter(Boolean).sort()];
    return writeSparse({ places: entries.map((entry) => entry >> LEVEL_BITS), values: entries.map(levelOf) });
  }

  /** With the bytes that follow them. */
  static decode(bytes: Uint8Array, file: string): { associations: Associations; rest: Uint8Array } {
    const found = readSparse(bytes, 1 << KEY_BITS);
    if (!found || found.values.some((level) => Math.abs(level) > MOST_LEVEL))
      throw new InputError(`${file} is damaged.`);
    return { associations: Associations.of(found), rest: found.rest };
  }
}
