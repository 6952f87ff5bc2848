/** Two generations: what is still in use when the older one is dropped has moved to the newer one. */
export class Cache<T> {
  private recent = new Map<string, T>();
  private older = new Map<string, T>();

  /** `size` is that of one generation. The collector lets the heap grow to several times what all caches hold. */
  constructor(private readonly size = 1000) {}

  get(key: string, compute: () => T): T {
    let value = this.recent.get(key);
    if (value !== undefined) return value;
    value = this.older.get(key) ?? compute();
    if (this.recent.size >= this.size) [this.older, this.recent] = [this.recent, new Map<string, T>()];
    this.recent.set(key, value);
    return value;
  }
}
