import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadLanguage } from '../../src/cli/load.ts';
import { LineSplitter, SentenceSplitter } from '../../src/text/stream.ts';

const { tokenizer } = loadLanguage({ grammar: 'de' });
const forms = (text) => tokenizer.tokenize(text).map(({ form }) => form);
const sentences = (text) => tokenizer.sentences(text).map((sentence) => sentence.text);

describe('tokens', () => {
  test.each([
    ['Hans fährt heute ab.', 'Hans fährt heute ab .'],
    ['Am 3. Mai spielt der 1. FC Köln.', 'Am 3. Mai spielt der 1. FC Köln .'],
    ['Friedrich II. starb 1786.', 'Friedrich II. starb 1786 .'],
    [
      'Vom 3. bis 5. Juni, am 3.5.2020 oder am 4.5. um 8:30.',
      'Vom 3. bis 5. Juni , am 3.5.2020 oder am 4.5. um 8:30 .',
    ],
    ['Ich danke dir.', 'Ich danke dir .'],
    ['Ж. Ω-Teilchen von Петров z. B. 😀', 'Ж. Ω-Teilchen von Петров z.B. 😀'],
    ['In Bern[2], [3] dort.[4]', 'In Bern [2] , [ 3 ] dort . [4]'],
    ['a) Er kommt (mit b) nicht.', 'a) Er kommt ( mit b ) nicht .'],
    ['(12) Er kommt.', '(12) Er kommt .'],
    ['Er wurde 30.', 'Er wurde 30 .'],
    ['Obst, z. B. Äpfel, z.B. rote, d.h grüne usw.', 'Obst , z.B. Äpfel , z.B. rote , d.h. grüne usw.'],
    ['Dr. J. S. Bach wohnt in der Hauptstr. 5.', 'Dr. J. S. Bach wohnt in der Hauptstr. 5 .'],
    ['Das ist laut Art. 3 seine Art.', 'Das ist laut Art. 3 seine Art .'],
    ['Sie ist größtent. neu in den U.S.A.', 'Sie ist größtent. neu in den U.S.A.'],
    ['Der neue 1. Vorsitzende kam.', 'Der neue 1. Vorsitzende kam .'],
    ["„Ja“, »ja«, ``ja'', ,,ja\", ‚ja‘, ›ja‹", `" Ja " , " ja " , " ja " , " ja " , ' ja ' , ' ja '`],
    ["Wie geht’s, gibt´s Hans' Buch für 'ne Mark?", "Wie geht's , gibt's Hans' Buch für 'ne Mark ?"],
    ["Er nennt es 'Haus'.", "Er nennt es ' Haus ' ."],
    ['Ein- und Ausgang, Hauseingang und -ausgang', 'Ein- und Ausgang , Hauseingang und -ausgang'],
    ['Die E-Mail der 20-jährigen im 3-Sterne-Hotel', 'Die E-Mail der 20-jährigen im 3-Sterne-Hotel'],
    ['Lehrer*innen, Lehrer:innen, Lehrer/-innen, jede/r', 'Lehrer*innen , Lehrer:innen , Lehrer/-innen , jede/r'],
    ['Lehrer(innen) und/oder Eltern:nein', 'Lehrer(innen) und / oder Eltern : nein'],
    ['1.000,50 € oder 20 000 $ sind 3,5% bei -5 °C', '1.000,50 € oder 20000 $ sind 3,5 % bei -5 °C'],
    ['10-12 oder 10–12 km/h', '10 - 12 oder 10 – 12 km/h'],
    ['ja – ja — ja -- ja - ja … ja.... ja!!', 'ja – ja – ja – ja - ja ... ja ... ja ! !'],
    ['Siehe https://example.org/a?b=1, (www.example.org).', 'Siehe https://example.org/a?b=1 , ( www.example.org ) .'],
    ['Lies [www.example.org/a](https://example.org/a)!', 'Lies [ www.example.org/a ] ( https://example.org/a ) !'],
    ['An info@example.org oder example.de. :-)', 'An info@example.org oder example.de . :-)'],
    ['Die A\u0308rztin ﬁndet Un\u00ADter\u200Bricht\u00A0gut.', 'Die Ärztin findet Unterricht gut .'],
    ['Unter-\nricht, SPD-\nChef, Ein-\nund Aus\u00AD\ngang', 'Unterricht , SPD-Chef , Ein- und Ausgang'],
  ])('%s', (text, expected) => expect(forms(text)).toEqual(expected.split(' ')));

  test('a word past the limit is refused', () => {
    expect(forms('a'.repeat(200))).toHaveLength(1);
    expect(() => forms('a'.repeat(201))).toThrow('more than 200 letters');
  });

  test('the tokens of any string lie in order and cover all that is visible', () => {
    const bits = fc.constantFrom(...'aZä1.,-\n \'"„:*/(\u00AD\u0308ﬁ\u200B😀', 'z. B.', 'und', 'II');
    const strings = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: bits, maxLength: 30 }));
    const visible = (text) => text.replace(/[\s\p{Cc}\p{Default_Ignorable_Code_Point}]/gu, '');
    const property = fc.property(strings, (text) => {
      const tokens = tokenizer.tokenize(text);
      for (const token of tokens) expect(token.text).toBe(text.slice(token.start, token.end));
      for (const token of tokens) expect(token.form).toMatch(/^\S+$/);
      expect(visible(tokens.map((token) => token.text).join(''))).toBe(visible(text));
      expect(visible(sentences(text).join(''))).toBe(visible(text));
    });
    fc.assert(property, { seed: 1, numRuns: 3000 });
  });
});

