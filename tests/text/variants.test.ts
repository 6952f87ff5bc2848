import { expect, test } from 'vitest';
import { loadLanguage } from '../../src/cli/load.ts';

const language = loadLanguage({ grammar: 'de' });
const TEXT = [
  '„Der Zug fährt pünktlich ab“, sagte die Schaffnerin.',
  'Im Unterricht finden die Schüler die großen Wörterbücher nützlich.',
  'Wir hören am 3. Mai auf, weil Anna über die Brücke gehen möchte.',
].join(' ');

/** Each sentence as its status, its flags, and its lemmas with their heads and relations. */
function analysed(text) {
  return language.tokenizer.sentences(text).map((sentence) => {
    const { status, analyses } = language.parse(sentence.text);
    const [{ words, dependencies, errors }] = analyses;
    const links = words.map(({ lemma }, at) => `${lemma}:${dependencies[at].head}:${dependencies[at].relation}`);
    return [status, errors.length, ...links].join(' ');
  });
}

const clean = analysed(TEXT);
const SPELT_OUT = { ä: 'ae', ö: 'oe', ü: 'ue', ß: 'ss' };
const spellOut = (text) => text.replace(/[äöüß]/g, (letter) => SPELT_OUT[letter]);

test('the clean text parses', () => {
  expect(clean).toEqual(Array(3).fill(expect.stringMatching(/^complete 0 /)));
});

test.each([
  ['wrapped lines', TEXT.replace(/(.{30}\S*) /g, '$1\r\n')],
  ['a word divided at the end of a line', TEXT.replace('Unterricht', 'Unter-\nricht')],
  ['empty lines', `\n\n${TEXT.replace(/\. (?=Im|Wir)/g, '.\n\n\n')}\n\n`],
  ['decomposed umlauts', TEXT.normalize('NFD')],
  ['soft hyphens', TEXT.replace(/(?<=\p{L}{2})(?=[tf]\p{L})/gu, '\u00AD')],
  ['non-breaking spaces', TEXT.replaceAll(' ', '\u00A0')],
  ['zero-width spaces', TEXT.replaceAll(' ', '\u200B ')],
  ['colour codes', TEXT.replace('Schüler', '\x1b[1;31mSchüler\x1b[0m')],
  ['ligatures', TEXT.replace('ff', 'ﬀ').replace('fi', 'ﬁ')],
  ['straight quotes', TEXT.replace(/[„“]/g, '"')],
  ['guillemets', TEXT.replace('„', '»').replace('“', '«')],
  ['English quotes', TEXT.replace('“', '”').replace('„', '“')],
  ['small letters', TEXT.toLowerCase()],
  ['ae, oe, ue and ss', spellOut(TEXT)],
  ['both', spellOut(TEXT.toLowerCase())],
])('%s give the same analysis', (_, variant) => expect(analysed(variant)).toEqual(clean));

test('a title stands apart', () => {
  expect(analysed(`Eine kurze Reise\n${TEXT}`).slice(1)).toEqual(clean);
});
