interface List {
  readonly length: number;
  [index: number]: unknown;
  slice(): this;
  sort(order?: unknown): this;
  reverse(): this;
}

const OF_ALL_LISTS = {
  toSorted(this: List, order?: unknown): List {
    return this.slice().sort(order);
  },
  toReversed(this: List): List {
    return this.slice().reverse();
  },
  with(this: List, index: number, value: unknown): List {
    const at = index < 0 ? index + this.length : index;
    if (at < 0 || at >= this.length) throw new RangeError(`Invalid index: ${index}`);
    return Object.assign(this.slice(), { [at]: value });
  },
};

function toSpliced(this: unknown[], ...change: [number, number]): unknown[] {
  const copy = this.slice();
  copy.splice(...change);
  return copy;
}

function supply(prototype: object, methods: object): void {
  for (const [name, value] of Object.entries(methods)) {
    if (!(name in prototype)) Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
  }
}

/** The methods of ES2023 that change a copy of an array. Safari has them from 16. */
export function supplyCopyingMethods(): void {
  supply(Array.prototype, { ...OF_ALL_LISTS, toSpliced });
  supply(Object.getPrototypeOf(Int8Array.prototype), OF_ALL_LISTS);
}
