import type { Language } from '../../language.ts';
import { type Paradigm, paradigmsOf } from '../../lookup/paradigm.ts';
import { alternativesOf } from '../../lookup/periphrases.ts';
import { type PrefixReport, prefixReport, readVerbList } from '../../lookup/prefix-report.ts';
import { type FoundReading, type Lookup, lookUp } from '../../lookup/word.ts';
import type { Reading } from '../../morphology/reading.ts';
import { completed, tagsOfReading } from '../../universal/sentence.ts';
import type { WordGrammar } from '../../wordformation/grammar.ts';
import { readWordGrammar } from '../../wordformation/reader.ts';

export const alternatives = alternativesOf;

export interface Article extends Lookup {
  /** Those of its readings, in their order. A name has none where the word is more likely a common noun. */
  readonly paradigms: readonly Paradigm[];
}

export function article(language: Language, word: string): Article {
  const lookup = lookUp(language, word);
  const readings = [...lookup.readings, ...lookup.splits.flat(2)];
  // A lemma need not be a form itself.
  const asked = new Map(readings.map(({ lemma, form }) => [lemma, form]));
  const paradigms = [...asked].flatMap(([lemma, form]) =>
    paradigmsOf(language, lemma, form).filter(
      ({ category, forms }) =>
        new Set(forms.map(({ text }) => text)).size > 1 &&
        readings.some((reading) => reading.lemma === lemma && reading.category === category),
    ),
  );
  const isName = (reading: Reading): boolean => tagsOfReading(language, reading, reading.lemma)[0]?.upos === 'PROPN';
  const isOvershadowed = (paradigm: Paradigm): boolean =>
    isName({ ...paradigm, cost: 0 }) && !isName(readings.find(({ category }) => category === paradigm.category)!);
  return { ...lookup, paradigms: paradigms.filter((paradigm) => !isOvershadowed(paradigm)) };
}

/** A reading after the word rules, with the features of Universal Dependencies for each form that it can be. */
export interface Tagged {
  readonly word: ReturnType<typeof completed>;
  readonly features: readonly string[];
}

export function tag(language: Language, readings: readonly FoundReading[]): Tagged[] {
  return readings.map((reading) => ({
    word: completed(language, reading, reading.form),
    features: tagsOfReading(language, reading, reading.form).map(({ feats }) => feats),
  }));
}

export function formationTerms(language: Language): WordGrammar['terms'] {
  return readWordGrammar(language.source.files).terms;
}

/** Without a list, for the dictionary's separable verbs. `name` is what an error calls the list. */
export function prefixes({ morphology, source }: Language, list: string | undefined, name: string): PrefixReport {
  return prefixReport(morphology.dictionary, source.files, list === undefined ? undefined : readVerbList(list, name));
}
