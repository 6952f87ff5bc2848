import { setFlagsFromString } from 'node:v8';
import { Language } from '../language.ts';
import { readGrammar } from './folder.ts';
import type { GrammarOptions } from './options.ts';

// Left alone, the V8 of Node 20 optimises so much code that is barely warm that this takes as long as parsing a few
// hundred sentences, and the chart waits its turn. Later versions have a cheaper tier, and other flags.
if (process.versions.v8.startsWith('11.3.')) {
  setFlagsFromString('--interrupt-budget=200000');
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=300');
}

export function loadLanguage({ grammar, disable }: GrammarOptions): Language {
  return new Language(readGrammar(grammar), { disable });
}
