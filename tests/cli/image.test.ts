import { spawnSync } from 'node:child_process';
import { appendFileSync, cpSync, readFileSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readGrammar } from '../../src/cli/folder.ts';
import { ImageWriter, openImage } from '../../src/cli/image.ts';
import { checksumOfGrammar } from '../../src/cli/load.ts';
import { run, scratch } from './run.ts';

const { folder, write } = scratch();
const unstored = () => 'made anew';

test('an image gives back its data, for its checksum only', () => {
  const data = {
    bytes: Int8Array.of(-1, 2, 3),
    numbers: Int32Array.of(1 << 30),
    names: new Map([['ä', new Set([1])]]),
  };
  const writer = new ImageWriter();
  writer.store('data', () => data);
  const path = write('small.image', writer.finish(7));
  const store = openImage(path, () => 7);
  expect(store('data', unstored)).toEqual(data);
  expect(store('other', unstored)).toBe('made anew');
  expect(openImage(path, () => 8)).toBeUndefined();
});

test('the build has stored an image of the built-in grammar as it is', () => {
  const store = openImage('dist/node/de.image', () => checksumOfGrammar('de', readGrammar('de')));
  for (const name of ['common words', 'program', 'universal', 'word formation'])
    expect(store(name, unstored)).not.toBe('made anew');
});

test.each(['json', 'conllu', 'tree'])('the image and the files give the same %s', async (format) => {
  const lines = readFileSync('grammar/de/ranking/trees/varied.tsv', 'utf8').split('\n');
  const sentences = lines.filter((line, at) => line.includes('\t') && at % 8 === 0).map((line) => line.split('\t')[0]);
  const input = [...sentences, 'Du kommt zur Donaudampferfahrt.'].join('\n');
  const parse = (grammar) => run(['parse', '--lines', '--format', format, '--grammar', grammar], input);
  const stored = await parse('de');
  expect(stored.out).toContain('Donaudampferfahrt');
  expect(stored).toEqual(await parse('./grammar/de'));
});

describe('in a copy of the package', () => {
  const root = join(folder, 'package');
  for (const part of ['dist/node', 'grammar/de']) cpSync(part, join(root, part), { recursive: true });
  for (const part of ['editions', 'generated', 'node_modules']) symlinkSync(resolve(part), join(root, part));
  const command = [join(root, 'dist/node/main.js'), 'parse', '--no-check', '--format', 'brackets'];
  const parse = () => spawnSync(process.execPath, [...command, '--text', 'Sie kommt flugsig.'], { encoding: 'utf8' });
  const usual = parse().stdout;

  test('an edit of the built-in grammar counts at once', () => {
    const path = join(root, 'grammar/de/lexicon/adverbs.lex');
    const before = readFileSync(path);
    appendFileSync(path, '\n[ADV]\nflugsig\n');
    expect(usual).toMatch(/ADJ\W+flugsig/);
    expect(parse().stdout).toMatch(/ADV\W+flugsig/);
    writeFileSync(path, before);
  });

  test.each([1_000_000, 2])('an image that is cut off after %d bytes does no harm', (size) => {
    truncateSync(join(root, 'dist/node/de.image'), size);
    expect(parse()).toMatchObject({ status: 0, stderr: '', stdout: usual });
  });
});
