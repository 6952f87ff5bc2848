import { untrack } from 'svelte';
import { SvelteMap } from 'svelte/reactivity';

class Cell {
  value: string;

  constructor(value: string) {
    this.value = $state(value);
  }
}

/**
 * Texts by name. A new value reaches only those who read that name. In a SvelteMap of texts it would also reach all who
 * have asked for an absent one, and that is the whole page at every key.
 */
export class Parameters {
  readonly #cells = new SvelteMap<string, Cell>();

  get(name: string): string | undefined {
    return this.#cells.get(name)?.value;
  }

  /** `undefined` removes it. */
  set(name: string, value: string | undefined): void {
    const cell = untrack(() => this.#cells.get(name));
    if (value === undefined) this.#cells.delete(name);
    else if (cell) cell.value = value;
    else this.#cells.set(name, new Cell(value));
  }

  get names(): string[] {
    return [...this.#cells.keys()];
  }

  get entries(): [string, string][] {
    return Array.from(this.#cells, ([name, { value }]) => [name, value]);
  }
}
