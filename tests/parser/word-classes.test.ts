import { describe, expect, test } from 'vitest';
import { readGrammar } from '../../src/cli/folder.ts';
import { Language } from '../../src/language.ts';
import { readLexLines } from '../../src/morphology/lex-file.ts';

const source = readGrammar('de');
const german = new Language(source);

const membersOf = (name, file) =>
  readLexLines(file, source.files[file], german.morphology.dictionary.declarations)
    .filter(({ category }) => category === name)
    .flatMap(({ words }) => words);

/** The role of each word in a clean parse; none if there is no such parse. */
function rolesOf(sentence, language = german) {
  const { status, analyses } = language.parse(sentence);
  const [{ errors, dependencies }] = analyses;
  return status === 'complete' && errors.length === 0 ? dependencies.map(({ role }) => role) : [];
}

const isOrdered = (noun, language?) =>
  rolesOf(`Er bestellt zwei ${noun}.`, language).slice(2, 4).join() === 'Numeral,AccObject';
const isAwayFor = (verb) => rolesOf(`Sie ist ${verb}.`)[2] === 'Infinitive';

describe('a drink stays singular after a number', () => {
  test.each(['Tee', 'Kakao', 'Sekt', 'Limo', 'Eis'])('%s', (noun) => expect(isOrdered(noun)).toBe(true));

  test('as every word of the class does', () => {
    const drinks = membersOf('Beverage', 'lexicon/classes-nouns.lex');
    expect(drinks.length).toBeGreaterThan(50);
    expect(drinks.filter((noun) => !isOrdered(noun))).toEqual([]);
  });

  test.each(['Apfelsaft', 'Rotwein', 'Pfefferminztee', 'Holunderblütenlimonade'])('and the compound %s', (noun) => {
    expect(isOrdered(noun)).toBe(true);
  });

  test.each(['Buch', 'Komitee', 'Schwein', 'Teetasse', 'Sandkorn'])('but not %s', (noun) =>
    expect(isOrdered(noun)).toBe(false),
  );

  test('and a drink that a user adds', () => {
    const added = (lexicon) => new Language({ ...source, files: { ...source.files, 'lexicon/mine.lex': lexicon } });
    expect(isOrdered('Kwas', added('[NOUN class=masculine,plural-e]\nKwas'))).toBe(false);
    expect(isOrdered('Kwas', added('[NOUN class=masculine,plural-e]\nKwas : Beverage'))).toBe(true);
  });
});

describe('one can be away for an activity', () => {
  test.each(['einkaufen', 'angeln', 'reiten', 'tanken'])('%s', (verb) => expect(isAwayFor(verb)).toBe(true));

  test('for every word of the class', () => {
    const activities = membersOf('Activity', 'lexicon/classes-verbs.lex');
    expect(activities.length).toBeGreaterThan(50);
    expect(activities.filter((verb) => !isAwayFor(verb))).toEqual([]);
  });

  test.each(['wissen', 'kommen', 'wohnen'])('but not for %s', (verb) => expect(isAwayFor(verb)).toBe(false));
});

test('the dative of "Er gibt ihr das Buch" takes the way that docs/grammar.md describes', () => {
  const steps = ({ rule, alternatives = [], children }) =>
    rule ? [...children.flatMap(steps), [rule, ...alternatives].join(' ')] : [];
  expect(steps(german.parse('Er gibt ihr das Buch.').analyses[0].derivation)).toEqual([
    'PRONtoNP',
    'VERBtoVP InLeftBracket',
    'PRONtoNP',
    'VPwNPr AsDative',
    'NOUNtoNP',
    'NPwDET',
    'VPwNPr AsAccusative',
    'VPwNPfront AsSubject',
    'Statement',
  ]);
});
