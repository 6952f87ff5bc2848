import { InputError } from '../../text/source.ts';

/** Features are hashed into this many bits, so that no table of their names is needed. */
const BITS = 20;
export const SLOTS = 1 << BITS;

const MAGIC = [0x53, 0x4b, 0x57];
const VERSION = 1;

export function mix(hash: number, value: number): number {
  const mixed = Math.imul(hash ^ value, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b);
}

/** The weights of one linear model. */
export class Weights {
  readonly values = new Float32Array(SLOTS);
  /** While it is set, training collects here the slots that are read. */
  trace: number[] | undefined = undefined;

  get(feature: number): number {
    const slot = feature >>> (32 - BITS);
    if (this.trace) this.trace.push(slot);
    return this.values[slot];
  }

  traced(work: () => void): number[] {
    const trace: number[] = (this.trace = []);
    work();
    this.trace = undefined;
    return trace;
  }
}

/** Without a trained file all weights are 0, and the grammar's written preferences alone rank. */
export class Model {
  readonly tagger = new Weights();
  readonly ranker = new Weights();

  /** Each table with the unit of its stored weights, which are signed bytes. */
  private get tables(): [Weights, number][] {
    return [
      [this.tagger, 1 / 24],
      [this.ranker, 1 / 64],
    ];
  }

  /** "SKW", the version, then for each weight that is not 0 the distance from the last as a varint, and the weight. */
  encode(): Uint8Array {
    const bytes = [...MAGIC, VERSION];
    let previous = 0;
    this.tables.forEach(([{ values }, unit], table) => {
      values.forEach((value, slot) => {
        const units = Math.max(-127, Math.min(127, Math.round(value / unit)));
        if (units === 0) return;
        let gap = table * SLOTS + slot - previous;
        previous += gap;
        for (; gap >= 128; gap >>= 7) bytes.push((gap & 127) | 128);
        bytes.push(gap, units & 255);
      });
    });
    return Uint8Array.from(bytes);
  }

  static decode(bytes: Uint8Array | undefined): Model {
    const model = new Model();
    if (!bytes) return model;
    if (MAGIC.some((byte, i) => bytes[i] !== byte)) throw new InputError('weights.bin is not a file of weights.');
    if (bytes[MAGIC.length] !== VERSION) {
      throw new InputError(`weights.bin has format ${bytes[MAGIC.length]}, but this release reads format ${VERSION}.`);
    }
    const { tables } = model;
    for (let at = MAGIC.length + 1, slot = 0; at < bytes.length;) {
      for (let shift = 0, more = 128; more; shift += 7) {
        more = bytes[at] & 128;
        slot += (bytes[at++] & 127) << shift;
      }
      const table = tables[slot >> BITS];
      if (at >= bytes.length || !table) throw new InputError('weights.bin is damaged.');
      table[0].values[slot % SLOTS] = ((bytes[at++] << 24) >> 24) * table[1];
    }
    return model;
  }
}
