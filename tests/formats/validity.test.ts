import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadLanguage } from '../../src/cli/load.ts';
import { readTreebank } from '../../src/evaluation/treebank.ts';
import { toConllu } from '../../src/formats/conllu.ts';
import { meetGuidelines } from '../../src/universal/guidelines.ts';
import { tagsetOf } from '../../src/universal/sentence.ts';
import { faultsOf } from './validator.ts';

const language = loadLanguage({ grammar: 'de' });
const SENTENCES = readFileSync('tests/data/textbook-practice.txt', 'utf8').trim().split('\n').slice(1);
const ODD =
  'im fürs z.\u00A0B. e.\u00A0V. 20\u00A0000 Nicht-Raucher Über-Ich US-amerikanische Ein- ( ) " „ “ , . ? – : % paar';

function written(text) {
  const parse = language.parse(text);
  return toConllu(language, parse, parse.analyses[0]);
}

/** A word is form/UPOS/head/relation, with its features after a further slash. */
const block = (words) =>
  words
    .map((word, at) => {
      const [form, upos, head, relation, feats = '_'] = word.split('/');
      return [at + 1, form, form, upos, '_', feats, head, relation, '_', '_'].join('\t');
    })
    .join('\n');

test.each([
  ['punct-is-nonproj', 'Buch/NOUN/2/obj las/VERB/0/root ,/PUNCT/1/punct gut/ADJ/1/acl'],
  ['punct-causes-nonproj', 'a/NOUN/3/nmod ,/PUNCT/4/punct b/NOUN/4/nsubj c/VERB/0/root'],
  ['feature-upos-not-permitted', 'paar/ADJ/0/root/PronType=Ind'],
  ['fixed-gap', 'nach/ADV/0/root/ExtPos=ADV wie/ADV/1/dep vor/ADV/1/fixed'],
  ['leaf-fixed', 'nach/ADV/0/root/ExtPos=ADV vor/ADV/1/fixed wie/ADP/2/case'],
  ['fixed-without-extpos', 'z./ADV/0/root B./ADV/1/fixed'],
  ['leaf-punct', 'a/VERB/0/root ./PUNCT/1/punct b/NOUN/2/dep'],
  ['too-many-objects', 'a/VERB/0/root b/NOUN/1/obj c/NOUN/1/obj'],
  ['rel-upos-advmod', 'a/VERB/0/root b/NOUN/1/advmod'],
])('the rules find %s', (fault, words) => {
  expect(faultsOf(block(words.split(' '))).join()).toContain(fault);
});

test.each([
  ['Ich habe ein Buch gelesen, das spannend ist.', ',', 'punct ^spannend'],
  ['Er raucht nach wie vor.', 'wie', 'fixed ^nach'],
  ['Er raucht nach wie vor.', 'nach', 'advmod ExtPos=ADV'],
  ['Er isst z. B. Brot.', 'z.', 'ExtPos=ADV'],
  ['Es kamen mehr als zehn Gäste.', 'mehr', 'ExtPos=ADV'],
  ['Sie liest www.mein-blog.example heute.', 'www.mein-blog.example', '^liest'],
  ['Sie schreibt an anna-lena@example.org.', 'anna-lena@example.org', '^schreibt'],
  ['Sie hat einen Ein-Euro-Job.', 'Ein', 'compound ^Job PronType=Art'],
  ['Sie kauft ein paar Äpfel.', 'paar', '^Äpfel'],
])('%s %s: %s', (text, form, expected) => {
  const { words } = readTreebank(written(text), 'output')[0];
  const { relation, head, feats } = words.find((word) => word.form === form);
  const found = [relation, `^${words[head]?.form}`, ...feats.split('|')];
  expect(found).toEqual(expect.arrayContaining(expected.split(' ')));
  expect(faultsOf(written(text))).toEqual([]);
});

test('the sentences of a textbook are valid', () => {
  expect(SENTENCES.flatMap((text) => faultsOf(written(text)).map((fault) => `${text} ${fault}`))).toEqual([]);
});

test('shuffled sentences are valid in each analysis, FITTED ones too', () => {
  const mixed = fc
    .tuple(fc.subarray(SENTENCES, { minLength: 1, maxLength: 2 }), fc.subarray(ODD.split(' '), { maxLength: 3 }))
    .map(([sentences, odd]) => [...sentences.join(' ').split(' '), ...odd])
    .chain((words) => fc.shuffledSubarray(words, { minLength: words.length }));
  let fitted = 0;
  const property = fc.property(mixed, (words) => {
    const parse = language.parse(words.join(' '), { analyses: 3 });
    if (parse.status === 'fitted') fitted++;
    for (const analysis of parse.analyses) expect(faultsOf(toConllu(language, parse, analysis))).toEqual([]);
  });
  fc.assert(property, { seed: 4, numRuns: 300 });
  expect(fitted).toBeGreaterThan(150);
});

test('any tree at all is made valid, and mending it again changes nothing', () => {
  const classes = 'ADJ ADP ADV AUX CCONJ INTJ NOUN NUM PART PROPN PUNCT PUNCT PUNCT SCONJ VERB DET PRON';
  const relations =
    'acl advmod appos aux case cc conj cop csubj det expl fixed flat mark nsubj nummod obj obl orphan punct';
  const word = fc.record({
    upos: fc.constantFrom(...classes.split(' ')),
    relation: fc.constantFrom(...relations.split(' ')),
    form: fc.constantFrom(',', ')', 'x'),
    rank: fc.nat(),
    pick: fc.nat(),
  });
  const property = fc.property(fc.array(word, { minLength: 1, maxLength: 14, size: 'max' }), (drawn) => {
    const order = [...drawn.keys()].sort((a, b) => drawn[a].rank - drawn[b].rank);
    const words = drawn.map(({ upos, relation, form, pick }, at) => {
      const depth = order.indexOf(at);
      const place = depth === 0 ? { head: -1, relation: 'root' } : { head: order[pick % depth], relation };
      return { form, upos, feats: 'Case=Nom|PronType=Ind', ...place };
    });
    const mended = () => {
      meetGuidelines(words, tagsetOf(language).permits);
      return block(words.map((one) => [one.form, one.upos, one.head + 1, one.relation, one.feats].join('/')));
    };
    const once = mended();
    expect(faultsOf(once)).toEqual([]);
    expect(mended()).toBe(once);
  });
  fc.assert(property, { seed: 5, numRuns: 3000 });
});

test('phrases with only the attributes that CoNLL-U reads give the same CoNLL-U', () => {
  const extraposed = 'Ich habe ein Buch gelesen, das spannend ist.';
  const lean = (text) => language.analyse(language.lookUp(text), 1, tagsetOf(language).reads);
  const size = ({ analyses }) => Object.keys(analyses[0].derivation.children[0].record).length;
  expect(size(lean(extraposed))).toBeLessThan(size(language.parse(extraposed)));
  for (const text of [extraposed, 'Der Katze schlafen.', ...SENTENCES]) {
    const parse = lean(text);
    expect(toConllu(language, parse, parse.analyses[0])).toBe(written(text));
  }
});
