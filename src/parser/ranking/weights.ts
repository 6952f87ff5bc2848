import { InputError } from '../../errors/errors.ts';
import { ahead } from '../../source/ahead.ts';
import type { GrammarSource } from '../../source/source.ts';
import { Associations } from './associations.ts';
import { type GuidePlan, planOfGuide, unpackGuide } from './guide/guide.ts';
import { mix, SLOT_FACTOR } from './mixing.ts';
import { readSparse, writeSparse } from './sparse.ts';

export { mix };

/** Features are hashed into this many bits, so that no table of their names is needed. */
export const BITS = 20;
export const SLOTS = 1 << BITS;

const MAGIC = [0x53, 0x4b, 0x57];
const VERSION = 3;
const FILE = 'weights.bin';

function slotOf(feature: number): number {
  return Math.imul(feature, SLOT_FACTOR) >>> (32 - BITS);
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
    const slot = slotOf(feature);
    if (this.trace) this.trace.push(slot);
    return this.values[slot] * this.unit;
  }

  /** The weights of the first `count` features. They lie far apart, and a plain loop lets the processor fetch many at once. */
  sum(features: Int32Array, count: number): number {
    const { values, unit } = this;
    let sum = 0;
    for (let i = 0; i < count; i++) sum += values[slotOf(features[i])] * unit;
    if (this.trace) for (let i = 0; i < count; i++) this.get(features[i]);
    return sum;
  }

  /** Adds to a sum the weights of some features, each mixed with the same value. */
  add(sum: number, value: number, features: readonly number[]): number {
    const { values, unit } = this;
    for (let i = 0; i < features.length; i++) sum += values[slotOf(mix(value, features[i]))] * unit;
    if (this.trace) for (let i = 0; i < features.length; i++) this.get(mix(value, features[i]));
    return sum;
  }

  /** The weight of a feature that is present several times. */
  times(feature: number, count: number): number {
    if (this.trace) for (let i = 1; i < count; i++) this.get(feature);
    return count * this.get(feature);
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

/** Version 1 has, for each weight that is not 0, the distance from the last as a varint, and the weight. */
function readFirstVersion(bytes: Uint8Array, into: Int8Array): void {
  for (let at = 0, slot = 0; at < bytes.length;) {
    for (let shift = 0, more = 128; more; shift += 7) {
      more = bytes[at] & 128;
      slot += (bytes[at++] & 127) << shift;
    }
    if (at >= bytes.length || slot < 0 || slot >= into.length) throw new InputError(`${FILE} is damaged.`);
    into[slot] = bytes[at++];
  }
}

/** Without a trained file all weights are 0, and the grammar's written preferences alone rank. */
export class Model {
  constructor(
    readonly tagger = new Weights(),
    readonly ranker = new Weights(),
    readonly associations = new Associations(),
    readonly guide?: GuidePlan,
  ) {}

  /** "SKW", the version, the weights that are not 0, the associations, and a packed guide if there is one. */
  encode(guide: Uint8Array = new Uint8Array()): Uint8Array {
    const [places, stored]: number[][] = [[], []];
    [this.tagger, this.ranker].forEach(({ values, unit }, table) => {
      values.forEach((value, slot) => {
        const units = Math.max(-127, Math.min(127, Math.round((value * unit) / UNITS[table])));
        if (units === 0) return;
        places.push(table * SLOTS + slot);
        stored.push(units);
      });
    });
    return Uint8Array.from([
      ...MAGIC,
      VERSION,
      ...writeSparse({ places, values: stored }),
      ...this.associations.encode(),
      ...guide,
    ]);
  }

  static of(source: GrammarSource): Model {
    const bytes = source.binaries[FILE];
    if (!bytes) return new Model();
    const { tables, associations, guide } = ahead(source, 'weights', () => {
      const { tagger, ranker, associations, guide } = Model.decode(bytes);
      return { tables: [tagger.values, ranker.values], associations: associations.table, guide };
    });
    return new Model(
      new Weights(tables[0], UNITS[0]),
      new Weights(tables[1], UNITS[1]),
      new Associations(associations),
      guide,
    );
  }

  static decode(bytes: Uint8Array): Model {
    if (MAGIC.some((byte, i) => bytes[i] !== byte)) throw new InputError(`${FILE} is not a file of weights.`);
    const [version, body] = [bytes[MAGIC.length], bytes.subarray(MAGIC.length + 1)];
    if (!(version >= 1 && version <= VERSION)) {
      throw new InputError(`${FILE} has format ${version}, but this release reads formats up to ${VERSION}.`);
    }
    const all = new Int8Array(UNITS.length * SLOTS);
    const [tagger, ranker] = UNITS.map((unit, i) => new Weights(all.subarray(i * SLOTS, (i + 1) * SLOTS), unit));
    if (version === 1) {
      readFirstVersion(body, all);
      return new Model(tagger, ranker);
    }
    const found = readSparse(body, all.length);
    if (!found) throw new InputError(`${FILE} is damaged.`);
    for (let i = 0; i < found.places.length; i++) all[found.places[i]] = found.values[i];
    const { associations, rest } = Associations.decode(found.rest, FILE);
    return new Model(tagger, ranker, associations, rest.length > 0 ? planOfGuide(unpackGuide(rest, FILE)) : undefined);
  }
}
