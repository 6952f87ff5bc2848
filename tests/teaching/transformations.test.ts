import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { loadLanguage } from '../../src/cli/load.ts';
import { front } from '../../src/rephrase/probes.ts';
import { rephrase } from '../../src/rephrase/rephrase.ts';

const german = loadLanguage({ grammar: 'de' });
const rows = readFileSync(new URL('transformations.tsv', import.meta.url), 'utf8')
  .split('\n')
  .slice(1, -1)
  .map((line) => line.split('\t'));

test.each(rows)('%s as %s', (sentence, form, results) => {
  const parse = german.parse(sentence);
  const words = /^front:(.*)/.exec(form)?.[1];
  const { text = '' } = words ? front(german, parse, words) : rephrase(german, parse, form);
  expect(results.split('|')).toContain(text);
});
