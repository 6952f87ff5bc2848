import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { wordFigure } from '../../src/drawing/word-figure.ts';
import { leavesOf, partsOf } from '../../src/wordformation/tree.ts';
import { bracketsOf, german, readingsOf, splitsOf, treeOf } from './words.ts';

describe('trees', () => {
  test.each([
    ['Fehlverarbeitung', '[Fehl [[ver arbeit] ung]]'],
    ['Gesundheitsverträglichkeitsprüfung', '[[[Gesund heits] [[[ver träg] lich] keits]] [prüf ung]]'],
    ['Verkehrswegeplanungsbeschleunigungsgesetz', '[[[[[Ver kehrs] wege] [plan ungs]] [[be schleunig] ungs]] gesetz]'],
    ['intellektualisieren', '[intellektual isieren]'],
    ['vorverarbeiten', '[vor [ver arbeiten]]'],
    ['vergolden', '[ver [gold en]]'],
    ['Erleben', '[Er leben]'],
    ['Gitarrenspieler', '[Gitarren [spiel er]]'],
    ['Handwerker', '[[Hand werk] er]'],
    ['Schriftsteller', '[Schrift [stell er]]'],
    ['Streitkräfte', '[Streit kräfte]'],
    ['3-Zimmer-Wohnung', '[[3- Zimmer-] [Wohn ung]]'],
  ])('%s is %s', (word, brackets) => expect(bracketsOf(word)).toBe(brackets));

  test('have rule names, and the lemma of a changed stem', () => {
    const stem = { label: 'V', leaf: { text: 'träg', gloss: 'tragen' } };
    expect(wordFigure(treeOf('verträglich')!)).toMatchObject({
      label: 'A',
      rule: 'Suffixation',
      children: [{ label: 'V', rule: 'Prefixation', children: [{ label: 'Prefix' }, stem] }, { label: 'Suffix' }],
    });
  });

  test('-isier takes a classical adjective and refuses a native one', () => {
    expect(bracketsOf('banalisieren')).toBe('[banal isieren]');
    for (const word of ['schönisieren', 'freundlichisieren', 'kleinisieren']) {
      expect(bracketsOf(word)).toBeUndefined();
      expect(readingsOf(word).map(({ origin }) => origin)).not.toContain('derived');
    }
  });

  test.each([
    'Kontor',
    'Feier',
    'Wetter',
    'Kartoffel',
    'Schokolade',
    'Elefant',
    'Tomate',
    'Ballast',
    'Hamburg',
    'Kipling',
  ])('%s stays whole', (word) => expect(bracketsOf(word)).toBeUndefined());

  test.each(['Verstand', 'Verkehr', 'Gesundheit', 'Reisende', 'enthalten'])('%s is no compound', (word) => {
    expect(partsOf(treeOf(word))).toBeUndefined();
  });

  test('spell their lemma, whatever is typed', () => {
    const parts = fc.constantFrom(...'Haus ver un ung s en - tür Ei isier lich ä 3 ß İ | 😀 ge bar Über'.split(' '));
    fc.assert(
      fc.property(fc.array(parts, { minLength: 1, maxLength: 12 }), (chosen) => {
        for (const reading of readingsOf(chosen.join(''))) {
          const tree = german.structure(reading);
          if (tree)
            expect(
              leavesOf(tree)
                .map(({ text }) => text)
                .join(''),
            ).toBe(reading.lemma);
        }
      }),
      { numRuns: 1000 },
    );
  });
});

describe('compounds', () => {
  test.each(splitsOf('compounds.tsv'))('$word', ({ found, expected }) => expect(found).toEqual(expected));

  test.each(['compounds-first.tsv', 'compounds-second.tsv'])('90 %% of %s get the right first split', (file) => {
    const splits = splitsOf(file);
    expect(splits).toHaveLength(200);
    expect(splits.filter(({ found, expected }) => `${found}` === `${expected}`).length).toBeGreaterThanOrEqual(180);
  });
});

describe('an unlisted word', () => {
  test.each([
    ['Kaffeemaschinenreinigung', 'Kaffeemaschinenreinigung', 'NOUN', { Gender: ['Fem'] }],
    ['Gartenzwerghäusern', 'Gartenzwerghaus', 'NOUN', { Gender: ['Neut'], Agr: ['DatP'] }],
    ['Drohnenpilotinnen', 'Drohnenpilotin', 'NOUN', { Gender: ['Fem'], Human: [] }],
    ['Pandemiewochen', 'Pandemiewoche', 'NOUN', { Time: [] }],
    ['Pandemiekilo', 'Pandemiekilo', 'NOUN', { Measure: [] }],
    ['XYZ-Vorstandes', 'XYZ-Vorstand', 'NOUN', { Agr: ['GenM'] }],
    ['Qwertzuiministers', 'Qwertzuiminister', 'NOUN', { Agr: ['GenM'] }],
    ['Zerknüllbarkeit', 'Zerknüllbarkeit', 'NOUN', { Gender: ['Fem'] }],
    ['gartenzwergähnlicherem', 'gartenzwergähnlich', 'ADJ', { Degree: ['Cmp'] }],
    ['ungebügelt', 'ungebügelt', 'ADJ', { Degree: ['Pos'] }],
    ['zerlaberte', 'zerlabern', 'VERB', { Tense: ['Past'] }],
  ])('%s is a form of %s', (form, lemma, category, attributes) => {
    const reading = readingsOf(form).find((found) => found.category === category);
    expect(reading).toMatchObject({ lemma, origin: 'derived', attributes });
  });

  test('agrees in a sentence as its head does', () => {
    const isClean = (sentence: string) => {
      const { status, analyses } = german.parse(sentence);
      const noun = analyses[0].words.find(({ form }) => form === 'Kaffeemaschinenreinigung')!;
      return status === 'complete' && analyses[0].errors.length === 0 && noun.origin === 'derived';
    };
    expect(isClean('Die Kaffeemaschinenreinigung dauert lange.')).toBe(true);
    expect(isClean('Das Kaffeemaschinenreinigung dauert lange.')).toBe(false);
  });
});
