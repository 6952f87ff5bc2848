// The compounds that running text attests. Each is a copy of its last part, as it would be if it were taken apart.
import { byLemma, type Entry, plainEntry } from '../../morphology/entry.ts';
import { stemsOf } from '../../morphology/inflection.ts';
import { capitalise, decapitalise } from '../../morphology/rewrite.ts';
import { pick } from '../../rules/attributes.ts';
import type { Nouns } from './nouns.ts';
import type { Sources } from './sources.ts';

/** A heading of the list: the gender or a dash, and the frequency. */
const HEADING = /^compound (\S+) (\d+)$/;
export const NO_GENDER = '-';
/** True of the last part alone. */
const DROPPED = ['Month', 'Ordinal', 'Year', 'Solitary', 'Deverbal'];
const ACTIVITY_COST = 2.5;

/** The entry of the compound that ends with a noun. */
export function joinedTo(front: string, head: Entry): Entry {
  const joined = (stem: string): string =>
    stem === '-' ? stem : front + (front.endsWith('-') ? stem : decapitalise(stem));
  const stems = Object.fromEntries(Object.entries(head.stems).map(([name, stem]) => [name, joined(stem)]));
  return plainEntry(joined(head.lemma), head.category, { classes: head.classes, stems });
}

export function attestedCompounds(entries: readonly Entry[], nouns: Nouns, sources: Sources): Entry[] {
  const listed = byLemma(entries.filter((entry) => nouns.isCommon(entry)));
  return [...sources.text].flatMap(([heading, words]) => {
    const [, gender, frequency] = HEADING.exec(heading) ?? [];
    return [...(gender ? words : [])].flatMap((word) => {
      const [front, last] = word.split('|');
      if (listed.has(front + last) || sources.isSettled(front + last, 'NOUN')) return [];
      const heads =
        listed.get(capitalise(last))?.filter((head) => (nouns.genderOf(head) ?? NO_GENDER) === gender) ?? [];
      const cheapest = Math.min(...heads.map(({ cost }) => cost));
      return heads
        .filter(({ cost }) => cost === cheapest)
        .map((head) => ({
          ...joinedTo(front, head),
          attributes: pick(head.attributes, (name) => !DROPPED.includes(name)),
          frequency: Number(frequency),
        }));
    });
  });
}

/** "Blutspende" is listed, and so "das Blutspenden" would not be taken apart. */
export function activities(entries: readonly Entry[], { rules }: Sources): Entry[] {
  const heads = entries.flatMap(({ lemma, attributes }) => (attributes.Deverbal ? decapitalise(lemma) : []));
  const ending = new RegExp(`^\\p{Lu}\\p{Ll}{2,}(?:${heads.join('|') || '(?!)'})$`, 'u');
  return entries.flatMap((entry) => {
    const plural = entry.category === 'NOUN' && ending.test(entry.lemma) && stemsOf(rules, entry).get('dative');
    return plural ? plainEntry(plural, entry.category, { classes: ['infinitive'], cost: ACTIVITY_COST }) : [];
  });
}
