import { expect, test } from 'vitest';
import { loadLanguage } from '../../src/cli/load.ts';
import { align } from '../../src/trees/comparison.ts';

const german = loadLanguage({ grammar: 'de' });

function aligned(...sentences: [string, string]) {
  const [first, second] = sentences.map((sentence) => german.parse(sentence).analyses[0]);
  const { shared, own, fork } = align(first, second);
  const heads = shared.map(([a, b]) => `${a.rule}: ${first.words[a.head].form} ${second.words[b.head].form}`);
  return { heads, own: own.flat().length, fork: fork?.map(({ rule }) => rule) };
}

test('a prefix is paired with the participle, and the derivations part at the rule that closes the bracket', () => {
  const { heads, own, fork } = aligned('Hans fährt heute ab.', 'Hans ist heute abgefahren.');
  expect(heads).toEqual(expect.arrayContaining(['VERBtoVP: fährt ist', 'VERBtoVP: ab abgefahren']));
  expect([own, fork]).toEqual([2, ['VPwSepfix', 'VPwAux']]);
});

test('phrases are paired by their words, wherever they stand', () => {
  const { heads } = aligned('Der Vater ruft den Sohn an.', 'Den Sohn ruft der Vater an.');
  expect(heads).toEqual(expect.arrayContaining(['NPwDET: Vater Vater', 'NPwDET: Sohn Sohn']));
});

test('sentences of one build have no fork', () => {
  expect(aligned('Hans fährt heute ab.', 'Anna kommt morgen an.')).toMatchObject({ own: 0, fork: undefined });
});
