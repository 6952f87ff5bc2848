import { expect, test } from 'vitest';
import { align } from '../../src/evaluation/word-alignment.ts';
import { Scores } from '../../src/evaluation/score.ts';
import { readTreebank } from '../../src/evaluation/treebank.ts';

const table = (text) => text.trim().replace(/^[^#].*$/gm, (line) => line.replace(/ +/g, '\t'));
const GOLD = table(`
# text = Er fährt im Mai ab.
1 Er er PRON PPER Case=Nom 2 nsubj _ _
2 fährt fahren VERB VVFIN VerbForm=Fin 0 root _ _
3-4 im _ _ _ _ _ _ _ _
3 in in ADP APPR _ 5 case _ _
4 dem der DET ART _ 5 det _ _
5 Mai Mai NOUN NN _ 2 obl:tmod _ _
5.1 x x X X _ _ _ _ _
6 ab ab ADP PTKVZ _ 2 compound:prt _ SpaceAfter=No
7 . . PUNCT $. _ 2 punct _ _
`);
const read = (text) => readTreebank(text, 'gold.conllu');

test('words have their heads and the offsets of their tokens', () => {
  const [{ text, words }] = read(GOLD);
  expect(words.map(({ form, start, end, head }) => `${form}/${text.slice(start, end)}/${head}`).join(' ')).toBe(
    'Er/Er/1 fährt/fährt/-1 in/im/4 dem/im/4 Mai/Mai/1 ab/ab/1 ././1',
  );
});

test.each([
  ['no text', GOLD.replace(/#.*\n/, '')],
  ['CR LF and trailing spaces', GOLD.replaceAll('\n', ' \r\n')],
  ['decomposed umlauts', GOLD.normalize('NFD')],
])('%s makes no difference', (_, variant) => {
  expect(read(variant)[0].words).toEqual(read(GOLD)[0].words);
});

test('CoNLL-U Plus has further columns', () => {
  const [{ words }] = read('# global.columns = ID FORM TopF\n1\tEr\tVF\n');
  expect(words).toMatchObject([{ form: 'Er', lemma: '_', head: undefined, more: { TopF: 'VF' } }]);
});

test.each([
  [GOLD.replaceAll('\t', ' '), 'gold.conllu:2: Expected 10 columns separated by tabs'],
  [`${GOLD}\n${GOLD}`, 'gold.conllu:12: Expected the ID 8, not "1". Put an empty line between sentences.'],
  [GOLD.replace('2\tnsubj', '9\tnsubj'), 'gold.conllu:2: The head "9"'],
  [GOLD.replace('3-4', '3-9'), 'gold.conllu:4: The sentence ends before'],
])('a fault is named with its line', (text, message) => {
  expect(() => read(text)).toThrow(message);
});

/** Tokens separated by spaces. A multiword token reads im=in+dem. */
function tokenised(text) {
  const words = [];
  const tokens = text.split(' ').map((token) => {
    const [form, parts = form] = token.split('=');
    return { form, from: words.length, to: words.push(...parts.split('+').map((part) => ({ form: part }))) };
  });
  return { tokens, words };
}

test.each([
  ['a b c', 'a b c', [0, 1, 2]],
  ['a b c', 'ab c', [undefined, undefined, 1]],
  ['abc=a+b+c', 'a b c', [0, 1, 2]],
  ['Im=In+dem Haus', 'Im=in+dem Haus', [0, 1, 2]],
  ['im=in+dem Haus', 'im Haus', [undefined, undefined, 1]],
  ['abcd=a+b+c+d', 'ab=a+b cd=c+d', [0, 1, 2, 3]],
  ['abc=a+BX+c def=d+EX+f', 'ab=a+b cd=c+d ef=e+f', [0, undefined, 2, 3, undefined, 5]],
  ['a bc=b+c d', 'ab=AX+BX cd=CX+d', [undefined, undefined, undefined, 3]],
])('%s aligns with %s', (gold, system, expected) => {
  expect(align(tokenised(gold), tokenised(system))).toEqual(expected);
});

test('the measures count what is aligned, and LAS ignores subtypes', () => {
  const [system] = read(
    table(`
1 Er er PRON PPER Case=Acc 2 obj _ _
2 fährt fahren VERB VVFIN VerbForm=Fin 0 root _ _
3 im im ADP APPR _ 4 case _ _
4 Mai Mai PROPN NN _ 2 obl _ _
5 ab ab ADP PTKVZ _ 4 compound:prt _ _
6 . . PUNCT $. _ 2 punct _ _
`),
  );
  const scores = new Scores();
  scores.add(read(GOLD)[0], system);
  expect(Object.values(scores.metrics).map(({ correct }) => correct)).toEqual([5, 4, 5, 4, 5, 4, 3, 0]);
  expect(scores.metrics.LAS.f1).toBeCloseTo((100 * 2 * 3) / (7 + 6));
  expect(scores.mistakes('LAS').map(({ kind }) => kind)).toEqual(['nsubj → obj', 'compound, wrong head']);
});
