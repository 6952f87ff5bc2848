import { Language } from '../language.ts';
import { readGrammar } from './folder.ts';
import type { GrammarOptions } from './options.ts';

export function loadLanguage({ grammar, disable }: GrammarOptions): Language {
  return new Language(readGrammar(grammar), { disable });
}
