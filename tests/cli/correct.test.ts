import { expect, test } from 'vitest';
import { run } from './run.ts';

test('correct writes the text with its repairs, and goes on after a sentence past a limit', async () => {
  const text = `Ich fahre mit den Bus.  Er lacht.\n\n${'Haus '.repeat(301)}\n\nDu sprechst gut Deutsch.`;
  expect(await run(['correct'], text)).toEqual({
    out: text.replace('den', 'dem').replace('sprechst', 'sprichst'),
    err: expect.stringMatching(/^standard input:3: .*the limit is 300/),
    status: 1,
  });
});

test('a file keeps its line ends, page breaks and marks of direction', async () => {
  const text = 'Ich fahre mit den Bus.\r\n\fEr \u200Ekommt.\r\n';
  const expected = { out: text.replace('den', 'dem'), err: '', status: 0 };
  expect(await Promise.all([run(['correct'], text), run(['correct', '--text', text])])).toEqual([expected, expected]);
});

test('json lists each repair with its place, its kind and its reason', async () => {
  const { out } = await run(['correct', '--lines', '--format', 'json', '--text', 'Er lacht.\nIch fahre mit den Bus.']);
  expect(JSON.parse(out)).toMatchObject({
    version: 1,
    corrected: 'Er lacht.\nIch fahre mit dem Bus.',
    repairs: [
      {
        ...{ line: 2, column: 11, start: 20, end: 31, text: 'mit den Bus', replacement: 'mit dem Bus' },
        ...{ kind: 'CaseAfterPreposition', level: 'error', reason: { en: 'mit takes the dative: mit dem Bus.' } },
      },
    ],
  });
});

test('parse shows what is found as errors and hints', async () => {
  const { out } = await run(['parse', '--format', 'conllu', '--text', 'Ich glaube das er krank ist.']);
  expect(out).toContain('# parse = complete\n# errors = DasOrDass(3)\n# hints = MissingComma(2)\n');
});
