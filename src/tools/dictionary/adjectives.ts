import { type Entry, plainEntry } from '../../morphology/entry.ts';
import { Guesses } from '../../morphology/guesses.ts';
import { decapitalise } from '../../morphology/rewrite.ts';
import type { Packages } from './packages.ts';
import type { Sources } from './sources.ts';

const ADJ = 'ADJ';

/** The packaged adjectives without the participles, which their verbs give, unless Wiktionary lists them. */
export function adjectivesOf(sources: Sources, packages: Packages, participles: ReadonlySet<string>): Entry[] {
  const { dictionary } = sources;
  const guesses = new Guesses(sources.files, dictionary);
  const noted = sources.notes.flatMap(({ lemma, category }) => (category === ADJ ? lemma : []));
  const packaged = [...packages.adjectives].filter((lemma) => !participles.has(lemma.replaceAll('ß', 'ss')));
  // The name of a language is also an adjective: ins Klingonische.
  const languages = [...packages.nouns.keys(), ...sources.wiktionary('noun neuter')]
    .filter((lemma) => /^\p{Lu}\p{Ll}{3,}isch$/u.test(lemma) && !/(?:[ft]|gem|fle)isch$/.test(lemma))
    .map(decapitalise);
  const lemmas = new Set([
    ...packaged,
    ...languages,
    ...sources.wiktionary('adjective'),
    ...sources.attested('adjective'),
    ...noted,
  ]);
  const isWritten = (lemma: string): boolean => sources.isSettled(lemma, ADJ);
  return [...lemmas].flatMap((lemma) => {
    if (
      isWritten(lemma) ||
      guesses.forms(lemma, 'always').length > 0 ||
      guesses.forms(`${lemma}e`, 'always').length > 0
    )
      return [];
    // Wiktionary lists an adjective that has no bare form with an ending, and the packages keep old spellings.
    if (
      lemma.endsWith('e') &&
      (isWritten(lemma.slice(0, -1)) || lemmas.has(lemma.slice(0, -1))) &&
      !packages.adjectives.has(lemma)
    )
      return [];
    if (lemma.includes('ß') && lemmas.has(lemma.replaceAll('ß', 'ss'))) return [];
    if (dictionary.forms(lemma).some(({ category }) => category === 'DET' || category === 'PRON')) return [];
    return sources.regular(lemma, ADJ) ?? [];
  });
}

/** Wiktionary's adverbs, where the word is neither a function word nor an adjective, which can be an adverb anyway. */
export function adverbsOf(sources: Sources, isAdjective: (lemma: string) => boolean): Entry[] {
  const noted = sources.notes.flatMap(({ lemma, category }) => (category === 'ADV' ? lemma : []));
  return [...new Set([...sources.wiktionary('adverb'), ...noted])]
    .filter(
      (lemma) =>
        !isAdjective(lemma) && !sources.isSettled(lemma, 'ADV') && sources.dictionary.forms(lemma).length === 0,
    )
    .map((lemma) => plainEntry(lemma, 'ADV', { attributes: { Tag: ['ADV'] } }));
}
