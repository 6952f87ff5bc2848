import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { editions, frozen } from '../../src/cli/folder.ts';
import { Language } from '../../src/language.ts';
import { withAdded } from '../../src/source/edition.ts';
import { blocksOf } from '../../src/workbench/blocks.ts';
import { check } from '../../src/workbench/check.ts';
import { readExamples, runExample } from '../../src/workbench/examples.ts';
import { recorded, type RecordedCommand } from './recording.ts';

const { hashes }: RecordedCommand = JSON.parse(recorded('command.json'));

// An edit finds its place by the name of its block, so the blocks must be told apart as they were.
test('edition 1 is the first release to the byte, and its blocks have their names', () => {
  const found = ['de', 'nl'].flatMap((grammar) => {
    const { files, binaries } = frozen.read(1, grammar);
    const names = Object.entries(files).flatMap(([path, text]) => blocksOf(path, text).map(({ name }) => name));
    const parts = { ...binaries, texts: JSON.stringify(files), blocks: names.join('\n') };
    return Object.entries(parts).map(([part, content]) => [
      `${grammar}/${part}`,
      createHash('sha256').update(content).digest('hex'),
    ]);
  });
  expect(Object.fromEntries(found)).toEqual(hashes);
});

const all = frozen.list().flatMap(({ grammars }, index) => grammars.map((grammar) => [grammar, index + 1] as const));

describe.each(all)('the grammar %s of edition %i', (grammar, edition) => {
  const { files, binaries } = frozen.read(edition, grammar);

  test('compiles and gives the trees of its own examples', () => {
    const language = new Language({ files: withAdded(files, edition, editions()), binaries });
    expect(check(language).errors).toEqual([]);
    const trials = readExamples(files).map((example) => runExample(language, example));
    expect(trials).not.toEqual([]);
    expect(trials.filter(({ verdict }) => verdict !== 'passed').map(({ example }) => example.sentence)).toEqual([]);
  });
});
