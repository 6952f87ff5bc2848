import { withAdded } from '../../source/edition.ts';
import { lenderOf, readManifest } from '../../source/manifest.ts';
import { GrammarError, InputError, type Problem } from '../../errors/errors.ts';
import type { GrammarSource } from '../../source/source.ts';
import { checkSize, type Files } from '../../workbench/edits.ts';
import { engine, StuckError } from '../engine/engine.svelte.ts';
import { CURRENT_EDITION, EDITIONS, type Shelf } from './editions.ts';

/** A worker that has been silent for this many milliseconds is restarted rather than waited for. */
const IMPATIENCE = 3000;
const TIMER_SLACK = 20;

interface Order {
  readonly shelf: Shelf;
  /** The edition that the files are an edited copy of. */
  readonly edition: number;
  readonly files: Files;
  readonly disable: readonly string[];
}

/** The files with the compiled data and the added files that their manifest asks for, as `--grammar` would read them. */
async function sourceOf({ shelf, files }: Order): Promise<GrammarSource> {
  checkSize(files);
  const manifest = readManifest(files, EDITIONS);
  const lenders = [manifest.dictionary, manifest.weights].filter((name) => name !== undefined);
  const other = lenders.find((name) => name !== shelf.grammar);
  if (other) throw new InputError(`These files build on the grammar ${other}. Switch to it, and import them there.`);
  const lent = lenders.length > 0 ? (await shelf.fetch(manifest.edition)).binaries : {};
  const binaries = Object.entries(lent).filter(([name]) => lenderOf(manifest, name));
  return { files: withAdded(files, manifest.edition, EDITIONS), binaries: Object.fromEntries(binaries) };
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
  /** The edition of each grammar that went to the worker from here. Any other is the current one. */
  readonly #editions = new WeakMap<GrammarSource, number>();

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
        const problems = await this.#load(order);
        if (order === this.#wanted) this.#settle(order.files, problems);
      } catch (error) {
        // It may only have waited behind a parse that was stuck.
        if (error instanceof StuckError && queued && order !== retried) [retried, order] = [order, undefined];
        else if (order !== this.#wanted) continue;
        else if (error instanceof GrammarError) this.#settle(order.files, error.problems);
        else this.#settle(order.files, [], error as Error);
      }
      if (order && order === this.#wanted && this.failing) await this.#fallBack(order);
    }
    this.busy = false;
  }

  async #load(order: Order, files: Files = order.files, disable = order.disable): Promise<readonly Problem[]> {
    const source = await sourceOf({ ...order, files });
    // Another built-in grammar may have taken the worker while an edition was fetched.
    if (order !== this.#wanted) return [];
    this.#editions.set(source, order.edition);
    return engine.load(source, { disable });
  }

  /** While edits have errors the last good grammar stays in use, and that has to be one of their edition. */
  async #fallBack(order: Order): Promise<void> {
    const inUse = (engine.grammar && this.#editions.get(engine.grammar.source)) ?? CURRENT_EDITION;
    if (inUse === order.edition) return;
    try {
      await this.#load(order, (await order.shelf.fetch(order.edition)).files, []);
    } catch (error) {
      if (order === this.#wanted) this.fault ??= error as Error;
    }
  }

  #settle(files: Files | undefined, problems: readonly Problem[], fault?: Error): void {
    this.compiled = files;
    this.problems = problems;
    this.fault = fault;
  }
}
