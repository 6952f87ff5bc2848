import type { Language } from '../../language.ts';
import type { WordGrammar } from '../../wordformation/grammar.ts';
import { readWordGrammar } from '../../wordformation/reader.ts';

export function terms(language: Language): WordGrammar['terms'] {
  return readWordGrammar(language.source.files).terms;
}
