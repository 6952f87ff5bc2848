import { type Attributes, pick, satisfies, unite } from '../../rules/attributes.ts';
import { byLemma, type Entry } from '../../morphology/entry.ts';
import type { Nouns } from './nouns.ts';
import type { Sources } from './sources.ts';

/** A Kilometerstein is no measure, but an Arbeitstag is a time. */
const FROM_HEAD = ['Human', 'Title', 'Time', 'Mass'];
const FROM_MASCULINE = ['Human', 'Title', 'Preps'];
/** A shorter last part is too often chance. */
const MIN_HEAD = 4;

/** Adds the attributes of the lines without a class. What an entry says itself wins. Reports the lines that fit none. */
export function annotate(entries: readonly Entry[], { notes, rules }: Sources): { entries: Entry[]; unused: string[] } {
  const notesOf = byLemma(notes);
  const simple = new Set(entries.flatMap(({ lemma, prefix }) => (prefix || !notesOf.has(lemma) ? [] : lemma)));
  const used = new Set<Entry>();
  const annotated = entries.map((entry) => {
    if (!notesOf.has(entry.lemma)) return entry;
    const own = { ...rules.combine(entry.classes).attributes, ...entry.attributes };
    let all: Attributes = {};
    for (const note of notesOf.get(entry.lemma)!) {
      const { Gender, ...added } = note.attributes;
      const sameVerb = !!note.prefix === !!entry.prefix || (!note.prefix && !simple.has(entry.lemma));
      if (note.category !== entry.category || !sameVerb || 'Proper' in own !== 'Proper' in added) continue;
      if (Gender && !satisfies(own, { Gender })) continue;
      all = unite(all, added);
      used.add(note);
    }
    return { ...entry, attributes: { ...all, ...entry.attributes } };
  });
  return { entries: annotated, unused: notes.flatMap((note) => (used.has(note) ? [] : note.lemma)) };
}

/** A compound denotes the kind of thing that its last part does, and a Lehrerin what a Lehrer does. */
export function inherit(entries: readonly Entry[], nouns: Nouns): Entry[] {
  const known = byLemma(entries.filter((entry) => nouns.isCommon(entry)));
  const attributesOf = (lemma: string, gender: string | undefined): Attributes => {
    const own = known.get(lemma)?.find((entry) => nouns.genderOf(entry) === gender)?.attributes ?? {};
    if (FROM_HEAD.some((name) => name in own)) return own;
    if (gender === 'Fem' && lemma.endsWith('in')) {
      const stem = lemma.slice(0, -2);
      const plain = stem
        .normalize('NFD')
        .replace(/\u0308(?!.*\u0308)/, '')
        .normalize('NFC');
      const masculine = [stem, `${stem}e`, plain, `${plain}e`].find((text) =>
        known.get(text)?.some((entry) => nouns.genderOf(entry) === 'Masc'),
      );
      if (masculine)
        return { Human: [], ...pick(attributesOf(masculine, 'Masc'), (name) => FROM_MASCULINE.includes(name)), ...own };
    }
    const head = nouns.headsOf(lemma, gender)[0]?.lemma ?? '';
    if (head.length < MIN_HEAD) return own;
    return { ...pick(attributesOf(head, gender), (name) => FROM_HEAD.includes(name)), ...own };
  };
  return entries.map((entry) => {
    const gender = nouns.isCommon(entry) ? nouns.genderOf(entry) : undefined;
    if (!gender) return entry;
    // A noun that has a feminine in -in names a person.
    const person = gender === 'Masc' && known.has(`${entry.lemma}in`) && entry.lemma.endsWith('er');
    const inherited = pick(attributesOf(entry.lemma, gender), (name) =>
      [...FROM_HEAD, ...FROM_MASCULINE].includes(name),
    );
    return { ...entry, attributes: { ...inherited, ...(person && { Human: [] }), ...entry.attributes } };
  });
}
