import { expect, test } from 'vitest';
import { bootstrap, type Count, type Interval, wilson } from '../../src/evaluation/interval.ts';

const width = ([low, high]: Interval): number => high - low;
/** The first `right` sentences have all their words right, and the others none. */
const sentences = (right: number, all: number, words: number): Count[] =>
  Array.from({ length: all }, (_, i) => ({ part: i < right ? words : 0, whole: words }));

// At the ends the formula reduces to z² / (n + z²).
test.each([
  [50, 100, 40.38, 59.62],
  [0, 20, 0, 16.11],
  [200, 200, 98.12, 100],
  [0, 0, 0, 100],
])("Wilson's interval for %i of %i is %d to %d", (part, whole, low, high) => {
  expect(wilson({ part, whole })).toEqual([expect.closeTo(low, 2), expect.closeTo(high, 2)]);
});

test("the bootstrap of independent items is close to Wilson's interval", () => {
  const [low, high] = wilson({ part: 300, whole: 400 });
  expect(bootstrap(sentences(300, 400, 1))).toEqual([expect.closeTo(low, 0), expect.closeTo(high, 0)]);
});

test('words that go wrong together count as their one sentence', () => {
  expect(bootstrap(sentences(30, 40, 10))).toEqual(bootstrap(sentences(30, 40, 1)));
  expect(width(bootstrap(sentences(30, 40, 10)))).toBeGreaterThan(2.5 * width(wilson({ part: 300, whole: 400 })));
});

test('the bootstrap depends on its seed alone', () => {
  const counts = Array.from({ length: 50 }, (_, i) => ({ part: i % 7, whole: 7 + (i % 11) }));
  expect(bootstrap(counts)).toEqual(bootstrap(counts));
  expect(bootstrap(counts, 2)).not.toEqual(bootstrap(counts));
});

test('sentences with nothing to count say nothing', () => {
  expect(bootstrap([])).toEqual([0, 100]);
  expect(bootstrap([...sentences(0, 5, 0), { part: 1, whole: 2 }])).toEqual([50, 50]);
});
