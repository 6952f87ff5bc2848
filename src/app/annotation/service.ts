import { toConllu } from '../../formats/conllu.ts';
import type { Language } from '../../language.ts';
import type { Analysis, Parse } from '../../trees/analysis.ts';
import { universal, type UniversalWord } from '../../universal/sentence.ts';

export function annotate(language: Language, parse: Parse, analysis: Analysis): readonly UniversalWord[] {
  return universal(language, parse, analysis).words;
}

export function conllu(language: Language, parse: Parse, analysis: Analysis, id: number): string {
  return toConllu(language, parse, analysis, id);
}
