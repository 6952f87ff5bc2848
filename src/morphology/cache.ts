const CACHE_SIZE = 5000;

/** Two generations: what is still in use when the older one is dropped has moved to the newer one. */
export class Cache<T> {
  private recent = new Map<string, T>();
  private older = new Map<string, T>();

  get(key: string, compute: () => T): T {
    let value = this.recent.get(key);
    if (value !== undefined) return value;
    value = this.older.get(key) ?? compute();
    if (this.recent.size >= CACHE_SIZE) [this.older, this.recent] = [this.recent, new Map<string, T>()];
    this.recent.set(key, value);
    return value;
  }
}
