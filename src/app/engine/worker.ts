import { expose } from 'comlink';
import { Language, type LanguageOptions } from '../../language.ts';
import { GrammarError, type GrammarSource, type Problem } from '../../text/source.ts';
import type { Glossary } from '../../trees/analysis.ts';

type Functions = Record<string, (language: Language, ...values: unknown[]) => unknown>;

// A feature brings its own work for the worker as service.ts in its folder.
const services = import.meta.glob<Functions>('../*/service.ts', { eager: true });

let language: Language;

const api = {
  /** A grammar with problems leaves the one before it in use. */
  load(source: GrammarSource, options: LanguageOptions): { glossary: Glossary } | { problems: readonly Problem[] } {
    try {
      language = new Language(source, options);
      return { glossary: language.glossary };
    } catch (error) {
      if (error instanceof GrammarError) return { problems: error.problems };
      throw error;
    }
  },

  call(folder: string, name: string, values: unknown[]): unknown {
    return services[`../${folder}/service.ts`][name](language, ...values);
  },
};

export type WorkerApi = typeof api;

expose(api);
