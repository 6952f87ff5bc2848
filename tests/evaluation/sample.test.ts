import { describe, expect, test } from 'vitest';
import { InputError } from '../../src/errors/errors.ts';
import { type Item, measured, type Note } from '../../src/evaluation/sample.ts';
import { SeenText } from '../../src/evaluation/seen-text.ts';

function seenText(text: string): SeenText {
  const seen = new SeenText();
  text.split('\n').forEach((line, i) => seen.add(line, `seen:${i + 1}`));
  return seen;
}

describe('a sentence', () => {
  test.each([
    ['Der Kater grüßt.', 'Ja.\nDER KATER GRÜSST!'],
    ['Der Kater grüßt.', 'Ja.\nkind\tder Kater grüßt\tmore'],
    ['Der Kater grüßt.', 'Ja.\n## example: Der Kater grüßt.'],
    ['„Der Kater“, sagt sie.', 'Ja.\n## en: A quotation: Der Kater sagt sie. And more'],
    ['Der Kater grüßt die alte Eule.', 'Ja.\n## as in der Kater grüßt\n## die alte Eule and others'],
  ])('%s is found in %j', (sentence, text) => expect(seenText(text).find(sentence)).toBe('seen:2'));

  test.each([
    ['Der Kater grüßt.', 'Der Kater grüßt uns.'],
    ['Der Kater grüßt.', 'Auch der Kater grüßt.'],
    ['Der Kater grüßt die alte Eule.', 'Der Kater grüßt die alte'],
    ['Kater', 'Kater'],
  ])('%s is not found in %j', (sentence, text) => expect(seenText(text).find(sentence)).toBeUndefined());
});

describe('measuring', () => {
  const items: Item[] = [
    { place: 'set:1', sentences: ['Die Eule ruft.', 'Der Kater grüßt.'] },
    { place: 'set:2', sentences: ['Der Igel schnauft.'] },
  ];
  const failAll = (some: readonly Item[], note: Note): string[] => {
    for (const { sentences } of some) note(sentences[0]);
    return [`0 of ${some.length}`];
  };
  const seen = [seenText('Der Kater grüßt.')];

  test('lists the failures of an open sample, if asked to', () => {
    const sample = { name: 'set', heldOut: false, items };
    expect(measured(sample, failAll, seen, false)).toEqual(['set: not held out', '0 of 2']);
    expect(measured(sample, failAll, seen, true).slice(2)).toEqual(['    Die Eule ruft.', '    Der Igel schnauft.']);
  });
  test('gives only totals of a held-out sample, without what has been seen', () => {
    expect(measured({ name: 'set', heldOut: true, items }, failAll, seen, true)).toEqual([
      'set: held out',
      'Left out of the score: set:1 is also at seen:1',
      '0 of 1',
    ]);
  });
  test('withholds a message about a held-out item', () => {
    const refuse = (): never => {
      throw new InputError('The word "Igel" is too long.');
    };
    expect(() => measured({ name: 'set', heldOut: true, items }, refuse, seen, true)).toThrow(/^set: (?!.*Igel)/);
  });
});
