import { expect, test } from 'vitest';
import { mark } from '../../src/app/correction/service.ts';
import { article } from '../../src/app/words/service.ts';
import { loadLanguage } from '../../src/cli/load.ts';

const german = loadLanguage({ grammar: 'de' });

test.each([
  ['Haus', []],
  ['Häuser', []],
  ['Fischers', []],
  ['Rose', []],
  ['Berlin', ['Berlin']],
  ['Annas', ['Anna']],
])('a name has its table only where no common noun is likelier: %s', (word, names) => {
  const { paradigms } = article(german, word);
  expect(paradigms).not.toEqual([]);
  expect(paradigms.filter(({ attributes }) => attributes.Proper).map(({ lemma }) => lemma)).toEqual(names);
});

/** The sentence with its repairs, and the number of its errors, when some words are pinned as the subject. */
function markedWith(sentence, subject?) {
  const from = sentence.indexOf(subject);
  const pins = subject ? [{ ranges: [[from, from + subject.length]], function: 'subject' }] : [];
  const [{ runs, findings, unrepaired }] = mark(german, [[sentence, { pins, trees: [] }]]);
  const errors = findings.filter(({ level }) => level === 'error').length + unrepaired;
  return [runs.map((run) => run.repaired ?? run.text).join(''), errors];
}

test('a pin does away with the finding that its tree does not need, and with no other', () => {
  const sentence = 'Meine Eltern hat ein Auto gekauft weil es regnet.';
  expect(markedWith(sentence)).toEqual(['Meine Eltern haben ein Auto gekauft, weil es regnet.', 1]);
  expect(markedWith(sentence, 'ein Auto')).toEqual(['Meine Eltern hat ein Auto gekauft, weil es regnet.', 0]);
});

test.each(['Ruh sich aus!', 'Ich versuche, sich zu erholen.', 'Anna und ich erholen sich gut.'])(
  'a flag counts as an error, with or without a repair: %s',
  (sentence) => expect(markedWith(sentence)[1]).toBe(1),
);
