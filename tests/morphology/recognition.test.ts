import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadLanguage } from '../../src/cli/load.ts';
import { Morphology } from '../../src/morphology/morphology.ts';
import { alternativesOf } from '../../src/lookup/periphrases.ts';

const language = loadLanguage({ grammar: 'de' });
const { morphology, source } = language;
const readings = (word) => morphology.recognise(word).readings;
const genders = (word) =>
  [...new Set(readings(word).flatMap(({ lemma, attributes }) => (lemma === word && attributes.Gender) || []))]
    .sort()
    .join();

test.each([
  ['Tag', 'Masc'],
  ['Laden', 'Masc'],
  ['Ebene', 'Fem'],
  ['Liebe', 'Fem'],
  ['Kaffee', 'Masc'],
  ['Leiter', 'Fem,Masc'],
  ['Steuer', 'Fem,Neut'],
  ['Teil', 'Masc,Neut'],
])('%s has its genders and no other', (word, expected) => expect(genders(word)).toBe(expected));

test.each([
  ['schuf', 'schaffen VERB listed'],
  ['schaffte', 'schaffen VERB listed'],
  ['gib', 'geben VERB listed'],
  ['wußte', 'wissen VERB listed'],
  ['Strasse', 'Straße NOUN listed'],
  ['Grosse', 'groß ADJ listed'],
  ['Revoluzion', 'Revolution NOUN listed'],
  ['Haeuser', 'Haus NOUN listed'],
  ['Pass', 'Pass NOUN listed'],
  ['neusten', 'neu ADJ listed'],
  ['gelesene', 'gelesen ADJ listed'],
  ['Angestellter', 'Angestellte NOUN listed'],
  ['Abfahren', 'Abfahren NOUN listed'],
  ['einundzwanzigsten', 'einundzwanzigst ADJ listed'],
  ['dreihundertzwölf', 'dreihundertzwölf NUM listed'],
  ['Berlins', 'Berlin NOUN listed'],
  ['.', '. CHAR listed'],
  ['zurückgegoogelt', 'zurückgoogeln VERB guessed'],
  ['Xylbrandt', 'Xylbrandt NOUN guessed'],
  ['moabitische', 'moabitisch ADJ guessed'],
])('%s is first of all %s', (word, expected) => {
  const [{ lemma, category, origin }] = readings(word);
  expect(`${lemma} ${category} ${origin}`).toBe(expected);
});

test.each([
  ['übersetzen', [true, false]],
  ['umfahren', [true, false]],
  ['teilnehmen', [true]],
  ['stattfinden', [true]],
  ['unterstützen', [false]],
  ['antworten', [false]],
])('%s is separable: %j', (lemma, expected) => {
  expect(morphology.entries(lemma).map(({ prefix }) => !!prefix)).toEqual(expected);
});

test.each([
  ['aufzuhören', 'zu aufhören'],
  ['hinzuzufügen', 'zu hinzufügen'],
  ['im', 'in dem'],
  ['zum', 'zu dem'],
  ["geht's", 'gehen es'],
])('the clitic rules take %s apart', (word, expected) => {
  const [parts] = morphology.recognise(word).splits;
  expect(
    parts.map(({ form, readings }) => (readings[0].category === 'VERB' ? readings[0].lemma : form)).join(' '),
  ).toBe(expected);
});

test('the unsplit word stays in the lattice beside its parts', () => {
  const own = new Morphology({ ...source, files: { ...source.files, 'lexicon/mine.lex': '[ADV]\nam' } });
  const { arcs } = own.lattice(language.tokenizer.tokenize('am'));
  expect(arcs.map(({ from, to, form }) => `${from}${form}${to}`).sort()).toEqual(['0am2', '0an1', '1dem2']);
});

test('any text has a path through the lattice', () => {
  const property = fc.property(fc.string({ unit: 'binary', maxLength: 12 }), (text) => {
    const { size, arcs } = morphology.lattice(language.tokenizer.tokenize(text));
    const reached = new Set([0]);
    for (const { from, to, readings } of arcs) if (reached.has(from) && readings.length > 0) reached.add(to);
    expect(reached).toContain(size);
  });
  fc.assert(property, { numRuns: 300, seed: 1 });
});

test('the dictionary is at most 1 MB over the wire', () => {
  expect(gzipSync(source.binaries['dictionary.bin']).length).toBeLessThan(1e6);
});

describe('the alternatives of ten Hacken & Bopp', () => {
  const offered = (sentence) =>
    alternativesOf(language, sentence).alternatives.map(
      ({ words, chosen }) => words.map(({ lemma }) => lemma).join(' ') + (chosen ? ' ✓' : ''),
    );

  test('(5a) and (5b)', () => {
    expect(offered('Claudia hört jetzt auf')).toEqual(['Claudia aufhören jetzt ✓', 'Claudia hören jetzt auf']);
  });

  test('both for (4), where the parser takes the preposition', () => {
    expect(offered('Der Hund hört auf den Namen Wurzel')).toEqual([
      'der Hund aufhören der Name Wurzel',
      'der Hund hören auf der Name Wurzel ✓',
    ]);
  });

  test('only (6)', () => expect(offered('Daniel versucht aufzuhören')).toEqual(['Daniel versuchen zu aufhören ✓']));

  test('a prefix does not join a verb that follows it', () => {
    expect(offered('Auf dem Berg hört er nichts')).toHaveLength(1);
  });
});

describe('edited files', () => {
  const edited = (file, text) => new Morphology({ ...source, files: { ...source.files, [file]: text } });

  test('a new separable verb inflects like its stem, which keeps its other prefixes', () => {
    const own = edited('lexicon/mine.lex', '[VERB]\nquer|singen\n');
    expect(own.generate('quersingen', { Vform: ['Ptcp'] })).toBe('quergesungen');
    expect(own.listed('sang')[0].attributes.Vptc).toEqual(expect.arrayContaining(['quer', 'vor']));
  });

  test.each([
    ['lexicon/mine.lex', 'Haus', /^lexicon\/mine.lex:1:1: Put a heading/],
    [
      'lexicon/mine.lex',
      '[NOUN]\n\nHaus : class=nueter',
      /^lexicon\/mine.lex:3:8: There is no inflection class "nueter"/,
    ],
    ['lexicon/mine.lex', '[NOUN]\nHaus : Agr=Nomm', /^lexicon\/mine.lex:2:8: Nomm is not a value of Agr/],
    ['lexicon/mine.lex', '[NOUN]\nab|fahrt', /^lexicon\/mine.lex:2:1: Only a VERB/],
    ['morphology/inflection2.txt', 'class odd NOUN\n  <stem>s', /^morphology\/inflection2.txt:2:3: No stem "stem"/],
    ['morphology/clitics.txt', '[always]\nim in dem', /^morphology\/clitics.txt:2:4: Expected " = "/],
    ['morphology/guesses.lex', '[NOUN]\n/(/', /^morphology\/guesses.lex:2:1: Invalid regular expression/],
  ])('a fault in %s has its line: %j', (file, text, message) => {
    expect(() => edited(file, text)).toThrow(message);
  });

  test('a cut-off dictionary is refused', () => {
    const binaries = { 'dictionary.bin': source.binaries['dictionary.bin'].subarray(0, 5000) };
    expect(() => new Morphology({ ...source, binaries })).toThrow(/damaged/);
  });
});

test('a name does not hide the adjective that is used as a noun', () => {
  expect(readings('Große').flatMap(({ attributes }) => (attributes.Nominalised ? attributes.Weak : []))).toContain(
    'NomM',
  );
});
