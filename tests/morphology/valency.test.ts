import { expect, test } from 'vitest';
import { loadLanguage } from '../../src/cli/load.ts';

const { morphology } = loadLanguage({ grammar: 'de' });
const entries = [...morphology.dictionary.all()];

test('the 1,500 most frequent verbs have their complements and their auxiliary', () => {
  const verbs = entries
    .filter(({ category, classes, attributes }) => category === 'VERB' && classes.length > 0 && !attributes.Bound)
    .sort((a, b) => b.frequency - a.frequency)
    .slice(0, 1500);
  expect(verbs).toHaveLength(1500);
  expect(verbs.filter(({ attributes }) => !attributes.Subcat || !attributes.Aux).map(({ lemma }) => lemma)).toEqual([]);
});

test('a word needs only complements that it allows', () => {
  const needy = entries.filter(({ attributes }) => attributes.Needs);
  expect(needy.length).toBeGreaterThan(0);
  const wrong = needy.filter(({ attributes: { Needs, Subcat } }) => Needs.some((kind) => !Subcat?.includes(kind)));
  expect(wrong.map(({ lemma }) => lemma)).toEqual([]);
});

test('a noun has the clauses and prepositions of all its lines', () => {
  const [{ attributes }] = morphology.entries('Frage');
  expect(attributes.Subcat).toContain('WhObj');
  expect(attributes.Preps).toEqual(expect.arrayContaining(['an', 'nach', 'zu']));
});

test('a gender picks the homograph that is a person', () => {
  const people = morphology.listed('Leiter').filter(({ attributes }) => attributes.Human && !attributes.Proper);
  expect(people.map(({ attributes }) => attributes.Gender)).toEqual([['Masc']]);
});

test.each([
  ['Virus', 'NomM NomN'],
  ['Joghurt', 'NomM NomN'],
  ['Vokabeln', 'NomP'],
  ['Disziplinen', 'NomP'],
  ['Doktoranden', 'AccM NomP'],
  ['Sträucher', 'NomP'],
  ['Adverbien', 'NomP'],
  ['Kaukasus', 'NomM GenM'],
])('%s is listed as %s', (form, values) => {
  const found = morphology.listed(form).flatMap(({ attributes }) => attributes.Agr ?? []);
  expect(found).toEqual(expect.arrayContaining(values.split(' ')));
});
