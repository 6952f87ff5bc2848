import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readGrammar } from '../../src/cli/folder.ts';
import { Language } from '../../src/language.ts';
import { universal } from '../../src/universal/sentence.ts';

const source = readGrammar('de');
const german = new Language(source);

const rowsOf = (file) =>
  readFileSync(file, 'utf8')
    .split('\n')
    .filter((line) => line && !/^(#|group\t)/.test(line))
    .map((line) => line.split('\t'));

function verdictOf(sentence, language = german) {
  const { status, analyses } = language.parse(sentence);
  return status === 'fitted' ? 'fitted' : analyses[0].errors.length > 0 ? 'flagged' : 'clean';
}

function flagsOf(sentence) {
  const [{ errors, words }] = german.parse(sentence).analyses;
  return errors.map((flag) => [flag.name, ...flag.words.map((word) => words[word].form)].join(' '));
}

function headsOf(sentence) {
  const [{ dependencies, words }] = german.parse(sentence).analyses;
  return dependencies.map(({ head }, word) => `${words[word].form}>${words[head]?.form ?? ''}`);
}

test.each(rowsOf('tests/parser/sentences.tsv'))('%s: %s', (_, sentence, verdict, separated, subject, object) => {
  expect(verdict === 'not-clean' ? ['flagged', 'fitted'] : [verdict]).toContain(verdictOf(sentence));
  if (verdict !== 'clean') return;
  const parse = german.parse(sentence);
  const { words } = universal(german, parse, parse.analyses[0]);
  const forms = (relation) => words.filter((word) => word.relation.split(':')[0] === relation).map(({ form }) => form);
  expect(words.flatMap(({ lexeme }) => lexeme ?? []).join(' ')).toBe(separated);
  if (subject) expect(forms('nsubj')).toContain(subject);
  if (object) expect(forms('obj')).toContain(object);
});

test.each(['Zeig mir das Bild!', 'Probier den Käse!', 'Kommt bitte pünktlich!'])('%s is a command', (sentence) => {
  expect(german.parse(sentence).analyses[0].derivation.category).toBe('IMPR');
});

describe('separable prefixes', () => {
  test('are reached across an insertion', () => {
    const [{ words }] = german.parse('Sie rief, obwohl es spät war, ihre Mutter an.').analyses;
    expect(words[1].separated?.lexeme).toBe('anrufen');
  });

  test('are joined by VPwSepfix and by no other rule', () => {
    const without = new Language(source, { disable: ['VPwSepfix'] });
    expect(verdictOf('Hans fährt heute ab.', without)).toBe('fitted');
    expect(verdictOf('Hans ist heute abgefahren.', without)).toBe('clean');
  });

  test.each(['Er nimmt die Firma über.', 'Sie stützt den Plan unter.'])(
    'are not taken for postpositions: %s',
    (sentence) => {
      expect(verdictOf(sentence)).toBe('fitted');
      expect(verdictOf('Er schläft den Tag über.')).toBe('clean');
    },
  );

  test('make a guessed verb of a stem that does not list them', () => {
    const [{ words }] = german.parse('Er googelt morgen zurück.').analyses;
    expect(words[1].separated).toEqual({ lexeme: 'zurückgoogeln', prefix: 3, guessed: true });
  });
});

describe('error flags', () => {
  test.each([
    ['Die Kinder fährt im Zug ab.', 'SubjectVerb Kinder fährt'],
    ['Heute haben der Lehrer gefehlt.', 'SubjectVerb haben der Lehrer'],
    ['Er hat keinen Zeit.', 'DeterminerNoun keinen Zeit'],
    ['Als er war jung, reiste er viel.', 'VerbNotLast Als war'],
    ['Ich habe sich gestern verlaufen.', 'ReflexiveAgreement sich'],
    ['Gestern ich bin nach Ulm gefahren.', 'VerbNotSecond ich bin'],
    ['Er sagt, dass er fährt heute ab.', 'VerbNotLast dass fährt'],
    ['Sie hat den Arzt gerufen, die hier wohnt.', 'RelativeAgreement die'],
  ])('%s underlines the words at fault', (sentence, flag) => expect(flagsOf(sentence)).toEqual([flag]));

  test.each([
    'Ich gebe ihr Bescheid.',
    'Er spielt gern Klavier.',
    'Wir ziehen in eine Stadt um, die ich nicht kenne.',
    'Er lebt nach wie vor in Bonn.',
    'Des Weiteren fehlt ein Stuhl.',
    'Was für ein Vogel singt dort?',
    'Sie arbeitet bei starkem innerem Druck.',
    'Sie arbeitet bei starkem inneren Druck.',
    'Die Tür ist verschlossen.',
    'Ich bin am 2. März 2001 geboren.',
    'Ist das Zucker?',
    'Die Maus hat der Kater gefangen.',
  ])('spare the correct %s', (sentence) => expect(verdictOf(sentence)).toBe('clean'));

  test('tell nine in ten minimal pairs apart', () => {
    const pairs = rowsOf('tests/data/agreement-pairs.tsv');
    expect(pairs.filter(([, good]) => verdictOf(good) !== 'clean')).toEqual([]);
    expect(pairs.filter(([, , bad]) => verdictOf(bad) === 'clean').length).toBeLessThan(pairs.length / 10);
  });
});

describe('the dependency view', () => {
  test('hangs a comma on the phrase that it sets off from its head', () => {
    const heads = headsOf('Der Mann, der dort wohnt, schläft.');
    expect(heads.filter((pair) => /^[,.]/.test(pair))).toEqual([',>wohnt', ',>Mann', '.>schläft']);
  });

  test('hangs an extraposed relative clause on the noun that agrees with it', () => {
    expect(headsOf('Sie hat dem Mann ein Buch gegeben, der dort wartet.')).toContain('wartet>Mann');
  });

  test('gives the complements of an auxiliary to its fronted verb', () => {
    expect(headsOf('Gelesen hat sie das Buch.')).toEqual(expect.arrayContaining(['sie>Gelesen', 'Buch>Gelesen']));
  });
});

describe('the search', () => {
  test('offers both readings of an ambiguous sentence, subject first', () => {
    const { analyses } = german.parse('Die Mutter ruft die Tochter an.', { analyses: 10 });
    const subjects = analyses.map(
      ({ words, dependencies }) => words[dependencies.findIndex(({ role }) => role === 'Subject')].form,
    );
    expect([...new Set(subjects)]).toEqual(['Mutter', 'Tochter']);
  });

  test('gives the same tree whatever was parsed before, and while it is inspected', () => {
    const sentence = 'Die Stadt will die alte Brücke über den Fluss im kommenden Jahr für den Verkehr sperren.';
    const [first] = new Language(source).parse(sentence).analyses;
    expect(german.parse(sentence).analyses[0]).toEqual(first);
    expect(german.inspect(sentence).covers[0].score).toBe(first.score);
  });

  test('keeps the phrases that it found in a FITTED tree', () => {
    const [{ derivation }] = german.parse('der alte Mann mit dem Hut weil').analyses;
    expect(derivation.children.map(({ category, to }) => `${category} ${to}`)).toEqual(['NP 6', 'SCONJ 7']);
  });
});

test.each([
  ['Die Musik beruhigt das Baby.', 'Musik'],
  ['Die Nachricht überrascht die Chefin.', 'Nachricht'],
  ['Die Wunde untersucht die Ärztin.', 'Ärztin'],
])('where case does not tell, the meaning finds the subject of "%s"', (sentence, subject) => {
  const [{ words, dependencies }] = german.parse(sentence).analyses;
  expect(words[dependencies.findIndex(({ role }) => role === 'Subject')].form).toBe(subject);
});
