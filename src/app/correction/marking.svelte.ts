/* eslint-disable svelte/prefer-svelte-reactivity -- the map is replaced whole, so that a batch costs one update */
import { engine } from '../engine/engine.svelte.ts';
import { service } from './checker.svelte.ts';
import type { Marked } from './service.ts';

const BATCH = 20;
/** Typing and the verdicts come first. */
const PAUSE = 300;

/** The findings in all sentences of a text, worked out a few at a time. */
export class Marking {
  done = $state.raw<ReadonlyMap<string, Marked>>(new Map());
  #known = new Map<string, Marked>();
  #grammar: unknown;

  constructor(sentences: () => readonly string[]) {
    $effect(() => {
      const all = sentences();
      if (engine.grammar !== this.#grammar) [this.#grammar, this.#known] = [engine.grammar, new Map()];
      let stopped = false;
      const timer = setTimeout(() => void this.#work(all, () => stopped), PAUSE);
      return () => {
        clearTimeout(timer);
        stopped = true;
      };
    });
  }

  async #work(sentences: readonly string[], isStopped: () => boolean): Promise<void> {
    const known = this.#known;
    const open = [...new Set(sentences)].filter((sentence) => !known.has(sentence));
    let due = 0;
    do {
      const plain = (): Marked[] => [{ runs: [{ text: open[0] }], findings: [] }];
      for (const marked of await service.mark(open.slice(0, BATCH)).catch(plain)) known.set(open.shift()!, marked);
      if (isStopped()) return;
      if (open.length > 0 && performance.now() < due) continue;
      due = performance.now() + PAUSE;
      this.done = new Map(known);
    } while (open.length > 0);
  }
}
