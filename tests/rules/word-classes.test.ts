import { describe, expect, test } from 'vitest';
import { Morphology } from '../../src/morphology/morphology.ts';
import { check } from '../../src/workbench/check.ts';
import { falseClaims } from '../../src/workbench/claims.ts';
import { Inspection } from '../../src/workbench/inspection.ts';
import { why } from '../../src/workbench/why.ts';
import { english } from '../../src/workbench/wording.ts';
import { problemsOf, toy } from './toy.ts';

const classed = (rules, lexicon) => toy(`class Early; ${rules}`, { 'lexicon/classes.lex': lexicon });

describe('a word class', () => {
  test.each([
    ['Early', true],
    ['Early(B)', false],
    ['^Early(B)', true],
    ['Lemma in? Early', true],
    ['Label in? Early', false],
    ['Label(B) in? Early', true],
    ['Early(lex_get("ab"))', true],
    ['Early(lex_get("d"))', false],
  ])('makes %s %s', (condition, holds) => {
    const language = classed(`R: A ( ${condition} ) B --> S { %%A; }`, '[Early]\na y\n[Early]\nab');
    expect(language.parse('a b').status).toBe(holds ? 'complete' : 'fitted');
  });

  test('follows the lemma through Head = and add_prefix', () => {
    const rules = `R: A B --> P { Head = A; Lemma = add_prefix(Lemma(A), Lemma(B)); }
      Top: P ( Early ) --> S { %%P; }`;
    const language = classed(rules, '[Early]\nab');
    expect(['a b', 'a d'].map((sentence) => language.parse(sentence).status)).toEqual(['complete', 'fitted']);
  });

  test('can be named by an entry, and makes no entry of its own words', () => {
    const language = classed('R: B ( Early ) --> S { %%B; }', '[B]\nnew : Early\n[Early]\nghost');
    expect(['new', 'b'].map((word) => language.parse(word).status)).toEqual(['complete', 'fitted']);
    expect(language.morphology.listed('ghost')).toEqual([]);
    expect(check(language).warnings.filter(({ message }) => message.includes('Early'))).toEqual([]);
    expect(falseClaims(language)).toMatchObject([{ line: 4, message: 'The dictionary does not know ghost.' }]);
  });

  test('is named by why', () => {
    const language = classed('R: A B ( Early ) --> S { %%A; }', '[Early]\na');
    const [{ fate }] = why(new Inspection(language, 'a b'), 'R', { limit: 1 }).attempts;
    expect(fate.failures[0].causes.map(english.cause)).toEqual(['b is not in the class Early']);
  });

  test('without words gets a warning', () => {
    const messages = check(classed('R: A ( Early ) --> S { %%A; }', '')).warnings.map(({ message }) => message);
    expect(messages).toContain('No lexicon file lists a word under [Early].');
  });

  test.each([
    ['[Erly]\na', 'No rule file declares the word class Erly. Did you mean Early?'],
    ['[Early]\na : F', 'A word class is a list of words, and has no F. Only compounds=yes may be set.'],
    ['[Early compounds=ja]\na', 'It reads compounds=yes or compounds=no.'],
  ])('refuses %j', (lexicon, message) => {
    expect(problemsOf('class Early;', { 'lexicon/classes.lex': lexicon })).toMatchObject([{ message }]);
  });
});

describe('the lexicon accepts every name that the rules declare', () => {
  const rules = `category PRÄP; type Fälle = Wen Wem Wessen; flag Übrig;
    set # of cases
      Fügung: Fälle; value Schräg = Wen Wem;
    R: PRÄP ( Übrig & Fügung == Schräg ) --> S { %%PRÄP; }`;
  const files = { 'lexicon/more.lex': '[PRÄP Übrig]\nin : Fügung=Schräg' };

  test('in a grammar', () => expect(toy(rules, files).parse('in').status).toBe('complete'));

  test('and without the compiler, while another rule is broken', () => {
    const source = { files: { ...files, 'rules/a.g': rules, 'rules/b.g': 'Broken: ( {' }, binaries: {} };
    expect(new Morphology(source).listed('in')).toMatchObject([
      { category: 'PRÄP', attributes: { Fügung: ['Wen', 'Wem'] } },
    ]);
  });

  test('but no value that they do not', () => {
    expect(problemsOf(rules, { 'lexicon/more.lex': '[PRÄP]\nin : Fügung=Schrag' })).toMatchObject([
      { line: 2, message: 'Schrag is not a value of Fügung. Did you mean Schräg?' },
    ]);
  });
});
