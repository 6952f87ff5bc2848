// An assertion here compares places and never text, so that even a failing test prints no held-out sentence.
import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { loadLanguage } from '../../src/cli/load.ts';
import { type Item, separate } from '../../src/evaluation/sample.ts';
import { SeenText } from '../../src/evaluation/seen-text.ts';
import { isHeldOut, ownHeldOutSamples, ownSamples } from '../../src/tools/training/own-sets.ts';
import { PROJECT, seenIn } from '../../src/tools/training/seen.ts';
import { heldOutSentences, trainingSentences } from '../../src/tools/training/treebanks.ts';
import { scratch } from '../cli/run.ts';

const { folder, write } = scratch();
const ownHeldOut = ownHeldOutSamples().flatMap(({ items }) => items);

const tool = (name: string, ...args: string[]): SpawnSyncReturns<string> =>
  spawnSync(process.execPath, ['--import', 'tsx', `src/tools/${name}.ts`, ...args], { encoding: 'utf8' });

// Made of parts, since a sentence that stood in this file would count as seen.
const sentenceAbout = (animal: string): string => `Der ${animal} schnarcht`;
/** Three words and five lines each. The roles and fields are wrong, so that every sentence is a failure. */
function treebankOf(animals: readonly string[], more = ''): string {
  const block = (animal: string): string => {
    const words = sentenceAbout(animal).split(' ');
    const rows = words.map((form, i) => `${i + 1}\t${form}\t_\tX\tXY\t_\t${(i + 2) % 4}\tobj\t_\t_${more}\n`);
    return `# text = ${words.join(' ')}\n${rows.join('')}\n`;
  };
  return animals.map(block).join('');
}
const COLUMNS = '# global.columns = ID FORM LEMMA UPOS XPOS FEATS HEAD DEPREL DEPS MISC TopF\n';
const GSD = ['Dachs', 'Biber', 'Luchs', 'Marder', 'Otter', 'Hirsch', 'Eber', 'Iltis', 'Wal', 'Elch', 'Uhu', 'BIBER'];
write('de_gsd-ud-dev.conllu', treebankOf(GSD));
write('fields-zoo.conllup', COLUMNS + treebankOf(['Tapir', 'Panda', 'Gepard', 'Tapir'], '\tNF'));
const REPEATED = 'de_gsd-ud-dev.conllu:56 is also at de_gsd-ud-dev.conllu:6';

describe("the project's held-out sets", () => {
  test('are all known to the tools', () => {
    const files = readdirSync('tests/data').filter(isHeldOut);
    expect(files).not.toEqual([]);
    expect(ownHeldOutSamples().map(({ name }) => name)).toEqual(expect.arrayContaining(files));
  });

  test('share no sentence with its other files', () => {
    const seen = seenIn(PROJECT);
    expect(separate(ownHeldOut, [seen]).overlaps).toEqual([]);
    const [trees] = ownSamples({ folder: 'grammar/de/ranking/trees', files: /^basics/, columns: ['sentence', 'kind'] });
    expect(separate(trees.items, [seen]).unseen).toEqual([]);
  });

  test('would be found in a rule, and not in their own file', () => {
    const [{ place, sentences }] = ownHeldOut;
    mkdirSync(join(folder, 'rules'));
    write('rules/a-held-out.txt', sentences[0]);
    const rule = write('rules/clauses.g', `## en: A clause.\n## example: ${sentences[0].toUpperCase()}\n`);
    expect(separate(ownHeldOut, [seenIn([join(folder, 'rules')])]).overlaps).toEqual([`${place} is also at ${rule}:2`]);
  });

  test('are refused by place if a row is damaged', () => {
    write('pairs-held-out.tsv', '# comment\nOnly one column\n');
    expect(() => ownSamples({ folder, files: /^pairs/, columns: ['kind', 'good', 'bad'] })).toThrow(
      /^pairs-held-out.tsv:2: Expected the columns kind, good, bad, but found 1.$/,
    );
  });
});

test('every fourth sentence of the treebank is held out, and all others are trained on', () => {
  const german = loadLanguage({ grammar: 'de' });
  const animalsOf = (sentences: readonly Item[]): string[] =>
    sentences.map(({ sentences }) => sentences[0].split(' ')[1]);
  const [heldOut, training] = [heldOutSentences(german, folder), trainingSentences(german, folder)];
  expect(animalsOf(heldOut)).toEqual(['Marder', 'Iltis', 'BIBER']);
  expect(animalsOf(training)).toEqual(GSD.filter((_, i) => i % 4 < 3));
  expect(separate(heldOut, [seenIn([], training)]).overlaps).toEqual([REPEATED]);
});

describe('figures --failures', () => {
  let result: SpawnSyncReturns<string>;
  const printed = new SeenText();
  beforeAll(() => {
    result = tool('figures', folder, '--failures');
    for (const line of `${result.stdout}\n${result.stderr}`.split('\n'))
      printed.add(line.replace(/ {2,}/g, '\t'), 'output');
  }, 600_000);

  test('runs every section', () => expect([result.status, result.stderr]).toEqual([0, '']));
  test('prints no held-out sentence', () => {
    expect(separate(ownHeldOut, [printed]).overlaps).toEqual([]);
    expect(result.stdout.match(/Marder|Iltis|BIBER|Panda/g)).toBeNull();
  });
  test('prints the failures of the other sets', () => {
    expect(printed.find(sentenceAbout('Gepard'))).toBeDefined();
    expect(/^ {4}(clean|flagged|fitted) {2}/m.test(result.stdout)).toBe(true);
  });
  test('leaves a held-out sentence that has been seen out of the score, and says so', () => {
    expect(new Set(result.stdout.match(/(?<=Left out of the score: ).*/g))).toEqual(
      new Set([REPEATED, 'fields-zoo.conllup:17 is also at fields-zoo.conllup:1']),
    );
    expect(/^Complete parses.*/m.exec(result.stdout)?.[0]).toMatch(/2 of 2 +\[34.2, 100.0\]$/);
  });
});

test('train reports a held-out sentence that it learns from', () => {
  const grammar = join(folder, 'grammar');
  cpSync('grammar/de', grammar, { recursive: true, filter: (path) => !/(trees|guide\.bin)$/.test(path) });
  const { stderr, status } = tool('train', folder, '--grammar', grammar);
  expect([status, stderr.match(/(?<=Held out, but seen: ).*/g)]).toEqual([0, [REPEATED]]);
});

test.each([
  ['figures', [], 'Name the FOLDER of the corpora'],
  ['figures', ['nowhere'], '"nowhere" is neither a folder nor a section'],
  ['figures', ['tests', 'treebank'], 'de_gsd-ud-dev.conllu is missing'],
  ['bench', [], 'Name the file of the treebank'],
])('%s %j names what is missing', (name, args, message) => {
  const { stderr, status } = tool(name, ...args);
  expect(stderr).toContain(message);
  expect(status).not.toBe(0);
});
