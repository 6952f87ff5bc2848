import fc from 'fast-check';
import { expect, test } from 'vitest';
import { numbersOf, ShelfReader, shelve } from '../../src/morphology/shelf.ts';

test('a shelf gives back its numbers and texts, and passes over just the text that it compares', () => {
  const text = fc.string({ unit: 'binary' });
  fc.assert(
    fc.property(text, text, fc.nat(), (word, other, number) => {
      const reader = new ShelfReader(shelve([[], [...numbersOf(word), number]]));
      expect(reader.open(0).isOver).toBe(true);
      expect([reader.open(1).text(), reader.number(), reader.isOver]).toEqual([word, number, true]);
      for (const asked of [word, other, word.slice(0, -1) + '?'])
        expect([reader.open(1).has(asked), reader.number()]).toEqual([asked === word, number]);
    }),
  );
});
