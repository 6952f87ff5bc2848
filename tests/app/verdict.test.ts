import { expect, test } from 'vitest';
import { inGerman } from '../../src/app/frame/causes.ts';
import { verdictOf } from '../../src/app/parsing/verdict.ts';
import { loadLanguage } from '../../src/cli/load.ts';
import { lookUp } from '../../src/lookup/word.ts';
import { decode } from '../../src/text/decode.ts';

const german = loadLanguage({ grammar: 'de' });

test.each([
  ['Wir räumen auf.', 'complete'],
  ['Die Kinder fährt ab.', 'flagged'],
  ['Der Xqwlp schläft.', 'guessed'],
  ['Guten Morgen!', 'phrase'],
  ['Hallo Anna!', 'phrase'],
  ['Viele Grüße, dein Tim', 'phrase'],
  ['Großer Brand in Hamburg', 'phrase'],
  ['Der große Xqwlp', 'guessed'],
  ['mit wegen der und', 'fitted'],
])('%s is %s', (text, verdict) => {
  const parse = german.parse(text);
  expect(verdictOf(parse, parse.analyses[0])).toBe(verdict);
});

const file = (start: string) => () => decode(Buffer.from(start, 'latin1'), 'a.txt');

test.each<[RegExp, () => unknown]>([
  [/^Hier steht kein Wort/, () => german.parse(' ')],
  [/^Der Satz hat 1000 Wörter und Satzzeichen, möglich sind \d+\./, () => german.parse('und '.repeat(1000))],
  [/^Der Satz hat mehr als \d+ Zeichen/, () => german.parse('und '.repeat(40_000))],
  [/^Das Wort „a+…“ hat mehr als \d+ Buchstaben/, () => german.parse('a'.repeat(500))],
  [/^Ein Wort hat höchstens \d+ Zeichen/, () => lookUp(german, 'a'.repeat(500))],
  [/^a.txt ist eine PDF-Datei\. Speichern/, file('%PDF-1.7\n')],
  [/^a.txt ist ein Zip-Archiv/, file('PK\x03\x04    ')],
  [/^a.txt ist eine Word-/, file('\xD0\xCF\x11\xE0    ')],
  [/^a.txt ist eine RTF-Datei/, file('{\\rtf1    ')],
  [/^a.txt ist ein gzip-Archiv/, file('\x1F\x8B      ')],
  [/^a.txt ist ein Bild/, file('GIF89a    ')],
  [/^a.txt ist in UTF-32/, file('\xFF\xFE\0\0a\0\0\0')],
  [/^a.txt beginnt als UTF-16/, file('\xFF\xFEa\0b\0c\0d')],
  [/^a.txt:2: Das ist kein Text/, file('Hans kommt.\n\0')],
  [/^a.txt:2: Der Text mischt/, file('f\xC3\xA4hrt ab\nf\xE4hrt')],
])('a refusal has its German: %s', (wording, refused) => {
  let message = '';
  try {
    refused();
  } catch (error) {
    message = (error as Error).message;
  }
  expect(inGerman(message)).toMatch(wording);
});

test('a message without a translation is left alone', () => {
  expect(inGerman('Something else.')).toBeUndefined();
});
