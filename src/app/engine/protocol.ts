import type { Problem } from '../../errors/errors.ts';
import type { LanguageOptions } from '../../language.ts';
import type { Glossary } from '../../rules/term.ts';
import type { GrammarSource } from '../../source/source.ts';

/** What the page may ask of the worker. */
export interface WorkerApi {
  /** A grammar with problems leaves the one before it in use. */
  load(source: GrammarSource, options: LanguageOptions): { glossary: Glossary } | { problems: readonly Problem[] };
  /** Runs a function of the service.ts in `folder`. */
  call(folder: string, name: string, values: unknown[]): Promise<unknown>;
}
