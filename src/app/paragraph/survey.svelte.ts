/* eslint-disable svelte/prefer-svelte-reactivity -- the map is replaced whole, so that a batch costs one update */
import { engine } from '../engine/engine.svelte.ts';
import { parser } from '../parsing/sentence.svelte.ts';
import type { Verdict } from '../parsing/verdict.ts';

const BATCH = 40;
/** Typing comes first: the other sentences wait until it pauses. */
const PAUSE = 150;

/** The verdicts on all sentences of a text, worked out a few at a time. An edit keeps those that it leaves alone. */
export class Survey {
  verdicts = $state.raw<ReadonlyMap<string, Verdict>>(new Map());
  #grammar: unknown;

  constructor(sentences: () => readonly string[]) {
    $effect(() => {
      const [all, grammar] = [sentences(), engine.grammar];
      const run = new AbortController();
      const timer = setTimeout(() => void this.#judge(all, grammar, run.signal), PAUSE);
      return () => {
        clearTimeout(timer);
        run.abort();
      };
    });
  }

  async #judge(sentences: readonly string[], grammar: unknown, signal: AbortSignal): Promise<void> {
    const wanted = new Set(sentences);
    const known = new Map(grammar === this.#grammar ? [...this.verdicts].filter(([text]) => wanted.has(text)) : []);
    this.#grammar = grammar;
    this.verdicts = new Map(known);
    const open = [...wanted].filter((sentence) => !known.has(sentence));
    for (let shown = performance.now(); open.length > 0;) {
      const verdicts = await parser.judge(open.slice(0, BATCH)).catch((): Verdict[] => ['refused']);
      if (signal.aborted) return;
      open.splice(0, verdicts.length).forEach((sentence, index) => known.set(sentence, verdicts[index]));
      if (open.length > 0 && performance.now() - shown < PAUSE) continue;
      shown = performance.now();
      this.verdicts = new Map(known);
    }
  }
}
