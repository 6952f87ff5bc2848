import { type Entry, plainEntry } from '../../morphology/entry.ts';
import type { Attributes } from '../../rules/attributes.ts';
import { capitalise } from '../../morphology/rewrite.ts';
import type { Nouns } from './nouns.ts';
import type { Packages } from './packages.ts';
import type { Sources } from './sources.ts';

/** For a name that is spelled like another word: Koch, Klein, Essen. */
const HOMOGRAPH_COST = 2;
/** A shorter last part, as in Irland, does not show that a place is a common noun. */
const MIN_FIRST_PART = 6;

export function namesOf(
  sources: Sources,
  packages: Packages,
  nouns: Nouns,
  isWord: (text: string) => boolean,
): Entry[] {
  const { declarations } = sources.dictionary;
  const names = new Map<string, Entry>();
  const add = (lemmas: Iterable<string>, agreement: string[], attributes: Attributes, name = 'name'): void => {
    const all = { ...attributes, Agr: declarations.expand(agreement) };
    for (const lemma of lemmas) {
      if (names.has(lemma) || lemma.length < 3 || sources.isSettled(lemma, 'NOUN', true)) continue;
      // In Switzerland, Grosse is also Große.
      const spellings = [lemma, lemma.replaceAll('ss', 'ß')];
      const cost = spellings.some((text) => nouns.entries.has(text) || isWord(text.toLowerCase())) ? HOMOGRAPH_COST : 0;
      names.set(lemma, plainEntry(lemma, 'NOUN', { classes: [name], attributes: all, cost }));
    }
  };
  const places = (gender: string): string[] =>
    [...sources.wiktionary(`place ${gender}`)].filter((lemma) => {
      const [head] = nouns.headsOf(lemma);
      const compound = head && (gender !== 'neuter' || lemma.length - head.lemma.length > MIN_FIRST_PART + 3);
      return !compound && packages.nouns.get(lemma)?.plurals.length !== 1;
    });
  const [women, men] = ['feminine', 'masculine'].map((gender) => sources.wiktionary(`first name ${gender}`));
  const first = { FirstName: [], Human: [] };
  add(
    [...women].filter((name) => men.has(name)),
    ['SgM', 'SgF'],
    first,
  );
  add(women, ['SgF'], { ...first, Gender: ['Fem'] });
  add(men, ['SgM'], { ...first, Gender: ['Masc'] });
  add([...places('neuter'), ...nouns.places], ['SgN'], { Place: [], Gender: ['Neut'] });
  add(packages.firstNames.map(capitalise), ['SgM', 'SgF'], first);
  add(places('feminine'), ['SgF'], { Place: [], Gender: ['Fem'] });
  add(places('masculine'), ['SgM'], { Place: [], Gender: ['Masc'] });
  add(places('plural'), ['AnyAgr'], { Place: [], Proper: [] }, 'fixed');
  add([...sources.wiktionary('surname'), ...packages.surnames.map(capitalise)], ['SgM', 'SgF'], { Human: [] });
  return [...names.values()];
}

/** A written name yields to a common noun that a line describes: der König is first of all a king. */
export function yielding(written: readonly Entry[], nouns: Nouns): Entry[] {
  return written.map((entry) =>
    entry.classes.includes('name') && nouns.noted.has(entry.lemma)
      ? { ...entry, cost: Math.max(entry.cost, 1) }
      : entry,
  );
}
