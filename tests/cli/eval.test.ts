import { expect, test } from 'vitest';
import { run } from './run.ts';

const GOLD = `1 Hans Hans PROPN NE _ 2 nsubj _ _
2 fährt fahren VERB VVFIN VerbForm=Fin 0 root _ _
3 heute heute NOUN ADV _ 2 obl _ _
4 ab ab ADP PTKVZ _ 2 compound:prt _ SpaceAfter=No
5 . . PUNCT $. _ 2 punct _ _
`.replaceAll(' ', '\t');

test('eval scores the raw text and lists where the parser differs', async () => {
  const { out, status } = await run(['eval'], GOLD);
  const f1 = (name) => new RegExp(`^${name} +([\\d.]+)`, 'm').exec(out)[1];
  const measures = ['Complete parses', 'UPOS', 'Lemmas', 'UAS', 'LAS', 'Separated prefixes'];
  expect(measures.map(f1)).toEqual(['100.00', '80.00', '100.00', '100.00', '80.00', '100.00']);
  expect(out).toMatch(/ 1 +obl → advmod +heute \(line 1\)/);
  expect(status).toBe(0);
});

test.each([
  ['Hans fährt ab.\n', 'standard input:1: Expected 10 columns'],
  ['', 'has no sentence'],
])('%j is no treebank', async (input, message) => {
  expect(await run(['eval'], input)).toEqual({ out: '', err: expect.stringContaining(message), status: 1 });
});
