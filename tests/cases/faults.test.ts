import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { loadLanguage } from '../../src/cli/load.ts';
import { parseChecked } from '../../src/correction/checked.ts';
import { lookUp } from '../../src/lookup/word.ts';
import { rephrase } from '../../src/rephrase/rephrase.ts';
import { universal } from '../../src/universal/sentence.ts';
import { partsOf } from '../../src/wordformation/tree.ts';

const german = loadLanguage({ grammar: 'de' });
const lines = (file: string) =>
  readFileSync(new URL(file, import.meta.url), 'utf8')
    .split('\n')
    .filter((line) => line !== '' && !line.startsWith('#'));
const rows = ['faults.tsv', 'faults-more.tsv'].flatMap((file) => lines(file).slice(1)).map((line) => line.split('\t'));
const known = lines('known-faults.txt');

function ofWord(input: string, key: string) {
  const [first] = lookUp(german, input).readings;
  return key === 'split' ? partsOf(first.structure)?.join('+') : first.lemma;
}

function ofText(input: string, key: string, wanted: string) {
  if (key === 'sentences') return String(german.tokenizer.sentences(input).length);
  const parse = parseChecked(german, input);
  const [analysis] = parse.analyses;
  if (key === 'tokens') return parse.tokens.map(({ text }) => text).join('|');
  if (key === 'verdict') return parse.status === 'fitted' ? 'fitted' : analysis.errors.length > 0 ? 'flagged' : 'clean';
  const [what, form] = key.split(':');
  const { words } = universal(german, parse, analysis);
  const word = words.find((other) => other.form === form)!;
  if (what === 'lemma') return word.lemma;
  if (what === 'rel') return word.relation.split(':')[0];
  if (what === 'head') return words[word.head]?.form;
  if (what === 'role') return analysis.dependencies[word.word].role;
  return word.feats.split('|').find((feature) => feature.split('=')[0] === wanted.split('=')[0]);
}

/** Each claim of a row, with what the product gives in its place. */
function outcome(command: string, input: string, right: string) {
  const claims = right.split(' ; ').map((claim) => /^([^=]+)=(.*)/.exec(claim)!.slice(1));
  const form = claims.find(([key]) => key === 'as')?.[1];
  const found = (key: string, wanted: string) => {
    if (command === 'rephrase') return key === 'as' ? form : rephrase(german, german.parse(input), form!).text;
    return command === 'word' ? ofWord(input, key) : ofText(input, key, wanted);
  };
  return claims.map(([key, wanted]) => `${key}=${found(key, wanted)}`).join(' ; ');
}

test.each(rows)('%s: %s %s', (_, command, input, right) => {
  if (!known.includes(input)) expect(outcome(command, input, right)).toBe(right);
  else expect(outcome(command, input, right), 'It is mended. Take it out of known-faults.txt.').not.toBe(right);
});

test('each known fault is a row', () => {
  expect(known.filter((input) => !rows.some((row) => row[2] === input))).toEqual([]);
});
