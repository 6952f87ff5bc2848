import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readGrammar } from '../../src/cli/folder.ts';
import { MAX_GRAMMAR_BYTES, MAX_GRAMMAR_FILES } from '../../src/errors/limits.ts';
import { unzipGrammar, zipGrammar } from '../../src/workbench/archive.ts';

const zip = (entries) =>
  zipSync(
    Object.fromEntries(
      Object.entries(entries).map(([name, data]) => [name, typeof data === 'string' ? strToU8(data) : data]),
    ),
  );

test.each(['de', 'nl'])('grammar/%s comes back from its zip', (name) => {
  const { files } = readGrammar(name);
  expect(unzipGrammar(zipGrammar(files, 'folder')).files).toEqual(files);
});

test('a zip is read as file managers make it', () => {
  const expected = { 'grammar.txt': 'format: 1\n', 'rules/ä.g': '# ä\n' };
  const windows = {
    'a\\b\\grammar.txt': '\ufeffformat: 1\r\n',
    'a\\b\\rules\\ä.g': Uint8Array.of(35, 32, 0xe4, 13, 10),
    'a\\b\\Thumbs.db': '\0',
  };
  const mac = {
    'g/': '',
    'g/grammar.txt': 'format: 1\n',
    'g/rules/a\u0308.g': '# a\u0308\n',
    '__MACOSX/g/._grammar.txt': '\0',
    'g/.DS_Store': '\0',
  };
  for (const entries of [expected, windows, mac]) expect(unzipGrammar(zip(entries)).files).toEqual(expected);
});

test('compiled data is passed over and named, and so are the sources of the dictionary', () => {
  const entries = { 'grammar.txt': '', 'ranking/weights.bin': '\0', 'lexicon/sources/nouns.lex': 'x' };
  expect(unzipGrammar(zip(entries))).toEqual({ files: { 'grammar.txt': '' }, binaries: ['ranking/weights.bin'] });
});

test.each([
  ['no zip', () => strToU8('format: 1'), 'not a zip file'],
  ['an empty file', () => new Uint8Array(), 'not a zip file'],
  ['a cut zip', () => zip({ 'grammar.txt': 'format: 1' }).slice(0, 60), 'not a zip file'],
  ['no grammar', () => zip({ 'notes.txt': '' }), 'it has no grammar.txt'],
  ['two grammars', () => zip({ 'a/grammar.txt': '', 'b/grammar.txt': '' }), 'several grammars: a/, b/'],
  ['a name that no folder can hold', () => zip({ 'grammar.txt': '', 'rules/a:b.g': '' }), '"rules/a:b.g" cannot be'],
  ['too many lines', () => zip({ 'grammar.txt': '\n'.repeat(100_001) }), 'at most 1000 files, 100000 lines'],
  ['too much text', () => zip({ 'grammar.txt': '', 'a.txt': new Uint8Array(MAX_GRAMMAR_BYTES + 1) }), 'holds too much'],
  [
    'too many files',
    () =>
      zip({
        'grammar.txt': '',
        ...Object.fromEntries(Array.from({ length: MAX_GRAMMAR_FILES }, (_, i) => [`${i}.txt`, ''])),
      }),
    'holds too much',
  ],
])('%s is refused with its cause', (_, make, message) => expect(() => unzipGrammar(make())).toThrow(message));
