import { expose } from 'comlink';
import { GrammarError } from '../errors/errors.ts';
import { Language } from '../language.ts';
import { reusable } from '../workbench/reuse.ts';
import type { WorkerApi } from './engine/protocol.ts';
import * as parsing from './parsing/service.ts';

type Functions = Record<string, (language: Language, ...values: unknown[]) => unknown>;

// A feature brings its own work for the worker as service.ts in its folder. The first trees need only one of them.
const services = import.meta.glob<Functions>(['./*/service.ts', '!./parsing/service.ts']);
const fetched = new Map<string, object>([['parsing', parsing]]);

let language: Language;

const api: WorkerApi = {
  load(source, options) {
    try {
      language = new Language(source, options, language && reusable(language, source, options.disable));
      return { glossary: language.glossary };
    } catch (error) {
      if (error instanceof GrammarError) return { problems: error.problems };
      throw error;
    }
  },

  async call(folder, name, values) {
    const asked = language;
    if (!fetched.has(folder)) fetched.set(folder, await services[`./${folder}/service.ts`]());
    return (fetched.get(folder) as Functions)[name](asked, ...values);
  },
};

expose(api);
