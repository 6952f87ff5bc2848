import type { Trial } from '../../workbench/examples.ts';
import { engine, type LoadedGrammar } from '../engine/engine.svelte.ts';
import { service } from './bench.svelte.ts';

/** After an edit the open sentence comes first. */
const HEAD_START = 350;

/** The grammar's examples, run again whenever it changes. Make it where an effect can be made. */
export class Trials {
  /** Those of the last run that finished. */
  all = $state.raw<readonly Trial[]>([]);
  /** The grammar that they were run with. */
  grammar = $state.raw<LoadedGrammar>();
  error = $state.raw<Error>();
  progress = $state(0);

  readonly running = $derived(this.grammar !== engine.grammar);
  readonly failed = $derived(this.all.filter(({ verdict }) => verdict !== 'passed'));

  constructor() {
    $effect(() => {
      const { grammar } = engine;
      let wanted = true;
      const timer = setTimeout(() => this.#run(grammar, () => wanted), HEAD_START);
      this.progress = 0;
      return () => {
        wanted = false;
        clearTimeout(timer);
      };
    });
  }

  async #run(grammar: LoadedGrammar | undefined, wanted: () => boolean): Promise<void> {
    const all: Trial[] = [];
    let error: Error | undefined;
    try {
      for (let total = 1; all.length < total && wanted();) {
        const slice = await service.trials(all.length);
        total = slice.total;
        this.progress = all.push(...slice.trials) / Math.max(1, total);
      }
    } catch (caught) {
      error = caught as Error;
    }
    if (wanted()) [this.all, this.error, this.grammar] = [all, error, grammar];
  }
}
