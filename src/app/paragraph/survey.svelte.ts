/* eslint-disable svelte/prefer-svelte-reactivity -- the map is replaced whole, so that a batch costs one update */
import { engine } from '../engine/engine.svelte.ts';
import { parser } from '../parsing/sentence.svelte.ts';
import type { Case } from '../parsing/marked-parse.ts';
import type { Verdict } from '../parsing/verdict.ts';

const BATCH = 40;
/** Typing comes first: the other sentences wait until it pauses. */
const PAUSE = 150;

/** The verdicts on all sentences of a text, worked out a few at a time. An edit keeps those that it leaves alone. */
export class Survey {
  readonly #cases: () => readonly Case[];
  /** Each case as a text. */
  readonly #keys = $derived.by(() => this.#cases().map((one) => JSON.stringify(one)));
  #known = $state.raw<ReadonlyMap<string, Verdict>>(new Map());
  #grammar: unknown;

  /** In the order of the cases. */
  readonly verdicts: readonly (Verdict | undefined)[] = $derived(this.#keys.map((key) => this.#known.get(key)));

  constructor(cases: () => readonly Case[]) {
    this.#cases = cases;
    $effect(() => {
      const [keys, grammar] = [this.#keys, engine.grammar];
      const run = new AbortController();
      const timer = setTimeout(() => void this.#judge(keys, grammar, run.signal), PAUSE);
      return () => {
        clearTimeout(timer);
        run.abort();
      };
    });
  }

  async #judge(keys: readonly string[], grammar: unknown, signal: AbortSignal): Promise<void> {
    const wanted = new Set(keys);
    const known = new Map(grammar === this.#grammar ? [...this.#known].filter(([key]) => wanted.has(key)) : []);
    this.#grammar = grammar;
    this.#known = new Map(known);
    const open = [...wanted].filter((key) => !known.has(key));
    for (let shown = performance.now(); open.length > 0;) {
      const cases = open.slice(0, BATCH).map((key): Case => JSON.parse(key));
      const verdicts = await parser.judge(cases).catch((): Verdict[] => ['refused']);
      if (signal.aborted) return;
      open.splice(0, verdicts.length).forEach((key, index) => known.set(key, verdicts[index]));
      if (open.length > 0 && performance.now() - shown < PAUSE) continue;
      shown = performance.now();
      this.#known = new Map(known);
    }
  }
}
