// Each reader here follows the source of its program: yohasebe/rsyntaxtree, int2str/jssyntaxtree and nltk/nltk.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadLanguage } from '../../src/cli/load.ts';
import { figureOf, labelOf, leavesUnder } from '../../src/drawing/figure.ts';
import { NOTATIONS } from '../../src/formats/notations.ts';

const language = loadLanguage({ grammar: 'de' });
const ODD = String.raw`Hans fährt im 1990 20${'\u00A0'}000 3. E-Mail Lehrer*innen " ' „ [ ] ( ) { } < > <3> <> -> ^ _ + = ~ | # % @ \ \n --- www.example.org/a_(b)_c`;

/** Nests a list of tokens. A node is its label and then its children; a word is a string. */
function nest(tokens, open, close) {
  const stack = [[]];
  for (const token of tokens) {
    if (token === open) stack.push([]);
    else if (token === close) stack.at(-2).push(stack.pop());
    else stack.at(-1).push(token.text);
  }
  expect([stack.length, stack[0].length]).toEqual([1, 1]);
  return stack[0][0];
}

function readRSyntaxTree(line) {
  if (/\[\s*\]/.test(line)) throw new Error('inside the brackets is empty');
  const plain = (text) => {
    if (!/^(?:\\[^nt]|<>|[^\\#<>{}^+*_=~|%@-])+$/.test(text)) throw new Error(`markup in ${text}`);
    return text.replace(/\\(.)|<>/g, (_, escaped) => escaped ?? ' ').trim();
  };
  const tokens = line.match(/[[\]]|(?:\\.|[^\s[\]])+/g).map((token) => {
    if (/^[[\]]$/.test(token)) return token;
    const [, label, rule] = /^((?:\\[^n]|[^\\])+)(?:\\n\*(.+)\*)?$/.exec(token);
    return { text: [label, rule].filter(Boolean).map(plain).join('/') };
  });
  return nest(tokens, '[', ']');
}

function readJsSyntaxTree(line) {
  const STRING = String.raw`"[^"]*"|(?!\d|->|<-|<>)[^\s[\]^_"]+`;
  const TOKEN = new RegExp(String.raw`\s*(?:([[\]])|(${STRING})(?:_(${STRING}))?)`, 'gy');
  const matches = [...line.matchAll(TOKEN)];
  if (matches.map(([all]) => all).join('') !== line) throw new Error('unexpected token');
  const plain = (...parts) => parts.flatMap((part) => part?.replace(/^"|"$/g, '') ?? []).join('/');
  return nest(
    matches.map(([, bracket, text, subscript]) => bracket ?? { text: plain(text, subscript) }),
    '[',
    ']',
  );
}

function readNltk(line) {
  const tokens = line.match(/(?:\\[()]|[^\s()])+|[()]/g).map((text) => (/^[()]$/.test(text) ? text : { text }));
  return nest(tokens, '(', ')');
}

const penn = (word) => word.replaceAll('(', '-LRB-').replaceAll(')', '-RRB-').replaceAll(' ', '_');
const READERS = [
  ['rsyntaxtree', readRSyntaxTree, '/', (word) => word],
  ['jssyntaxtree', readJsSyntaxTree, '/', (word) => word.replaceAll('"', '”')],
  ['nltk', readNltk, '-', penn],
];

test.each(READERS)('%s reads every label, rule and word of both trees', (name, read, beforeRule, spelt) => {
  const shape = (node) => [
    labelOf(node) + (node.rule ? beforeRule + node.rule : ''),
    ...(node.children?.map(shape) ?? leavesUnder(node).map(({ text }) => spelt(text.replace(/\s/g, ' ')))),
  ];
  const check = (text) => {
    const parse = language.parse(text);
    for (const kind of ['flattened', 'derivation']) {
      const figure = figureOf(parse, parse.analyses[0], kind);
      expect(read(NOTATIONS[name](figure))).toEqual(shape(figure.root));
    }
  };
  check(ODD);
  const texts = fc
    .array(fc.constantFrom(...ODD.split(' '), ' '), { minLength: 1 })
    .map((all) => `Hans ${all.join('')}`);
  fc.assert(fc.property(texts, check), { seed: 6, numRuns: 60 });
});

test.each([
  [readRSyntaxTree, '[NP [NOUN* Hans]]'],
  [readRSyntaxTree, '[CHAR \\[]'],
  [readJsSyntaxTree, '[NUM 1990]'],
  [readJsSyntaxTree, '[CHAR "]'],
])('%o refuses %s', (read, line) => expect(() => read(line)).toThrow());

test('a rule stands with its label, and a folded node has its words', () => {
  const words = ['im', '3.', 'Stock'].map((text) => ({ label: 'X', leaf: { text } }));
  const root = { label: 'PP', rule: 'NPwPrep', isHead: true, folded: true, children: words };
  expect(Object.values(NOTATIONS).map((write) => write({ root }))).toEqual([
    String.raw`[PP\*\n*NPwPrep* im 3. Stock]`,
    '[PP*_NPwPrep "im 3. Stock"]',
    '(PP*-NPwPrep im 3. Stock)',
  ]);
});
