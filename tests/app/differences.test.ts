import { expect, test } from 'vitest';
import { differences } from '../../src/app/analyses/differences.ts';
import type { Analysis } from '../../src/trees/analysis.ts';

/** From entries like "Mann NOUN 1 Object": the form, its category, the index of its head and its role. */
function analysis(...entries: string[]) {
  const rows = entries.map((entry) => entry.split(' '));
  return {
    words: rows.map(([form, category], token) => ({ form, lemma: form, category, token })),
    dependencies: rows.map(([, , head, role]) => ({ head: Number(head), role, relation: role })),
    errors: [],
  } as unknown as Analysis;
}

const START = ['Er PRON 1 Subject', 'sieht VERB -1', 'Eva NOUN 1 Object', 'mit PREP 4 Preposition'];
const onVerb = analysis(...START, 'Brille NOUN 1 Adverbial', '. CHAR 1 punct');
const onNoun = analysis(...START, 'Brille NOUN 2 Attribute', '. CHAR 4 punct');
const swapped = analysis('Er PRON 1 Object', ...START.slice(1), 'Brille NOUN 1 Adverbial', '. CHAR 1 punct');

test('an attachment is named with its whole phrase, and punctuation is left out', () => {
  expect(differences([onVerb, onNoun], 1)).toEqual([
    [{ kind: 'attachment', words: [3, 4], role: 'Adverbial', host: 1 }],
    [{ kind: 'attachment', words: [3, 4], role: 'Attribute', host: 2 }],
  ]);
});

test('the first analysis is set against the chosen one, and every other against the first', () => {
  const words = differences([onVerb, onNoun, swapped], 2).map((claims) => claims.map(({ words }) => words));
  expect(words).toEqual([[[0]], [[3, 4]], [[0]]]);
});

test('another reading and an error flag are differences too', () => {
  const [noun, name] = [analysis('Essen NOUN -1'), analysis('Essen NAME -1')];
  const flagged = { ...name, errors: [{ name: 'Case', node: 0, words: [0] }] };
  expect(differences([noun, flagged], 1)[1]).toEqual([
    { kind: 'reading', words: [0], category: 'NAME', lemma: 'Essen' },
    { kind: 'error', words: [0], name: 'Case' },
  ]);
});
