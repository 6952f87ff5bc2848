// Finds the words that the other sources lack in running text with one sentence a line, and prints them:
//   npx tsx src/tools/dictionary/from-text.ts FILE.txt.gz… > from-text.txt, and move that to grammar/de/lexicon/sources
// The texts for children and of everyday speech are named twice, so that their words count double.
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { readGrammar } from '../../cli/folder.ts';
import { MAX_FREQUENCY } from '../../morphology/entry.ts';
import { inflect } from '../../morphology/inflection.ts';
import { Morphology } from '../../morphology/morphology.ts';
import type { Reading } from '../../morphology/reading.ts';
import { tablesOf } from '../../wordformation/tables.ts';
import { WordFormation } from '../../wordformation/word-formation.ts';
import { compile } from './compile.ts';
import { NO_GENDER } from './compounds.ts';
import { encodeDictionary } from './encode.ts';
import { MIN_COUNT, type Noun, nounsIn } from './noun-evidence.ts';
import { occurrencesIn, recurring } from './occurrences.ts';
import { readPackages } from './packages.ts';
import { FROM_TEXT, readSourceFiles, Sources } from './sources.ts';
import { formatWordLists } from './word-lists.ts';

const CREDIT = `# Words and frequencies from the German Wikipedia, the Klexikon and the MiniKlexikon, by their contributors (CC BY-SA),
# and from the texts of Thorsten-Voice (CC0). A bar stands before a compound's last part, and a number is a frequency.
# Written by src/tools/dictionary/from-text.ts; put corrections into the .lex files beside it.
`;
const GENDERS = { Masc: 'masculine', Fem: 'feminine', Neut: 'neuter' } as Record<string, string>;
/** In 14 million words, a word of the frequency 0 occurs about this often. */
const UNIT = 4;
/** About one in so many nouns follows a determiner. */
const PER_DETERMINER = 2.5;
/** A lower frequency tells too little to be worth its bytes. */
const MIN_FREQUENCY = 3;
/** A word that follows a determiner less often than this is likely a name. */
const NAME_SHARE = 0.25;

const sources = new Sources({ ...readSourceFiles('grammar/de'), [FROM_TEXT]: '' });
const { entries } = compile(sources, readPackages());
const grammar = readGrammar('de');
const binaries = { ...grammar.binaries, 'dictionary.bin': encodeDictionary(entries, sources.rules) };
const tables = tablesOf(grammar)();
const morphology = new Morphology({ ...grammar, binaries }, ({ dictionary }) => {
  const formation = new WordFormation(tables, dictionary);
  return (form) => formation.derive(form);
});
const { dictionary } = morphology;
const lines = process.argv.slice(2).flatMap((file) => gunzipSync(readFileSync(file)).toString().split('\n'));
const occurrences = occurrencesIn(lines, morphology);
const { counts, determined, agreement } = occurrences;
const nouns = nounsIn(occurrences, morphology, tables);

const explained = new Set(nouns.map(({ lemma }) => lemma));

const lists = new Map<string, string[]>();
const add = (heading: string, word: string): void =>
  void (lists.get(heading) ?? lists.set(heading, []).get(heading)!).push(word);
const frequencyOf = (count: number): number =>
  Math.min(MAX_FREQUENCY, Math.max(0, Math.round(Math.log2(count / UNIT))));

/** Several times in the text, and once after a determiner that agrees: neither a slip nor a name. */
function addDerivedNoun({ lemma, gender, cut, determined, count, nameLike }: Noun): void {
  if (determined < 0.8 || count < MIN_COUNT - 0.2 || dictionary.simple(lemma).length > 0) return;
  if (nameLike && determined < count * NAME_SHARE) return;
  const frequency = frequencyOf(count) < MIN_FREQUENCY ? 0 : frequencyOf(count);
  if (cut) add(`compound ${gender || NO_GENDER} ${frequency}`, `${lemma.slice(0, cut)}|${lemma.slice(cut)}`);
  else if (gender) add(`noun ${GENDERS[gender]}`, lemma);
}

