import { expect, test } from 'vitest';
import { readGrammar } from '../../src/cli/folder.ts';
import { Language } from '../../src/language.ts';

const { files, binaries } = readGrammar('de');
const FILE = 'ranking/last-look.txt';
const withSettings = (text: string) => new Language({ files: { ...files, [FILE]: text }, binaries });
const german = withSettings(files[FILE]);

const flags = (language: Language, sentence: string, analyses = 1) =>
  language.parse(sentence, { analyses }).analyses[0].errors.map(({ name }) => name);

test.each(['Das Ergebnis werden die Labore melden.', 'Die Antwort kennen nur die Lehrer.'])(
  '%s is clean',
  (sentence) => {
    expect([1, 10].flatMap((analyses) => flags(german, sentence, analyses))).toEqual([]);
  },
);

test.each([
  'Die Frau kaufen die Äpfel.',
  'Die Kinder isst das Brot.',
  'Meine Freundin und ich war im Kino.',
  'Dieser Buch gefällt mir.',
])('%s keeps its flag', (sentence) => expect(flags(german, sentence)).not.toEqual([]));

test('the grammar says how far-fetched a clean parse may be, and whether one is looked for', () => {
  const sentence = 'Die Frau kaufen die Äpfel.';
  const lavish = withSettings('margin 99\nexcuse UnmarkedObjectFirst ThingActsOnPerson');
  expect(flags(lavish, sentence)).toEqual([]);
  expect(flags(withSettings(''), sentence)).toEqual(['SubjectVerb']);
  expect(() => withSettings('margin wide')).toThrow(`${FILE}:1:8: A margin is one number.`);
});
