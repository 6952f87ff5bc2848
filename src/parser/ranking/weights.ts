import { InputError } from '../../errors/errors.ts';

/** Features are hashed into this many bits, so that no table of their names is needed. */
const BITS = 20;
export const SLOTS = 1 << BITS;

const MAGIC = [0x53, 0x4b, 0x57];
const VERSION = 1;

export function mix(hash: number, value: number): number {
  const mixed = Math.imul(hash ^ value, 0x9e3779b1);
  return mixed ^ (mixed >>> 15);
}

/** The weights of one linear model. */
export class Weights {
  /** While it is set, training collects here the slots that are read. */
  trace: number[] | undefined = undefined;

  /** Trained weights stay the bytes that they are stored as, which fit the processor's cache. */
  constructor(
    readonly values: Float32Array | Int8Array = new Float32Array(SLOTS),
    readonly unit = 1,
  ) {}

  get(feature: number): number {
    const slot = Math.imul(feature, 0x85ebca6b) >>> (32 - BITS);
    if (this.trace) this.trace.push(slot);
    return this.values[slot] * this.unit;
  }

  traced(work: () => void): number[] {
    const trace: number[] = (this.trace = []);
    work();
    this.trace = undefined;
    return trace;
  }
}

/** What 1 stands for in the stored weights of the tagger and of the ranker. */
const UNITS = [1 / 24, 1 / 64];

/** Without a trained file all weights are 0, and the grammar's written preferences alone rank. */
export class Model {
  constructor(
    readonly tagger = new Weights(),
    readonly ranker = new Weights(),
  ) {}

  /** "SKW", the version, then for each weight that is not 0 the distance from the last as a varint, and the weight. */
  encode(): Uint8Array {
    const bytes = [...MAGIC, VERSION];
    let previous = 0;
    [this.tagger, this.ranker].forEach(({ values, unit }, table) => {
      values.forEach((value, slot) => {
        const units = Math.max(-127, Math.min(127, Math.round((value * unit) / UNITS[table])));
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
    if (!bytes) return new Model();
    if (MAGIC.some((byte, i) => bytes[i] !== byte)) throw new InputError('weights.bin is not a file of weights.');
    if (bytes[MAGIC.length] !== VERSION) {
      throw new InputError(`weights.bin has format ${bytes[MAGIC.length]}, but this release reads format ${VERSION}.`);
    }
    const all = new Int8Array(UNITS.length * SLOTS);
    for (let at = MAGIC.length + 1, slot = 0; at < bytes.length;) {
      for (let shift = 0, more = 128; more; shift += 7) {
        more = bytes[at] & 128;
        slot += (bytes[at++] & 127) << shift;
      }
      if (at >= bytes.length || slot < 0 || slot >= all.length) throw new InputError('weights.bin is damaged.');
      all[slot] = bytes[at++];
    }
    const [tagger, ranker] = UNITS.map((unit, i) => new Weights(all.subarray(i * SLOTS, (i + 1) * SLOTS), unit));
    return new Model(tagger, ranker);
  }
}
