import { expect, test } from 'vitest';
import { readGrammar } from '../../src/cli/folder.ts';
import { Language } from '../../src/language.ts';
import { acceptTrees, addExample, readExamples, runExample } from '../../src/workbench/examples.ts';
import { treeOf, wordsOf } from '../../src/workbench/notation.ts';

const dutch = new Language(readGrammar('nl'));
const read = (text, problems?) => readExamples({ 'tests/t.txt': text }, problems);
const verdicts = (text) => read(text).map((example) => runExample(dutch, example).verdict);

test.each(['Claudia houdt nu op.', 'Daniel probeert op te houden.', 'Anna gelooft dat Bernard ophoudt.'])(
  '%s has the verb ophouden, and its written tree gives the words that the parser does',
  (sentence) => {
    const parse = dutch.parse(sentence);
    const [{ words, dependencies }] = parse.analyses;
    expect(parse.status).toBe('complete');
    expect(words.map(({ separated, lemma }) => separated?.lexeme ?? lemma)).toContain('ophouden');
    const [{ expected }] = read(addExample('', 'x', sentence, treeOf(parse)));
    expect(wordsOf(expected, dutch.grammar.names.roles)).toEqual(
      words.map(({ form, category }, i) => ({ form, category, ...dependencies[i] })),
    );
  },
);

test('an update fills in and replaces trees, and keeps notes and line ends', () => {
  const text = '## Top\r\n# New\r\nAnna slaapt.\r\n## Note\r\n\r\n# Old\r\nAnna komt.\r\n==>\r\nFITTED\r\n';
  expect(verdicts(text)).toEqual(['new', 'changed']);
  const updated = acceptTrees(
    text,
    read(text).map((example) => runExample(dutch, example)),
  );
  expect(verdicts(updated)).toEqual(['passed', 'passed']);
  expect(updated.match(/^##.*/gm)).toEqual(['## Top', '## Note']);
  expect(updated).not.toMatch(/[^\r]\n/);
});

test('a sentence that looks like the notation is still a sentence', () => {
  for (const sentence of ['# Anna', '## Anna', '==>', 'Anna "slaapt" \\']) {
    const text = addExample('', sentence, sentence, treeOf(dutch.parse(sentence)));
    expect(read(text).map((example) => example.sentence)).toEqual([sentence]);
  }
});

test('a wrong role or a missing flag is a change', () => {
  const sentence = 'Claudia houden nu op.';
  const text = addExample('', 'x', sentence, treeOf(dutch.parse(sentence)));
  const variants = [
    text.replace(/^ +/gm, '$&$&'),
    text.replace('Subject:', 'DirectObject:'),
    text.replace(' !SubjectVerb', ''),
  ];
  expect(variants.flatMap(verdicts)).toEqual(['passed', 'changed', 'changed']);
});

test.each([
  ['Anna slaapt.', 1, 'begins with a line like'],
  ['# x\n==>\nFITTED', 1, 'A sentence must follow'],
  ['# x\nOne.\nTwo.', 3, 'Expected ==>'],
  ['# x\na\n==>\nS/R\n  A "a"', 4, 'needs two lines below it'],
  ['# x\na\n==>\nS/R A', 4, 'A needs a word in quotes'],
  ['# x\na\n==>\nS/R A "a', 4, 'Unexpected "a'],
  ['# x\na\n==>\nA "a"\nB "b"', 5, 'has one tree'],
  [`# x\na\n==>\n${'S/R '.repeat(5000)}A "a"`, 4, 'nodes deep'],
])('a malformed example is reported at its line: %#', (text, line, message) => {
  const problems = [];
  expect(read(`${text}\n# good\nAnna slaapt.`, problems)).toHaveLength(1);
  expect(problems).toMatchObject([{ file: 'tests/t.txt', line, message: expect.stringContaining(message) }]);
});
