import { expect, test } from 'vitest';
import { loadLanguage } from '../../src/cli/load.ts';

const whole = loadLanguage({ grammar: 'de' });
const rulesIn = (tree) => (tree ? [tree.rule ?? [], ...(tree.children ?? []).map(rulesIn)].flat() : []);

test.each([
  ['Compounding', 'Gurkenfahrradlampe', 'NOUN'],
  ['Prefixation', 'unfreundlich', 'ADJ'],
  ['Suffixation', 'Freundlichkeit', 'NOUN'],
  ['Conversion', 'Abfahren', 'NOUN'],
])('without %s, no part of %s is made by it', (rule, lemma, category) => {
  const rules = (language) => {
    const reading = language.morphology.recognise(lemma).readings.find((one) => one.category === category);
    return rulesIn(reading && language.structure(reading));
  };
  expect(rules(whole)).toContain(rule);
  expect(rules(loadLanguage({ grammar: 'de', disable: [rule] }))).not.toContain(rule);
});

test('a new compound is only guessed without its rule, and the syntax goes on', () => {
  const noun = (language) => language.parse('Die Gurkenfahrradlampe leuchtet.').analyses[0].words[1].origin;
  expect(noun(whole)).toBe('derived');
  const none = ['Compounding', 'Prefixation', 'Suffixation', 'Conversion'];
  for (const disable of [['Compounding'], none]) expect(noun(loadLanguage({ grammar: 'de', disable }))).toBe('guessed');
});

test('a misspelt name is refused with the right one', () => {
  expect(() => loadLanguage({ grammar: 'de', disable: ['Compunding'] })).toThrow('Did you mean Compounding?');
});