/** The lists of frequencies have no capitals, so they count "matt" and the name Matt for the noun as well. */
function correctFrequencies(): void {
  const totals = new Map<string, number>();
  // A noun counts with the compounds that end with it, since its frequency also prices it as a part.
  for (const { family, determined } of nouns.filter(({ listed, cut }) => listed || cut)) {
    const [lemma] = family.split(' ');
    totals.set(lemma, (totals.get(lemma) ?? 0) + determined * PER_DETERMINER);
  }
  for (const [lemma, total] of totals) {
    const isOwn = ({ category, classes }: (typeof entries)[number]): boolean =>
      category === 'NOUN' && classes.length > 0 && !classes.includes('name');
    const listed = dictionary.simple(lemma).find(isOwn)?.frequency;
    const confounded = dictionary.forms(lemma).some(({ entry }) => !isOwn(entry));
    const counted = frequencyOf(total);
    if (listed === undefined) continue;
    if (counted > Math.max(MIN_FREQUENCY, listed + 2)) add(`frequency ${counted - 1}`, lemma);
    else if (confounded && counted + 3 < listed) add(`frequency ${counted + 3}`, lemma);
  }
}

/** A word without parts that follows "ein", and whose determiners show one gender. */
function addSimpleNoun(form: string, determiners: ReadonlyMap<string, number>): void {
  const pairs = [...determiners];
  const total = pairs.reduce((sum, [, count]) => sum + count, 0);
  if (total < 4 || total < counts.get(form)! * NAME_SHARE || !pairs.some(([word]) => /^eine?$/.test(word))) return;
  if (explained.has(form) || morphology.recognise(form).readings.some(({ origin }) => origin !== 'guessed')) return;
  const shares = Object.keys(GENDERS).map((gender) => {
    const fits = (word: string): boolean => agreement(word).some((value) => value.endsWith(gender[0]));
    return { gender, share: pairs.reduce((sum, [word, count]) => sum + (fits(word) ? count : 0), 0) / total };
  });
  const [best, second] = shares.sort((a, b) => b.share - a.share);
  if (best.share < 0.85 || best.share - second.share < 0.15 || /(?:en|[^aeiousr]s)$/.test(form)) return;
  // "der Südstaatler" may be a plural.
  if (best.gender === 'Fem' && form.endsWith('er')) return;
  add(`noun ${GENDERS[best.gender]}`, form);
  const isPlural = (word: string): boolean => !!determined.get(word)?.has('die');
  if (isPlural(`${form}s`) && !isPlural(`${form}e`)) add('plural-s', form);
  else if (isPlural(`${form}en`) && !isPlural(`${form}e`) && !/(?:or|in)$/.test(form)) add('plural-en', form);
}

/** Adjectives and verbs, by how many of their forms occur. */
function addInflected(): void {
  const found = new Map<string, { reading: Reading; forms: Set<string> }>();
  for (const form of recurring(occurrences, MIN_COUNT)) {
    if (form.length < 6 || form !== form.toLowerCase()) continue;
    const { readings, splits } = morphology.recognise(form);
    if (splits.length > 0 || readings.some(({ origin }) => origin === 'listed')) continue;
    for (const reading of readings) {
      const key = `${reading.lemma} ${reading.category}`;
      if (!reading.attributes.Participial)
        (found.get(key) ?? found.set(key, { reading, forms: new Set() }).get(key)!).forms.add(form);
    }
  }
  for (const { reading, forms } of found.values()) {
    const { lemma, category, origin, cost } = reading;
    const regular = /^(?:ADJ|VERB)$/.test(category) && forms.size > 1 && sources.regular(lemma, category);
    if (!regular || dictionary.forms(lemma).length > 0) continue;
    const own = new Set(inflect(sources.rules, regular).map(({ text }) => text));
    const attested = [...forms].filter((form) => own.has(form)).length;
    if (category === 'ADJ' && !/(?:nd|[^afh]t|en|er)$/.test(lemma)) {
      if (origin === 'derived' ? attested > 1 : attested > 2 && cost < 2) add('adjective', lemma);
    } else if (category === 'VERB' && forms.has(lemma) && attested > 2) {
      const prefix = dictionary.prefixes(lemma).at(0)?.lemma;
      if (prefix && counts.has(`${prefix}zu${lemma.slice(prefix.length)}`)) add('separable', lemma);
      else if (!prefix && [...forms].some((form) => own.has(form) && /te?$/.test(form))) add('verb', lemma);
    }
  }
}

nouns.filter(({ listed }) => !listed).forEach(addDerivedNoun);
correctFrequencies();
determined.forEach((determiners, form) => addSimpleNoun(form, determiners));
addInflected();
process.stdout.write(CREDIT + formatWordLists(lists));
