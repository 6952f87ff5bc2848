import { expect, test } from 'vitest';
import { run } from './run.ts';

test('rephrase goes on after a sentence past a limit, and fails at the end', async () => {
  expect(await run(['rephrase', '--as', 'past'], `Er lacht.\n\n${'Haus '.repeat(301)}\n\nSie lacht.`)).toEqual({
    out: 'Er lachte.\nSie lachte.\n',
    err: expect.stringMatching(/^Cannot rephrase "Haus .*the limit is 300/),
    status: 1,
  });
});

test('--front moves a Satzglied, and refuses other words with the reason', async () => {
  const sentence = 'Der Hund des Försters bellt laut.';
  expect(await run(['rephrase', '--front', 'laut', sentence])).toEqual({
    out: 'Laut bellt der Hund des Försters.\n',
    err: '',
    status: 0,
  });
  expect(await run(['rephrase', '--front', 'des Försters', sentence])).toEqual({
    out: '',
    err: expect.stringContaining('only an attribute in “Der Hund des Försters”'),
    status: 1,
  });
  expect((await run(['rephrase', sentence])).err).toContain('Give either --as');
});
