import { hashText } from '../strings/hash.ts';

/** So many values are held on trial. They are mostly gone before the collector takes them for lasting ones. */
const ON_TRIAL = 48;
const SEEN_BITS = 14;

/** What is still in use when the older generation is dropped has moved to the newer one. */
class Generations<T> {
  private recent = new Map<string, T>();
  private older = new Map<string, T>();
  filled = false;

  constructor(private readonly size: number) {}

  find(key: string): T | undefined {
    const value = this.recent.get(key);
    if (value !== undefined) return value;
    const old = this.older.get(key);
    if (old !== undefined) this.keep(key, old);
    return old;
  }

  keep(key: string, value: T): void {
    if (this.recent.size >= this.size)
      [this.older, this.recent, this.filled] = [this.recent, new Map<string, T>(), true];
    this.recent.set(key, value);
  }
}

/**
 * Half the words of a text occur once. So a cache that has filled up keeps a value for long only if it has worked it out
 * before: the collector lets the heap grow by how much outlives the young generation.
 */
export class Cache<T> {
  private readonly lasting: Generations<T>;
  private readonly onTrial = new Generations<T>(ON_TRIAL);
  /** By hash, more of the hash of a key that was worked out. */
  private seen: Uint8Array | undefined = undefined;

  /** It holds up to twice `size` values. */
  constructor(size = 1000) {
    this.lasting = new Generations(size);
  }

  get(key: string, compute: () => T): T {
    return this.find(key) ?? this.keep(key, compute());
  }

  find(key: string): T | undefined {
    return this.lasting.find(key) ?? (this.lasting.filled ? this.onTrial.find(key) : undefined);
  }

  keep(key: string, value: T): T {
    (!this.lasting.filled || this.recurs(key) ? this.lasting : this.onTrial).keep(key, value);
    return value;
  }

  private recurs(key: string): boolean {
    const seen = (this.seen ??= new Uint8Array(1 << SEEN_BITS));
    const hash = Math.imul(hashText(key), 0x9e3779b1);
    const [at, rest] = [hash >>> (32 - SEEN_BITS), (hash >> 8) & 0xff];
    const known = seen[at] === rest;
    seen[at] = rest;
    return known;
  }
}
