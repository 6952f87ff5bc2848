import { hashText } from '../strings/hash.ts';

/** So many values are held on trial. They are mostly gone before the collector takes them for lasting ones. */
const ON_TRIAL = 48;

/**
 * A copy to put in a cache. Once V8 has seen that what a literal makes is kept, it makes all of it in the old generation,
 * where even what is dropped at once stays until a full collection.
 */
export function keepable<Item extends object>(item: Item): Item {
  return { ...item };
}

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
  private readonly onTrial: Generations<T>;
  /** By hash, more of the hash of a key that was worked out. What comes back later than this remembers would not stay. */
  private seen: Uint8Array | undefined = undefined;

  /** It holds up to twice `size` values for long, and at least the last `onTrial` of the others. */
  constructor(
    private readonly size = 1000,
    onTrial = ON_TRIAL,
  ) {
    this.onTrial = new Generations(onTrial);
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
    const seen = (this.seen ??= new Uint8Array(this.size >> 1));
    const hash = Math.imul(hashText(key), 0x9e3779b1);
    const [at, rest] = [(hash >>> 12) % seen.length, (hash >> 4) & 0xff];
    const known = seen[at] === rest;
    seen[at] = rest;
    return known;
  }
}
