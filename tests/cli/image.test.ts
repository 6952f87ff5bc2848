import { spawnSync } from 'node:child_process';
import {
  appendFileSync,
  cpSync,
  readFileSync,
  rmSync,
  symlinkSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readGrammar } from '../../src/cli/folder.ts';
import { ImageWriter, openImage, stampOf } from '../../src/cli/image.ts';
import { checksumOfGrammar } from '../../src/cli/load.ts';
import { readAhead } from '../../src/cli/read-ahead.ts';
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

test('the stamp of untouched files spares the checksum, which decides once one is touched', () => {
  const file = write('stamped.txt', 'one');
  const writer = new ImageWriter();
  writer.store('data', () => 'stored');
  const path = write('stamped.image', writer.finish(7, stampOf([file])));
  const open = (checksum) =>
    openImage(
      path,
      () => checksum,
      () => stampOf([file]),
    );
  expect(open(8)('data', unstored)).toBe('stored');
  utimesSync(file, 1, 1);
  expect(open(8)).toBeUndefined();
  expect(open(7)('data', unstored)).toBe('stored');
});

test('an image that was read ahead gives the same data, and a missing file is passed over', async () => {
  const data = { odd: Uint8Array.of(1), numbers: Int32Array.of(-5, 1 << 30) };
  const writer = new ImageWriter();
  for (const name of ['a', 'bc', 'def']) writer.store(name, () => ({ name, ...data }));
  const path = write('ahead.image', writer.finish(7));
  await readAhead([path, join(folder, 'missing')]);
  rmSync(path);
  const store = openImage(path, () => 7);
  for (const name of ['a', 'bc', 'def']) expect(store(name, unstored)).toEqual({ name, ...data });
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
