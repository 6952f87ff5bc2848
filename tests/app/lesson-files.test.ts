import { expect, test } from 'vitest';
import { readLessons } from '../../src/source/lessons.ts';

test('lessons come in the order of their numbers, with examples as link parameters', () => {
  const lessons = readLessons({
    'lessons/10-last.txt': 'en: Last.',
    'lessons/2-first.txt':
      '# comment\r\nen: First.\r\n\r\ns: Er sagt: ja.\r\ns.step: 0\r\nen: A note\r\n  in two lines.\r\n',
    'rules/words.g': 'category NOUN;',
  });
  expect(lessons).toEqual([
    {
      name: 'first',
      heading: { en: 'First.' },
      examples: [{ parameters: { s: 'Er sagt: ja.', 's.step': '0' }, note: { de: '', en: 'A note in two lines.' } }],
    },
    { name: 'last', heading: { en: 'Last.' }, examples: [] },
  ]);
});

test('a line without a key is an error at its place', () => {
  expect(() => readLessons({ 'lessons/1-a.txt': 'en: A.\n\nHans kommt.' })).toThrow('lessons/1-a.txt:3:1: Expected');
});
