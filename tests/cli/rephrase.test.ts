import { expect, test } from 'vitest';
import { run } from './run.ts';

test('rephrase goes on after a sentence past a limit, and fails at the end', async () => {
  expect(await run(['rephrase', '--as', 'past'], `Er lacht.\n\n${'Haus '.repeat(301)}\n\nSie lacht.`)).toEqual({
    out: 'Er lachte.\nSie lachte.\n',
    err: expect.stringMatching(/^Cannot rephrase "Haus .*the limit is 300/),
    status: 1,
  });
});
