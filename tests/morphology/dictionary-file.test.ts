import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadLanguage } from '../../src/cli/load.ts';
import { DictionaryFile, keyOf } from '../../src/morphology/dictionary-file.ts';
import { plainEntry } from '../../src/morphology/entry.ts';
import { encodeDictionary } from '../../src/tools/dictionary/encode.ts';

const { morphology, source } = loadLanguage({ grammar: 'de' });
const { rules } = morphology.dictionary;
const described = (entries) =>
  [...entries].map(({ lemma, classes, cost, frequency }) => `${lemma} ${classes} ${cost} ${frequency}`).sort();

test('any entries come back as they went in, and each is found under its key', () => {
  const parts = fc.constantFrom('haus', 'tür', 'öl', 'schiff', 'fahrts', 'gesellschaft', 'a', 'ß');
  const lemma = fc.array(parts, { minLength: 1, maxLength: 6 }).map((some) => `X${some.join('')}`);
  const entry = fc
    .tuple(lemma, fc.constantFrom('plural-e', 'plural-er'), fc.nat(300), fc.nat(15))
    .map(([text, plural, cost, frequency]) =>
      plainEntry(text, 'NOUN', { classes: ['neuter', plural], cost, frequency }),
    );
  const lists = fc.uniqueArray(entry, { selector: (one) => one.lemma, maxLength: 400, size: 'max' });
  const property = fc.property(lists, (entries) => {
    const file = new DictionaryFile(encodeDictionary(entries, rules));
    expect(described(file)).toEqual(described(entries));
    expect(described(entries.flatMap((one) => file.entries(keyOf(one))))).toEqual(described(entries));
  });
  fc.assert(property, { seed: 1, numRuns: 20 });
});

test('a file that is cut short, or of a later version, is refused', () => {
  const bytes = source.binaries['dictionary.bin'];
  const later = Uint8Array.from(bytes);
  later[4] = 3;
  for (const damaged of [bytes.subarray(0, -1), bytes.subarray(0, 6), later]) {
    expect(() => new DictionaryFile(damaged)).toThrow('dictionary.bin is damaged or from another version');
  }
});
