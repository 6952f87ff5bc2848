import { type Remote, wrap } from 'comlink';
import type { Problem } from '../../errors/errors.ts';
import type { Language, LanguageOptions } from '../../language.ts';
import type { Glossary } from '../../rules/term.ts';
import type { GrammarSource } from '../../source/source.ts';
import type { WorkerApi } from './protocol.ts';
import { startWorker } from './start-worker.ts';

/** How long the worker may stay silent with work in hand, in milliseconds. */
const PATIENCE = 15_000;

/** The functions of a service.ts as the page calls them: without the language, and asynchronous. */
export type Service<Module> = {
  readonly [Name in keyof Module]: Module[Name] extends (language: Language, ...values: infer Values) => infer Result
    ? (...values: Values) => Promise<Awaited<Result>>
    : never;
};

/** The work was given up, because the worker had to be restarted. */
export class StuckError extends Error {
  override name = 'StuckError';
}

export interface LoadedGrammar {
  readonly source: GrammarSource;
  readonly options: LanguageOptions;
  readonly glossary: Glossary;
}

/** The page's end of the worker, where all parsing happens. */
class Engine {
  /** The last grammar that compiled. */
  grammar = $state.raw<LoadedGrammar>();
  /** How often the worker has been started. What a service keeps there is lost each time. */
  starts = $state(0);
  #worker!: Worker;
  #remote!: Remote<WorkerApi>;
  #broken: Error | undefined;
  #pending: ((error: Error) => void)[] = [];
  #watchdog: ReturnType<typeof setTimeout> | undefined;
  #heard = 0;

  constructor() {
    this.#start();
  }

  /** For how many milliseconds the worker has had work in hand without answering; none while it is idle. */
  get silence(): number | undefined {
    return this.#pending.length > 0 ? performance.now() - this.#heard : undefined;
  }

  /** Makes it the grammar in use, unless it has problems. */
  async load(source: GrammarSource, options: LanguageOptions = {}): Promise<readonly Problem[]> {
    const result = await this.#watch(async () => this.#remote.load(source, options));
    if ('problems' in result) return result.problems;
    this.grammar = { source, options, glossary: result.glossary };
    return [];
  }

  /** `engine.service<typeof import('./service.ts')>('words')` runs app/words/service.ts in the worker. */
  service<Module>(folder: string): Service<Module> {
    const method =
      (name: string) =>
      (...values: unknown[]): Promise<unknown> =>
        this.#watch(() => this.#remote.call(folder, name, values));
    return new Proxy({} as Service<Module>, { get: (_, name) => method(String(name)) });
  }

  /** Has all that depends on the grammar worked out again. */
  refresh(): void {
    this.grammar &&= { ...this.grammar };
  }

  /** Ends all work with a `StuckError`, and starts again with the last grammar that compiled. */
  restart(): void {
    this.#worker.terminate();
    this.#giveUp(new StuckError('The parser did not answer and was restarted.'));
    this.#start();
    if (this.grammar) void this.#remote.load(this.grammar.source, this.grammar.options);
  }

  #start(): void {
    this.starts++;
    this.#broken = undefined;
    this.#worker = startWorker();
    this.#worker.addEventListener('error', ({ message }) => {
      this.#broken = new Error(message || 'The parser could not be loaded.');
      this.#giveUp(this.#broken);
    });
    this.#remote = wrap<WorkerApi>(this.#worker);
  }

  #giveUp(error: Error): void {
    clearTimeout(this.#watchdog);
    for (const reject of this.#pending.splice(0)) reject(error);
  }

  #watch<Result>(send: () => Promise<Result>): Promise<Result> {
    if (this.#broken) return Promise.reject(this.#broken);
    return new Promise((resolve, reject) => {
      if (this.#pending.push(reject) === 1) this.#rewind();
      send()
        .then(resolve, reject)
        .finally(() => {
          this.#pending = this.#pending.filter((other) => other !== reject);
          this.#rewind();
        });
    });
  }

  /** Before the first grammar there is no limit: the worker's own script may still be on a slow line. */
  #rewind(): void {
    this.#heard = performance.now();
    clearTimeout(this.#watchdog);
    if (this.#pending.length > 0 && this.grammar) this.#watchdog = setTimeout(() => this.restart(), PATIENCE);
  }
}

export const engine = new Engine();
