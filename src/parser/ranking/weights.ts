import { InputError } from '../../text/source.ts';

/** Features are hashed into this many bits, so that no table of their names is needed. */
const BITS = 21;
export const SLOTS = 1 << BITS;

const MAGIC = [0x53, 0x4b, 0x57];
const VERSION = 1;
/** A stored weight is a signed byte, in units of this. */
export const UNIT = 1 / 32;

export function mix(hash: number, value: number): number {
  const mixed = Math.imul(hash ^ value, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b);
}

/** The linear model's weights. Without a trained file they are all 0, and the written preferences alone rank. */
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
    const trace = (this.trace = []);
    work();
    this.trace = undefined;
    return trace;
  }

  /** "SKW", the version, then for each weight that is not 0 the distance from the last as a varint, and the weight. */
  encode(): Uint8Array {
    const bytes = [...MAGIC, VERSION];
    let previous = 0;
    this.values.forEach((value, slot) => {
      const units = Math.max(-127, Math.min(127, Math.round(value / UNIT)));
      if (units === 0) return;
      let gap = slot - previous;
      for (; gap >= 128; gap >>= 7) bytes.push((gap & 127) | 128);
      bytes.push(gap, units & 255);
      previous = slot;
    });
    return Uint8Array.from(bytes);
  }

  static decode(bytes: Uint8Array | undefined): Weights {
    const weights = new Weights();
    if (!bytes) return weights;
    if (MAGIC.some((byte, i) => bytes[i] !== byte)) throw new InputError('weights.bin is not a file of weights.');
    if (bytes[MAGIC.length] !== VERSION) {
      throw new InputError(`weights.bin has format ${bytes[MAGIC.length]}, but this release reads format ${VERSION}.`);
    }
    for (let at = MAGIC.length + 1, slot = 0; at < bytes.length;) {
      for (let shift = 0, more = 128; more; shift += 7) {
        more = bytes[at] & 128;
        slot += (bytes[at++] & 127) << shift;
      }
      if (at >= bytes.length || slot < 0 || slot >= SLOTS) throw new InputError('weights.bin is damaged.');
      weights.values[slot] = ((bytes[at++] << 24) >> 24) * UNIT;
    }
    return weights;
  }
}
