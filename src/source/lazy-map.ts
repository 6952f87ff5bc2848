/** A map whose values may still be JSON. Each is unpacked when it is first asked for. */
export class LazyMap<Value extends object> {
  constructor(private readonly values = new Map<string, Value | string>()) {}

  get(key: string): Value | undefined {
    const value = this.values.get(key);
    if (typeof value !== 'string') return value;
    const unpacked = JSON.parse(value) as Value;
    this.values.set(key, unpacked);
    return unpacked;
  }

  set(key: string, value: Value): void {
    this.values.set(key, value);
  }

  keys(): string[] {
    return [...this.values.keys()];
  }

  /** What another one can be made of. With `packed`, that is much quicker to read back than the values are. */
  contents(packed: boolean): Map<string, Value | string> {
    return packed ? new Map(Array.from(this.keys(), (key) => [key, JSON.stringify(this.get(key))])) : this.values;
  }
}
