import { InputError } from '../errors/errors.ts';
import { Counts } from './counts.ts';

const VERSION = 1;
const HEADER = 4;
export const WEIGHT_SLOTS = 7 << 15;
/** A weight is stored as a signed byte of this many parts. */
const SCALE = 24;

export function damaged(): InputError {
  return new InputError('The data for corrections are damaged, or from a later version of Satzklammer.');
}

export function body(bytes: Uint8Array, magic: string): Uint8Array {
  if (String.fromCharCode(...bytes.subarray(0, 3)) !== magic || bytes[3] !== VERSION) throw damaged();
  // A view of wider numbers has to begin at a multiple of their size.
  return bytes.byteOffset % 4 === 0 ? bytes.subarray(HEADER) : new Uint8Array(bytes.subarray(HEADER));
}

export function file(magic: string, content: ArrayBufferLike): Uint8Array {
  const bytes = new Uint8Array(HEADER + content.byteLength);
  bytes.set([...[...magic].map((letter) => letter.charCodeAt(0)), VERSION]);
  bytes.set(new Uint8Array(content), HEADER);
  return bytes;
}

export const encodeCounts = ({ slots }: Counts): Uint8Array => file('SKC', slots.buffer);

export function decodeCounts(bytes: Uint8Array): Counts {
  const { buffer, byteOffset, length } = body(bytes, 'SKC');
  return new Counts(new Uint16Array(buffer, byteOffset, length >> 1));
}

/** The weights of hashed features. Their sum is the log odds that a repair is right. */
export class Odds {
  private constructor(private readonly weights: Int8Array) {}

  static of(weights: Float32Array): Odds {
    return new Odds(Int8Array.from(weights, (weight) => Math.max(-127, Math.min(127, Math.round(weight * SCALE)))));
  }

  static decode(bytes: Uint8Array): Odds {
    const { buffer, byteOffset, length } = body(bytes, 'SKO');
    if (length !== WEIGHT_SLOTS) throw damaged();
    return new Odds(new Int8Array(buffer, byteOffset, length));
  }

  encode(): Uint8Array {
    return file('SKO', this.weights.buffer);
  }

  sum(features: readonly number[]): number {
    let sum = 0;
    for (let i = 0; i < features.length; i++) sum += this.weights[features[i]];
    return sum / SCALE;
  }
}
