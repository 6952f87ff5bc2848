import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readGrammar } from '../../src/cli/folder.ts';
import { Language } from '../../src/language.ts';
import { Model } from '../../src/parser/ranking/weights.ts';
import { ownHeads } from '../../src/tools/training/heads.ts';
import { bracketedItems, numberedItems } from '../../src/tools/training/labelled.ts';
import { partsExamples } from '../../src/tools/training/parts.ts';
import { train } from '../../src/tools/training/train.ts';
import { ownTrees } from '../../src/tools/training/trees.ts';

const { files, binaries } = readGrammar('de');
const untrained = Object.fromEntries(Object.entries(binaries).filter(([name]) => name !== 'weights.bin'));

function folderWith(trees, name = 'own.tsv') {
  const folder = mkdtempSync(join(tmpdir(), 'trees-'));
  mkdirSync(join(folder, 'ranking/trees'), { recursive: true });
  writeFileSync(join(folder, 'ranking/trees', name), trees);
  return folder;
}

function weightsFrom(trees) {
  const language = new Language({ files, binaries: untrained });
  train(language.parser, ownTrees(language, folderWith(trees)), () => {});
  return language.parser.model.encode();
}

const SENTENCE = 'Er sieht Kinder mit Hunden.';
const attachedTo = (head, role) =>
  `${SENTENCE}\tEr/2/Subject sieht/0/DECL Kinder/2/AccObject mit/5/Preposition Hunden/${head}/${role} ./2/Punctuation\n`;

test.each([
  [2, 'Adverbial'],
  [3, 'NounModifier'],
])('training teaches the attachment to word %i', (head, role) => {
  const weights = weightsFrom(attachedTo(head, role).repeat(8));
  const trained = new Language({ files, binaries: { ...untrained, 'weights.bin': weights } });
  expect(trained.parse(SENTENCE).analyses[0].dependencies[4]).toMatchObject({ head: head - 1, role });
});

const fileWith = (text) => join(folderWith(text), 'ranking/trees/own.tsv');

test.each([
  ['[accusative Kinder] [adverbial mit Hunden]', 'Adverbial'],
  ['[accusative Kinder mit Hunden]', 'NounModifier'],
])('the parts %s teach the attachment too', (parts, role) => {
  const language = new Language({ files, binaries: untrained });
  const items = bracketedItems(fileWith(`[subject Er] [predicate sieht] ${parts}.\n`.repeat(8)));
  train(language.parser, partsExamples(items, language), () => {});
  expect(language.parse(SENTENCE).analyses[0].dependencies[4].role).toBe(role);
});

const headsOf = (language, cells) =>
  ownHeads(language, folderWith(`${SENTENCE}\t${cells}\n`.repeat(8), 'own.heads'), '');

test.each([
  ['2/obl', 'Adverbial'],
  ['3/nmod/NN', 'NounModifier'],
])('so does the label %s, with other tokens left open', (label, role) => {
  const language = new Language({ files, binaries: untrained });
  const examples = headsOf(language, `2/nsubj 0/root 2/obj _ ${label} _`).map(({ example }) => example);
  train(language.parser, examples, () => {});
  expect(language.parse(SENTENCE).analyses[0].dependencies[4].role).toBe(role);
});

test.each([
  ['_ _', 'own.heads:1: The sentence has 6 tokens, not 2.'],
  ['_ _ _ _ 7/obl _', 'own.heads:1: "7/obl" is no label'],
])('the heads %s are refused', (cells, message) => {
  expect(() => headsOf(new Language({ files, binaries }), cells)).toThrow(message);
});

test('parts are found in a text by their line, and refused if it is another text', () => {
  const path = fileWith('2\t5\tsubject:1 accusative|dative:3-5\n');
  expect(numberedItems(path, ['', SENTENCE])[0].brackets).toEqual([
    { labels: ['subject'], start: 0, end: 2 },
    { labels: ['accusative', 'dative'], start: 9, end: SENTENCE.length },
  ]);
  expect(() => numberedItems(path, ['', 'Er lacht.'])).toThrow('own.tsv:1: Line 2 of the text has 2 words, not 5.');
});

test('training gives the same bytes each time', () => {
  const trees = attachedTo(3, 'NounModifier') + attachedTo(2, 'Adverbial');
  expect(weightsFrom(trees)).toEqual(weightsFrom(trees));
});

test("the grammar's own trees fit its tokens and name its roles", () => {
  const language = new Language({ files, binaries });
  const examples = ownTrees(language, 'grammar/de');
  expect(examples.length).toBeGreaterThan(1000);
  const roles = new Set(examples.flatMap(({ words }) => words.map(({ role }) => role)));
  expect([...roles].filter((role) => !language.grammar.names.meanings.has(role))).toEqual([]);
});

test('a tree that does not fit its sentence is refused with its line', () => {
  const folder = folderWith('# comment\r\nEr lacht.\tEr/2/Subject weint/0/DECL ./2/Punctuation\r\n');
  expect(() => ownTrees(new Language({ files, binaries }), folder)).toThrow('own.tsv:2: "weint/0/DECL"');
});

test('weights are read back as they were written, and a damaged file is refused', () => {
  const bytes = Model.decode(binaries['weights.bin']).encode();
  expect(Buffer.compare(Model.decode(bytes).encode(), bytes)).toBe(0);
  expect(() => Model.decode(bytes.slice(0, -1))).toThrow('damaged');
  expect(() => Model.decode(Uint8Array.of(0x53, 0x4b, 0x57, 9))).toThrow('format 9');
});
