import { expect, test } from 'vitest';
import { beginsBout } from '../../src/app/sentences/bout.ts';

/** A key at `at`, after `time` milliseconds. */
const key = (before: string, at: number, time: number) => ({
  before,
  after: `${before.slice(0, at)}x${before.slice(at)}`,
  from: at,
  to: at,
  caret: at + 1,
  time,
});
const typed = (after: string, caret = after.length) => ({ before: '', after, from: 0, to: 0, caret, time: 0 });

test.each([
  ['the first key in a text from a link', key('Sie lacht.', 3, 0), undefined, true],
  ['the first key in an empty box', key('', 0, 0), undefined, false],
  ['typing on', key('Sie lacht.', 10, 200), typed('Sie lacht.'), false],
  ['a slow typist within a sentence', key('Sie la', 6, 9000), typed('Sie la'), false],
  ['a slow typist who inserts a word', key('Sie n lacht.', 5, 9000), typed('Sie n lacht.', 5), false],
  ['a change to a finished sentence', key('Sie lacht.', 10, 3000), typed('Sie lacht.'), true],
  ['a change at another place', key('Sie lacht', 0, 3000), typed('Sie lacht'), true],
  ['typing over everything', { ...key('Sie lacht', 0, 100), to: 9 }, typed('Sie lacht'), true],
])('%s', (_, edit, last, begins) => {
  expect(beginsBout(edit, last)).toBe(begins);
});
