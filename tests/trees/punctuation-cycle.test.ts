import { expect, test } from 'vitest';
import type { Word } from '../../src/trees/analysis.ts';
import { placePunctuation } from '../../src/trees/punctuation.ts';

test('a phrase that is attached as punctuation never comes to hang on its own dependent', () => {
  const words = ['kam', 'große', 'Gruppe', 'hier'].map((form) => ({ form }) as Word);
  const dependencies = [
    { head: -1, relation: 'root' },
    { head: 2, relation: 'amod' },
    { head: 0, relation: 'punct' },
    { head: 2, relation: 'advmod' },
  ];
  expect(placePunctuation(words, dependencies)).toEqual(dependencies);
});
