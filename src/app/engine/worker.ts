import { expose } from 'comlink';
import { Language, type LanguageOptions } from '../../language.ts';
import { GrammarError, type Problem } from '../../errors/errors.ts';
import type { GrammarSource } from '../../source/source.ts';
import type { Glossary } from '../../rules/term.ts';
import * as sentences from '../sentences/service.ts';

type Functions = Record<string, (language: Language, ...values: unknown[]) => unknown>;

// A feature brings its own work for the worker as service.ts in its folder. The first trees need only one of them.
const services = import.meta.glob<Functions>(['../*/service.ts', '!../sentences/service.ts']);
const fetched = new Map<string, object>([['sentences', sentences]]);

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

  async call(folder: string, name: string, values: unknown[]): Promise<unknown> {
    const asked = language;
    if (!fetched.has(folder)) fetched.set(folder, await services[`../${folder}/service.ts`]());
    return (fetched.get(folder) as Functions)[name](asked, ...values);
  },
};

export type WorkerApi = typeof api;

expose(api);
