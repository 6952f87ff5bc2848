import type { Language } from '../language.ts';
import { type Periphrasis, periphrasesOf } from '../morphology/periphrasis.ts';
import type { Reading } from '../morphology/reading.ts';
import type { Parse, Word } from '../trees/analysis.ts';

/** A long sentence has many verbs and many prepositions, and the pairs multiply. */
const MAX_ALTERNATIVES = 12;

export interface AlternativeWord {
  readonly form: string;
  readonly lemma: string;
  readonly category: string;
  /** What was written, where a rule has made this word of it: "hört … auf", "aufzuhören". */
  readonly from?: string;
}

/** A sentence as a string of words, as in (5) and (6) of ten Hacken & Bopp. */
export interface Alternative {
  readonly words: readonly AlternativeWord[];
  /** The periphrastic rules that it takes. */
  readonly rules: readonly string[];
  /** Whether the parser's best analysis joins just these verbs and prefixes. */
  readonly chosen: boolean;
}

export interface Alternatives {
  readonly status: Parse['status'];
  readonly alternatives: readonly Alternative[];
}

/**
 * One alternative for each pair that a periphrastic rule can join, and one that joins nothing. The parser does not
 * use them: it only says which it agrees with, and which reading the other words have.
 */
export function alternativesOf(language: Language, sentence: string): Alternatives {
  const { morphology } = language;
  const { tokens, status, analyses } = language.parse(sentence);
  const { words } = analyses[0];
  const lattice = morphology.lattice(tokens);
  const pairs = periphrasesOf(morphology.dictionary, lattice);
  const flag = morphology.dictionary.separable?.formation.prefix ?? '';

  const chosen = words.flatMap((word): Periphrasis[] => {
    if (!word.separated) return [];
    const { lexeme, prefix } = word.separated;
    const [verb, other] = [word.token, words[prefix].token];
    const listed = pairs.find((pair) => pair.verb === verb && pair.prefix === other && pair.reading.lemma === lexeme);
    const form = (words[prefix].form + word.form).toLowerCase();
    return [listed ?? { rule: '', verb, prefix: other, form, reading: { ...word, lemma: lexeme, cost: 0 } }];
  });

  /** A prefix that is left standing is read as whatever else it can be. */
  const unjoined = (word: Word): Pick<Reading, 'lemma' | 'category'> => {
    if (!(flag in word.attributes)) return word;
    const readings = lattice.arcs.flatMap((arc) => (arc.token === word.token ? arc.readings : []));
    return readings.find(({ attributes }) => !(flag in attributes)) ?? word;
  };
  const build = (joined: readonly Periphrasis[]): Alternative => ({
    words: words.flatMap((word): AlternativeWord[] => {
      if (joined.some(({ prefix }) => prefix === word.token)) return [];
      const parts = words.filter(({ token }) => token === word.token);
      const pair = word === parts[0] ? joined.find(({ verb }) => verb === word.token) : undefined;
      const { lemma, category } = pair?.reading ?? unjoined(word);
      if (!pair)
        return [{ form: word.form, lemma, category, from: parts.length > 1 ? tokens[word.token].form : undefined }];
      const from = [pair.verb, pair.prefix]
        .sort((a, b) => a - b)
        .map((token) => tokens[token].form)
        .join(' … ');
      return [{ form: pair.form, lemma, category, from }];
    }),
    rules: [...new Set(joined.flatMap(({ rule }) => rule || []))],
    chosen: status === 'complete' && joined.length === chosen.length && joined.every((pair) => chosen.includes(pair)),
  });
  const singles = pairs.filter((pair) => chosen.length !== 1 || pair !== chosen[0]).map((pair) => [pair]);
  const joinings = [...(chosen.length > 0 ? [chosen] : []), ...singles].slice(0, MAX_ALTERNATIVES - 1);
  return { status, alternatives: [...joinings, []].map(build) };
}
