import fc from 'fast-check';
import { expect, test } from 'vitest';
import { carried, readMarks, writeMarks } from '../../src/app/parsing/marks.ts';

const TEXT = 'Er gibt seiner Oma Blumen. Sie lacht.';
const PIN = { ranges: [[8, 18]], function: 'dative', host: [3, 7] } as const;
const TREE = { ranges: [[27, 37]], tree: 'abc123' } as const;
const WRITTEN = '1,8-18*fdative*h3-7*weiw,27-37*tabc123*wpae,xlt';

test('version 1 is written and read as it always was', () => {
  expect(writeMarks([PIN, TREE], TEXT)).toBe(WRITTEN);
  expect(readMarks(WRITTEN, TEXT)).toEqual({ marks: [PIN, TREE] });
});

test('any lemma comes back as it was', () => {
  fc.assert(
    fc.property(fc.string({ minLength: 1, unit: 'binary' }), fc.string({ minLength: 1 }), (lemma, category) => {
      const marks = [{ ranges: [[0, 2] as const, [3, 7] as const], lemma, category, apart: true }];
      expect(readMarks(writeMarks(marks, TEXT), TEXT)).toEqual({ marks });
    }),
  );
});

test('a value that is cut anywhere is damaged, and one of a later version is newer', () => {
  for (let end = 1; end < WRITTEN.length; end++) {
    expect(readMarks(WRITTEN.slice(0, end), TEXT)).toEqual({ marks: [], trouble: 'damaged' });
  }
  expect(readMarks('2,whatever', TEXT).trouble).toBe('newer');
});

test('a mark on other words is left out', () => {
  expect(readMarks(WRITTEN, TEXT.replace('Oma', 'Uhr'))).toEqual({ marks: [TREE] });
});

test.each([
  ['Er gibt sehr seiner Oma Blumen. Sie lacht.', ['seiner Oma', 'Sie lacht.']],
  ['Er gibt seiner lieben Oma Blumen. Sie lacht.', ['seiner lieben Oma', 'Sie lacht.']],
  ['Er gibt seiner Oma Blumen. Sie lacht nie.', ['seiner Oma']],
  [
    'Er gibt seiner Oma Blumen. Sie lacht. Dann geht er heim, denn es ist spät und dunkel.',
    ['seiner Oma', 'Sie lacht.'],
  ],
  ['Tim gibt seiner Oma Blumen. Sie lacht. Gut.', ['seiner Oma', 'Sie lacht.']],
  ['Er gibt Blumen. Sie lacht.', ['Sie lacht.']],
  ['Er zeigt seiner Oma Blumen. Sie lacht.', ['Sie lacht.']],
  ['Der Hut von seiner Oma ist rot.', []],
  ['', []],
])('after the text becomes "%s", these words are marked: %j', (after, words) => {
  expect(carried([PIN, TREE], TEXT, after).map(({ ranges }) => after.slice(...ranges[0]))).toEqual(words);
});
