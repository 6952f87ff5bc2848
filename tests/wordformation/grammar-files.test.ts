import { expect, test } from 'vitest';
import { readGrammar } from '../../src/cli/folder.ts';
import { Language } from '../../src/language.ts';
import { readWordGrammar } from '../../src/wordformation/reader.ts';
import { AUTOMATON_FILE, tablesOf } from '../../src/wordformation/tables.ts';
import { bracketed } from '../../src/wordformation/tree.ts';
import { german, splitsOf, treeOf } from './words.ts';

const { files, binaries } = german.source;
const withLine = (line: string) => ({ files: { ...files, 'morphology/own.wf': line }, binaries });

test('an affix in an edited grammar works at once', () => {
  const edited = new Language(withLine('affix -oid : Suffix Base selects N Deriv makes A Native like human|oid'));
  const [reading] = edited.morphology.recognise('kartoffeloiden').readings;
  expect(reading).toMatchObject({ lemma: 'kartoffeloid', category: 'ADJ', origin: 'derived' });
  expect(bracketed(edited.structure(reading)!)).toBe('[kartoffel oid]');
});

test('the trees do not depend on the history of the automaton', () => {
  const rebuilt = new Language(withLine('# nothing'));
  for (const { word } of splitsOf('compounds-first.tsv')) {
    expect(rebuilt.structure(rebuilt.morphology.recognise(word).readings[0])).toEqual(treeOf(word));
  }
});

test('stored tables are used, and damaged ones are built again', () => {
  const states = (bytes: Uint8Array) =>
    tablesOf({ files, binaries: { [AUTOMATON_FILE]: bytes } })().automaton.final.length;
  const stored = binaries[AUTOMATON_FILE];
  const rebuilt = states(new Uint8Array());
  expect(states(stored)).toBeGreaterThan(rebuilt);
  for (const length of [7, 16, 1000]) expect(states(stored.subarray(0, length))).toBe(rebuilt);
});

test('a grammar without word formation has no trees', () => {
  expect(
    new Language(readGrammar('nl')).structure({ lemma: 'huisdeur', category: 'NOUN', attributes: {} }),
  ).toBeUndefined();
});

test.each([
  ['afix un- : Prefix', 'own.wf:1:1: A line cannot begin with "afix". Did you mean'],
  ['affix un- : Prefix selects Nativ makes A', 'own.wf:1:28: No feature has the value "Nativ".'],
  ['affix un- : Prefix selects A', 'An affix needs "selects" and "makes".'],
  ['rule R: X0 -> X1\n  <X2 Cat> = N', 'own.wf:2:3: This rule has no X2.'],
  ['rule R: X0 -> X1\n  <X1 Cat> = Native', 'Native is a value of Origin.'],
  ['stem N Deriv from NOUN cost -1', 'Expected one number from 0 to 999'],
  ['split Haustür', 'Expected a word with "|"'],
])('%j is an error that names its place', (line, message) => {
  expect(() => readWordGrammar(withLine(line).files)).toThrow(message);
  expect(() => new Language(withLine(line))).toThrow('morphology/own.wf:');
});
