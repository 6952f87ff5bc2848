import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { builtInGrammars, editions, frozen, readGrammar } from '../../src/cli/folder.ts';
import { FrozenEditions } from '../../src/cli/frozen-editions.ts';
import { withAdded } from '../../src/source/edition.ts';
import { readManifest } from '../../src/source/manifest.ts';
import { Checkout } from '../../src/tools/checkout.ts';
import { scratch } from '../cli/run.ts';

const { folder } = scratch();

function lay(name: string, files: Record<string, string>): string {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name, path)), { recursive: true });
    writeFileSync(join(folder, name, path), text);
  }
  return join(folder, name);
}

describe('a manifest', () => {
  const three = [['de'], ['de', 'nl'], ['de', 'nl']].map((grammars) => ({ grammars, added: {} }));
  const read = (text: string) => readManifest({ 'grammar.txt': text }, three);

  test.each([
    ['format: 1\ndictionary: de\nweights: de', { edition: 1, dictionary: 'de', weights: 'de' }],
    ['format: 2', { edition: 1 }],
    ['dictionary: nl\nedition : 2 # mine\r\nformat:2', { edition: 2, dictionary: 'nl' }],
    ['format: 1\nedition: latest', { edition: 3 }],
  ])('%j is read', (text, manifest) => expect(read(text)).toEqual(manifest));

  test.each([
    ['format: 2\nedition: 4', '2:10: This version of Satzklammer has editions up to 3, not 4. Update'],
    ['format: 3\ncolour: red', '1:9: This version of Satzklammer reads formats up to 2, not 3. Update'],
    ['format: one', 'A format is a whole number'],
    ['format: 2\nedition: 0', 'An edition is a whole number up to 3, or "latest"'],
    ['format: 2\nedition: 1\nedition: 2', '3:10: The edition is already given as 1'],
    ['format: 1\ndictionary: nl', 'There is no built-in grammar "nl". Name one of: de.'],
    ['edition: 1', 'Add the line "format: 2"'],
  ])('%j is refused', (text, message) => expect(() => read(text)).toThrow(message));
});

test.each(builtInGrammars())('the built-in grammar %s names the current edition, so a copy keeps its data', (name) => {
  expect(readGrammar(name).files['grammar.txt']).toMatch(new RegExp(`^edition: ${editions().length}$`, 'm'));
});

describe('a folder', () => {
  const manifest = (line: string) => ({ 'grammar.txt': `format: 1\n${line}\ndictionary: de\nweights: de\n` });
  const same = (ours: Record<string, Uint8Array>, theirs: Record<string, Uint8Array>) =>
    ['automaton.bin', 'dictionary.bin', 'weights.bin'].map((name) => Buffer.compare(ours[name], theirs[name]) === 0);

  test('without an edition borrows the data of the first', () => {
    const { binaries } = readGrammar(lay('first', manifest('')));
    expect(same(binaries, frozen.read(1, 'de').binaries)).toEqual([true, true, true]);
  });

  test('of the latest edition borrows the current data', () => {
    const { binaries } = readGrammar(lay('latest', manifest('edition: latest')));
    expect(same(binaries, readGrammar('de').binaries)).toEqual([true, true, true]);
  });

  test('prefers weights of its own', () => {
    const { binaries } = readGrammar(lay('trained', { ...manifest(''), 'ranking/weights.bin': 'mine' }));
    expect(new TextDecoder().decode(binaries['weights.bin'])).toBe('mine');
  });

  test('that borrows no data still gets the added files of its edition', () => {
    const files = { 'grammar.txt': 'format: 1\n' };
    expect(readGrammar(lay('bare', files))).toEqual({ files: withAdded(files, 1, editions()), binaries: {} });
  });
});

test('an added file goes to the grammars of its edition and of earlier ones, unless they have it', () => {
  const root = lay('editions', { '1/added/a.txt': 'a1', '2/added/a.txt': 'a2', '2/added/deep/b.txt': 'b2' });
  const store = new FrozenEditions(root);
  for (const text of ['one', 'two']) store.add(new Map([['de', { files: { 'x.txt': text }, binaries: {} }]]));
  const all = [...store.list(), { grammars: ['de'], added: {} }];
  expect(withAdded({}, 1, all)).toEqual({ 'a.txt': 'a1', 'deep/b.txt': 'b2' });
  expect(withAdded({ 'deep/b.txt': '' }, 2, all)).toEqual({ 'a.txt': 'a2', 'deep/b.txt': '' });
  expect(withAdded({}, 3, all)).toEqual({});
  expect(store.read(2, 'de')).toEqual({ files: { 'x.txt': 'two' }, binaries: {} });
});

describe('a checkout', () => {
  const FILES = {
    'editions/current.txt': '',
    'grammar/xx/grammar.txt': 'format: 2\nedition: 1\n',
    'grammar/xx/rules/a.g': 'flag A;\n',
    'grammar/xx/tests/a.txt': '',
    'grammar/xx/ranking/weights.bin': 'weights',
    'generated/xx/dictionary.bin': 'words',
  };

  test.each([
    ['grammar/xx/rules/a.g', false],
    ['grammar/xx/rules/new.g', false],
    ['grammar/xx/ranking/weights.bin', false],
    ['generated/xx/dictionary.bin', false],
    ['grammar/xx/tests/a.txt', true],
  ])('after a change to %s is still sealed: %s', (path, sealed) => {
    const name = path.replaceAll('/', '-');
    const checkout = new Checkout(lay(name, FILES));
    expect(checkout.sealed).toBe(false);
    checkout.seal();
    lay(name, { [path]: 'other' });
    expect(checkout.sealed).toBe(sealed);
  });

  test('freezes the release, not itself, and takes the next number', () => {
    const released = new Checkout(lay('released', FILES));
    cpSync(released.root, join(folder, 'next'), { recursive: true });
    const next = new Checkout(lay('next', { 'grammar/xx/rules/a.g': 'flag B;\n', 'generated/xx/dictionary.bin': '' }));
    next.freeze(released);
    expect(next.frozen.read(1, 'xx')).toEqual(released.grammars().get('xx'));
    expect(next.edition).toBe(2);
    expect(readFileSync(join(next.root, 'grammar/xx/grammar.txt'), 'utf8')).toBe('format: 2\nedition: 2\n');
  });
});