const TEXTS = [
  'Hans fährt ab. |Anna kommt am 3. Mai an! |Wer noch?',
  'Er kam 1997. |Dann ging er. |Er ist 30. |Hans ist älter.',
  'Er kam am 3. |Dann ging er.',
  'Die Feier ist am 5. |Vergiss das Geschenk nicht! |Wir fahren am 9. |Kommen Sie mit? |Er kam am 2. |Plötzlich schneite es.',
  'Die Ferien beginnen am 30. |Zeugnisse bekommen wir vorher. |Sie ist 17. |Alkohol trinkt sie nicht.',
  'Wir wollen am 3. Tag wandern. |Das von ihm bezahlte 2. Auto ist rot. |Er starb im 2. Punischen Krieg.',
  'Er hat im 4. Versuch bestanden und feiert. |Sie wird beim 3. Lesen alles verstehen können.',
  'Sie wurde 3. Bürgermeisterin. |Mahlers 5. Symphonie dauert lange. |Das ist Ware 2. Wahl. |Er ist Lehrer im Raum 12. |Tim auch.',
  'Wir nehmen Plan B. |Lehrer mögen ihn. |Das ist Gruppe A. |Beeil dich! |Wir haben John F. Kennedy besucht. |Sie liest J. K. Rowling.',
  'Wir mieten eine renov. Wohnung mit sep. Eingang. |Er spielt in der Nationalmannsch. Fußball. |Das ist cringe. |Kinder sagen das.',
  'Er besucht Familie Brzoska. |Kuchen gibt es auch. |Sie heißt Xaverine. |Schöner Name!',
  'Es regierte Friedrich II. |Er starb. |Karl V. lebte früher.',
  'Er kauft Äpfel usw. |Hans zahlt ca. 5 Mio. Euro an Prof. Dr. Klein.',
  'Er spricht mit dir. |Anna wohnt in der WG. |Vgl. Kap. 3 zum sog. Sog. |Hans segelt ums Kap. |Otto nicht.',
  'Er war Physiker.[1] |Er lebte in Bern[2] und starb am Fr., 3. 5., dort.[3][4] |John F. Kennedy (S. 3 f.) kam.',
  'Das ist toll :-) |Ich mag 😀 Kuchen 😀 |Du auch?',
  'Er nimmt Vitamin C. |Das hilft Thomas M. Klein.',
  '„Kommst du?“ fragte er. |„Ja!“, rief sie. |„Ich komme. |Bald.“ |Er nickte.',
  '» Komm . « |Er kam .',
  'Er hat 30 (!) Katzen. |(Das ist viel.) |Toll! :-) |Oder?',
  'Er wartete … und ging … |Dann kam sie.',
  'hans fährt am 3. mai ab. |anna kommt z. b. mit. |wer noch? |keiner.',
  'Der Lehrer gibt dem kleinen Kind\nBücher und einen neuen\nStift. |Es dankt.',
  'Meine Reise\n|Hans fährt heute mit dem Zug ab.',
  'Wie alles begann\n|Der Zug fuhr ab.',
  'Ohne Punkt\n\n|geht es auch',
  'Einkauf:\n|• Brot\n|• Milch',
  '1. Der Hund bellt.\n|2. Hans schläft.',
  '1. Der Hund bellt\n|2. Er schläft\n|3. Wir gehen.',
  'a) Er kommt\n|b) Sie geht. |c) Wir bleiben (siehe Punkt\n3) hier.',
];

describe('sentences', () => {
  test.each(TEXTS)('%s', (marked) => {
    expect(sentences(marked.replaceAll('|', ''))).toEqual(marked.split('|').map((sentence) => sentence.trim()));
  });

  const stream = (splitter, text, size) => {
    const passages = [];
    for (let at = 0; at < text.length; at += size) passages.push(...splitter.push(text.slice(at, at + size)));
    return [...passages, ...splitter.push('', true)];
  };

  test.each([1, 7, 100, 5000])('a stream in pieces of %i gives the same sentences', (size) => {
    const text = TEXTS.join('\n').replaceAll('|', '');
    const expected = tokenizer
      .sentences(text)
      .map((sentence) => ({ text: sentence.text, line: text.slice(0, sentence.start).split('\n').length }));
    expect(stream(new SentenceSplitter(tokenizer), text, size)).toEqual(expected);
  });

  test('a finished line is handed on at once', () => {
    expect(new SentenceSplitter(tokenizer).push('Hans fährt ab.\n')).toEqual([{ text: 'Hans fährt ab.', line: 1 }]);
    expect(new SentenceSplitter(tokenizer).push('Hans kommt ca.\n')).toEqual([]);
  });

  test.each([new SentenceSplitter(tokenizer), new LineSplitter()])('an endless sentence is one passage', (splitter) => {
    const passages = stream(splitter, `Er kam.\n${'und so '.repeat(20_000)}weiter.\nEr ging.\n`, 9000);
    expect(passages.map(({ text, line }) => [text.length, line])).toEqual([
      [7, 1],
      [20_001, 2],
      [8, 3],
    ]);
  });
});
