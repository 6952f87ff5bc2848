import { readManifest } from '../../source/manifest.ts';
import { GrammarError, InputError, type Problem } from '../../errors/errors.ts';
import type { GrammarSource } from '../../source/source.ts';
import { checkSize, type Files } from '../../workbench/edits.ts';
import { engine, StuckError } from '../engine/engine.svelte.ts';
import { GRAMMAR_NAMES } from '../workspace.svelte.ts';

/** A worker that has been silent for this many milliseconds is restarted rather than waited for. */
const IMPATIENCE = 3000;
const TIMER_SLACK = 20;

interface Order {
  readonly grammar: string;
  readonly base: GrammarSource;
  readonly files: Files;
  readonly disable: readonly string[];
}

/** The files with the compiled data that their manifest asks for, as `--grammar` would read them. */
function sourceOf({ grammar, base, files }: Order): GrammarSource {
  checkSize(files);
  const { dictionary, weights } = readManifest(files, GRAMMAR_NAMES);
  const other = [dictionary, weights].find((name) => name && name !== grammar);
  if (other) throw new InputError(`These files build on the grammar ${other}. Switch to it, and import them there.`);
  const binaries = Object.entries(base.binaries).filter(([name]) => (name === 'weights.bin' ? weights : dictionary));
  return { files, binaries: Object.fromEntries(binaries) };
}

/** Hands the newest edits to the worker, one compilation at a time. */
export class Compiler {
  problems = $state.raw<readonly Problem[]>([]);
  /** The files that `problems` speak of. */
  compiled = $state.raw<Files>();
  /** What went wrong without a place in a file. */
  fault = $state.raw<Error>();
  busy = $state(false);
  #wanted: Order | undefined;

  readonly failing = $derived(this.problems.length > 0 || this.fault !== undefined);

  /** Without an order, the built-in grammar has just been loaded and whatever is under way no longer matters. */
  order(order: Order | undefined): void {
    this.#wanted = order;
    if (!order) return this.#settle(undefined, []);
    const { silence } = engine;
    const interrupt = (): void => void ((engine.silence ?? 0) >= IMPATIENCE && this.busy && engine.restart());
    if (silence !== undefined) setTimeout(interrupt, IMPATIENCE - silence + TIMER_SLACK);
    if (!this.busy) void this.#run();
  }

  async #run(): Promise<void> {
    this.busy = true;
    for (let order, retried; this.#wanted && order !== this.#wanted;) {
      order = this.#wanted;
      const queued = engine.silence !== undefined;
      try {
        const problems = await engine.load(sourceOf(order), { disable: order.disable });
        if (order === this.#wanted) this.#settle(order.files, problems);
      } catch (error) {
        // It may only have waited behind a parse that was stuck.
        if (error instanceof StuckError && queued && order !== retried) [retried, order] = [order, undefined];
        else if (order !== this.#wanted) continue;
        else if (error instanceof GrammarError) this.#settle(order.files, error.problems);
        else this.#settle(order.files, [], error as Error);
      }
    }
    this.busy = false;
  }

  #settle(files: Files | undefined, problems: readonly Problem[], fault?: Error): void {
    this.compiled = files;
    this.problems = problems;
    this.fault = fault;
  }
}
