import { expect, test } from 'vitest';
import { readGrammar } from '../../src/cli/folder.ts';
import { Language } from '../../src/language.ts';
import { reusable } from '../../src/workbench/reuse.ts';

const source = readGrammar('nl');
const earlier = new Language(source);
const added = (path, text) => ({ ...source, files: { ...source.files, [path]: (source.files[path] ?? '') + text } });
const kept = (...edit) =>
  Object.entries(reusable(earlier, ...edit))
    .flatMap(([part, value]) => (value ? part : []))
    .join(' ');

test.each([
  ['tests/more.txt', '# None', 'program words model'],
  ['lexicon/words.lex', '\n[NOUN]\nZeno', 'program model'],
  ['rules/more.g', 'Twice: NP NP --> NP { %%NP#1; }', 'words model'],
  ['rules/more.g', 'condition Named = Lemma == "Anna";', 'words model'],
  ['rules/more.g', 'class Beverage;', 'model'],
  ['rules/more.g', 'flag Loud;', 'model'],
])('after an edit of %s with %j, what is kept is: %s', (path, text, parts) => {
  const edited = added(path, text);
  expect(kept(edited)).toBe(parts);
  const sentence = 'Anna gelooft dat Zeno Bernard ophoudt.';
  expect(new Language(edited, {}, reusable(earlier, edited)).parse(sentence)).toEqual(
    new Language(edited).parse(sentence),
  );
});

test('other data, a removed file and other rules to disable count as changes', () => {
  expect(kept({ ...source, binaries: { 'weights.bin': Uint8Array.of(1) } })).toBe('program words');
  expect(kept({ ...source, binaries: { 'dictionary.bin': Uint8Array.of(1) } })).toBe('program model');
  const files = Object.fromEntries(Object.entries(source.files).filter(([path]) => path !== 'rules/verbs.g'));
  expect(kept({ ...source, files })).not.toContain('program');
  expect(kept(source, ['VPwDat'])).toBe('program model');
});
