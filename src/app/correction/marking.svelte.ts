/* eslint-disable svelte/prefer-svelte-reactivity -- the map is replaced whole, so that a batch costs one update */
import { engine } from '../engine/engine.svelte.ts';
import type { Case } from '../parsing/marked-parse.ts';
import { service } from './checker.svelte.ts';
import type { Marked } from './service.ts';

const BATCH = 20;
/** Typing and the verdicts come first. */
const PAUSE = 300;

/** The findings in all sentences of a text, worked out a few at a time. */
export class Marking {
  readonly #cases: () => readonly Case[];
  /** Each case as a text. */
  readonly #keys = $derived.by(() => this.#cases().map((one) => JSON.stringify(one)));
  #done = $state.raw<ReadonlyMap<string, Marked>>(new Map());
  #known = new Map<string, Marked>();
  #grammar: unknown;

  /** In the order of the cases. */
  readonly marked: readonly (Marked | undefined)[] = $derived(this.#keys.map((key) => this.#done.get(key)));

  constructor(cases: () => readonly Case[]) {
    this.#cases = cases;
    $effect(() => {
      const all = this.#keys;
      if (engine.grammar !== this.#grammar) [this.#grammar, this.#known] = [engine.grammar, new Map()];
      let stopped = false;
      const timer = setTimeout(() => void this.#work(all, () => stopped), PAUSE);
      return () => {
        clearTimeout(timer);
        stopped = true;
      };
    });
  }

  async #work(keys: readonly string[], isStopped: () => boolean): Promise<void> {
    const known = this.#known;
    const open = [...new Set(keys)].filter((key) => !known.has(key));
    let due = 0;
    do {
      const cases = open.slice(0, BATCH).map((key): Case => JSON.parse(key));
      const plain = (): Marked[] => cases.slice(0, 1).map(([text]) => ({ runs: [{ text }], findings: [] }));
      for (const marked of await service.mark(cases).catch(plain)) known.set(open.shift()!, marked);
      if (isStopped()) return;
      if (open.length > 0 && performance.now() < due) continue;
      due = performance.now() + PAUSE;
      this.#done = new Map(known);
    } while (open.length > 0);
  }
}
