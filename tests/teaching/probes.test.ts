import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { loadLanguage } from '../../src/cli/load.ts';
import { counterparts } from '../../src/rephrase/counterparts.ts';
import { recipeOf } from '../../src/rephrase/original.ts';
import { front, probe } from '../../src/rephrase/probes.ts';
import { occurrences } from '../../src/rephrase/target.ts';
import { textOf } from '../../src/school/text.ts';

const german = loadLanguage({ grammar: 'de' });
const cases = [];
let source = '';
for (const line of readFileSync(new URL('probes.txt', import.meta.url), 'utf8').split('\n')) {
  const [, ...cells] = /^ +(\w+) (.*?): (.*)/.exec(line) ?? [];
  if (cells.length > 0) cases.push([source, ...cells]);
  else source = line;
}

test.each(cases)('%s: %s %s', (sentence, kind, words, expected) => {
  const parse = german.parse(sentence);
  const [tokens] = occurrences({ language: german, parse }, words);
  const result = kind === 'front' ? front(german, parse, words) : probe(german, parse, kind, { tokens });
  if (expected.startsWith('! ')) {
    const wording = recipeOf(german).text(expected.slice(2), '…');
    return expect(result.text ?? result.reason.de.replace(/„.*?“/g, '„…“')).toBe(wording.de);
  }
  const shown = result.segments?.map(({ text, marked }) => (marked ? `[${text}]` : text)).join('');
  expect((result.complete === false ? '*' : '') + (shown ?? result.reason.en)).toBe(expected);
});

test('a part can be named by its indices, and the result names its marked tokens', () => {
  const parse = german.parse('Tim räumt am Montag sein Zimmer auf.');
  expect(probe(german, parse, 'front', { clause: 0, part: 2 })).toMatchObject({
    text: 'Am Montag räumt Tim sein Zimmer auf.',
    marked: [0, 1],
  });
  expect(probe(german, parse, 'front', { clause: 3, part: 0 }).reason.en).toBe('No word of the sentence is chosen.');
});

test('a refusal names the words and what they lie in', () => {
  expect(front(german, german.parse('Der Hund des Försters bellt laut.'), 'des Försters').reason).toEqual({
    de: '„des Försters“ ist kein Satzglied, sondern nur ein Attribut in „Der Hund des Försters“.',
    en: '“des Försters” is no Satzglied, but only an attribute in “Der Hund des Försters”.',
  });
});

test('a grammar without probes says so', () => {
  const dutch = loadLanguage({ grammar: 'nl' });
  expect(() => front(dutch, dutch.parse('Jan houdt op.'), 'Jan')).toThrow('This grammar cannot test the parts');
});

test.each([
  [
    'Der Hund beißt den Mann.',
    'Der Mann wird vom Hund gebissen.',
    ['subject Der Hund > prepositional vom Hund', 'accusative den Mann > subject Der Mann'],
  ],
  ['Man räumt es auf.', 'Es wird aufgeräumt.', ['subject Man > ', 'accusative es > subject Es']],
  ['Er sieht ihn.', 'Er wird von ihm gesehen.', ['subject Er > prepositional von ihm', 'accusative ihn > subject Er']],
  ['Hans fährt heute ab.', 'Hans ist heute abgefahren.', []],
])('which part of "%s" became which of "%s"', (first, second, expected) => {
  const parses = [first, second].map((text) => german.parse(text));
  const { parts } = counterparts(parses[0].analyses[0], parses[1].analyses[0]);
  const named = (part, side) => (part ? `${part.function} ${textOf(parses[side], part.tokens)}` : '');
  expect(parts.map((pair) => pair.map(named).join(' > '))).toEqual(expected);
});
