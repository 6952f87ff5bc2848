import { describe, expect, test } from 'vitest';
import { loadLanguage } from '../../src/cli/load.ts';
import { plainEntry } from '../../src/morphology/entry.ts';
import { classify, decide, PREFIXES_FILE, readDecisions } from '../../src/morphology/prefix-classes.ts';
import { linkSeparableVerbs } from '../../src/morphology/separable.ts';
import { barred, prefixReport, readVerbList } from '../../src/lookup/prefix-report.ts';

// As much of the dictionary of Gamon & Reutter as their examples presuppose.
const VERBS = 'geben stellen klären erklären teilen eilen liegen leiben aufführen'.split(' ');
const WORDS = 'anheim bereit bereiter vier viert ur'.split(' ');
const premises = {
  common: new Set(['an', 'auf', 'aus', 'ein']),
  isVerb: (text) => VERBS.includes(text),
  isWord: (text) => WORDS.includes(text),
};
const decisions = (text) => readDecisions({ [PREFIXES_FILE]: `[common]\nan auf aus ein\n${text}` });

describe('step 1', () => {
  test.each([
    ['angeben', 'S1 an|geben'],
    ['anheimstellen', 'S2 anheim|stellen'],
    ['bereiterklären', 'S2 bereiter|klären bereit|erklären'],
    ['vierteilen', 'S2 viert|eilen vier|teilen'],
    ['uraufführen', 'S2 ur|aufführen'],
    ['brachliegen', 'S3 brach|liegen'],
    ['ausixen', 'S4 aus|ixen'],
    ['einverleiben', 'S5 einver|leiben ein|verleiben'],
    ['frühstücken', 'S6'],
  ])('%s', (verb, expected) => {
    const { set, splits } = classify(verb, premises);
    expect([set, ...splits.map(barred)].join(' ')).toBe(expected);
  });

  test('S1 takes priority', () => {
    const { set, splits } = classify('anerklären', { ...premises, isWord: (text) => text === 'aner' });
    expect([set, ...splits.map(barred)]).toEqual(['S1', 'an|erklären']);
  });

  test.each([
    ['angeben', '', 'an|geben'],
    ['brachliegen', '', undefined],
    ['brachliegen', '[prefixes]\nbrach', 'brach|liegen'],
    ['ausixen', '[stems]\nixen', 'aus|ixen'],
    ['vierteilen', '[prefixes]\nvier viert', undefined],
    ['vierteilen', '[splits]\nvier|teilen', 'vier|teilen'],
    ['uraufführen', '[prefixes]\nur\n[inseparable]\nuraufführen', undefined],
  ])('the review of %s with %j', (verb, text, expected) => {
    const split = decide(classify(verb, premises), decisions(text));
    expect(split && barred(split)).toBe(expected);
  });

  test('a malformed decision has its line', () => {
    expect(() => decisions('[splits]\nvierteilen')).toThrow('lexicon/prefixes.txt:4:1: Expected prefix|stem.');
  });
});

const { morphology, source } = loadLanguage({ grammar: 'de' });
const { dictionary } = morphology;

test('step 2 gives each prefix a verb sense and each stem its prefixes', () => {
  const stems = ['geben', 'stellen'].map((lemma) => plainEntry(lemma, 'VERB', { classes: ['weak'] }));
  const verbs = ['an|geben', 'anheim|stellen', 'an|stellen', 'auf|stellen', 'aus|ixen'].map((verb) =>
    plainEntry(verb.replace('|', ''), 'VERB', { prefix: verb.split('|')[0] }),
  );
  const existing = (lemma) => stems.filter((stem) => stem.lemma === lemma);
  const { added, replaced } = linkSeparableVerbs(dictionary.separable.formation, verbs, existing);
  const flagged = (flag) => added.filter(({ attributes }) => flag in attributes);
  expect(flagged('Sepfix').map(({ lemma }) => lemma)).toEqual(['an', 'anheim', 'auf', 'aus']);
  expect(stems.map((stem) => replaced.get(stem).attributes.Vptc)).toEqual([['an'], ['an', 'anheim', 'auf']]);
  expect(flagged('Bound')).toMatchObject([{ lemma: 'ixen', attributes: { Vptc: ['aus'] } }]);
});

test('in the built dictionary every separable verb has a stem that lists its prefix, and a prefix that is a verb', () => {
  const { verbs, counts } = prefixReport(dictionary, source.files);
  const unlinked = verbs.filter(
    ({ decided: { prefix, stem } }) =>
      !dictionary.simple(stem).some(({ attributes }) => attributes.Vptc?.includes(prefix)) ||
      !dictionary.simple(prefix).some(({ attributes }) => attributes.Sepfix),
  );
  expect(unlinked).toEqual([]);
  expect(counts.S1).toBeGreaterThan(6000);
});

test('a list may have commas, bars, capitals, comments and repeats', () => {
  expect(readVerbList('Angeben, auf|hören; angeben # twice\r\n\nausixen', 'list')).toEqual([
    'angeben',
    'aufhören',
    'ausixen',
  ]);
  expect(() => readVerbList('angeben\n3mal', 'list')).toThrow('list:2: "3mal" is not a verb');
});

test.each([
  ['quoted cells', 'sep=;\r\n"aufhören";""\r\n"auflegen";""\r\n'],
  ['German quotes', '„aufhören“, »auflegen«'],
  ['bullets', '- aufhören\n• auflegen'],
  ['numbers', '1. aufhören\n(2) auflegen'],
  ['soft hyphens and zero-width spaces', 'auf\u00ADhören \u200Bauflegen'],
  ['a ligature and a decomposed umlaut', 'aufho\u0308ren au\uFB02egen'],
  ['colour codes', '\x1b[1;32maufhören\x1b[0m auflegen'],
])('a list with %s has the same verbs', (_, text) => {
  expect(readVerbList(text, 'list')).toEqual(['aufhören', 'auflegen']);
});
