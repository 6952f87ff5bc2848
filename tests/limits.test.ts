import { expect, test } from 'vitest';
import { inGerman } from '../src/app/frame/causes.ts';
import { loadLanguage } from '../src/cli/load.ts';
import { readVerbList } from '../src/lookup/prefix-report.ts';

const language = loadLanguage({ grammar: 'de' });

function refusal(work) {
  try {
    work();
  } catch (error) {
    return error.message;
  }
}

test.each(['https://example.org/?q=', 'www.example.org/', 'example.org/'])(
  'a long address %s… is one token',
  (start) => {
    const address = start + 'ab/1'.repeat(4000);
    expect(language.parse(`Lies ${address}.`).tokens.map(({ text }) => text)).toEqual(['Lies', address, '.']);
  },
);

test.each([
  ['a web address', () => language.parse(`www.example.org/${'ab/1'.repeat(5000)}`), '20000 characters'],
  ['a word', () => language.parse('a'.repeat(201)), '200 letters'],
  ['a sentence', () => language.parse('ja '.repeat(301)), 'the limit is 300'],
  ['a verb', () => readVerbList(`${'a'.repeat(59)}en`, 'list'), 'at most 60 letters'],
])('the refusal of %s names its limit, in German too', (_, work, limit) => {
  expect(refusal(work)).toContain(limit);
  expect(inGerman(refusal(work))).toContain(/\d+/.exec(limit)[0]);
});
