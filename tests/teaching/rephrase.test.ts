import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { loadLanguage } from '../../src/cli/load.ts';
import { Recipe } from '../../src/rephrase/recipe.ts';
import { recipeOf } from '../../src/rephrase/original.ts';
import { rephrase } from '../../src/rephrase/rephrase.ts';

const german = loadLanguage({ grammar: 'de' });
const recipe = recipeOf(german);
const attempt = (sentence: string, form: string) => rephrase(german, german.parse(sentence), form);
const lines = (file: string) =>
  readFileSync(new URL(file, import.meta.url), 'utf8')
    .split('\n')
    .filter((line) => line !== '' && !line.startsWith('#'));

const cases = lines('rephrase.tsv')
  .slice(1)
  .map((line) => line.split('\t'));
let source = '';
for (const line of lines('rephrasings.txt')) {
  const [, form, result] = /^ +([\w-]+) (.*)/.exec(line) ?? [];
  if (form) cases.push([source, form, result]);
  else source = line;
}

test.each(cases)('%s as %s', (sentence, form, result) => {
  const { text, reason } = attempt(sentence, form);
  if (result.startsWith('! '))
    return expect(text ?? reason).toEqual(recipe.text(result.split(' ')[1], result.split(' ')[2]));
  expect(text ?? reason).toBe(result);
  const parsed = german.parse(result);
  expect([parsed.status, ...parsed.analyses[0].errors.map(({ name }) => name)]).toEqual(['complete']);
});

test('a remark says what stayed as it was', () => {
  expect(attempt('Hans kommt.', 'past').remark).toBeUndefined();
  expect(attempt('Hans kommt.', 'present').remark?.en).toBe('The sentence is in this form already.');
  expect(attempt('Er sagt, dass er kommt.', 'past').remark?.de).toMatch(/^Nur der Hauptsatz/);
});

test('an unknown form is an error that lists the known ones', () => {
  expect(() => attempt('Hans kommt.', 'aorist')).toThrow('There is no form "aorist". Name one of: present, past,');
});

test.each([
  ['[forms]\npast = aspect Past', '2:8: Expected one of tense, verb, clause, question'],
  ['[forms]\npast tense Past', '2:6: Expected "name = …"'],
  ['[forms]\nperfect = tense Pres perfekt', '2:22: Expected a name from [auxiliaries]'],
  ['[tests]\nweak : Tag=\n', '2:8: Expected Flag, Name=Value'],
  ['[tests]\nweak : is=weak', '2:1: A test can only use tests above it'],
  ['[tests]\nweak : Tag\n[order]\nMF waek', '4:4: Expected a name from [tests]'],
])('a fault in the recipe is reported at its place: %j', (text, message) => {
  expect(() => new Recipe({ 'rephrase.txt': text })).toThrow(`rephrase.txt:${message}`);
});
