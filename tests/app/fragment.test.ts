import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MAX_LINK, readFragment, writeFragment } from '../../src/app/link/fragment.ts';

const read = (hash: string) => {
  const { parameters, trouble } = readFragment(hash);
  return [Object.fromEntries(parameters), trouble];
};

test('a link can be written by hand, without a version', () => {
  expect(read('#s=Hans+fährt+heute+ab.&b=Hans%20ist+um+5+%+besser.')).toEqual([
    { s: 'Hans fährt heute ab.', b: 'Hans ist um 5 % besser.' },
    undefined,
  ]);
});

test('a written link ends in its version', () => {
  expect(writeFragment([['s', 'Ja, gut.']])).toBe('#s=Ja,+gut.&v=1');
});

test('any parameters come back as they were written', () => {
  const text = fc.string({ unit: 'binary' });
  fc.assert(
    fc.property(
      fc.uniqueArray(
        fc.tuple(
          text.filter((name) => name !== 'v'),
          text,
        ),
        { selector: ([name]) => name },
      ),
      (entries) => {
        expect(readFragment(writeFragment(entries))).toEqual({ parameters: new Map(entries), versioned: true });
      },
    ),
    { seed: 5 },
  );
});

test('a link that is newer, damaged or too long says so and keeps what it can', () => {
  expect(read('#s=Ja&v=2')).toEqual([{ s: 'Ja' }, 'newer']);
  expect(read('#s=Ja&v=x')).toEqual([{ s: 'Ja' }, 'damaged']);
  expect(read('#s=Hans+f%C3')).toEqual([{ s: 'Hans f\uFFFD' }, 'damaged']);
  expect(read(`#s=${'a'.repeat(MAX_LINK)}`)).toEqual([{}, 'long']);
});
