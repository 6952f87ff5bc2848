import { deserialize, serialize } from 'node:v8';
import { expect, test } from 'vitest';
import { readGrammar } from '../../src/cli/folder.ts';
import { Language } from '../../src/language.ts';
import { packRules, rulesFromJson, rulesToJson, unpackRules } from '../../src/rules/packed-rules.ts';
import { readDeclarations } from '../../src/rules/syntax.ts';

const source = readGrammar('nl');
const { files } = source;
const [path, ...others] = Object.keys(files).filter((name) => name.endsWith('.g'));
const packed = deserialize(serialize(packRules(files)));
const shape = ({ kind, text, children }) => [kind, text, children.map(shape)];

test('packed rule files unpack to what reading them gives', () => {
  const { declarations } = unpackRules(packed, files);
  expect(declarations.get(path).map(shape)).toEqual(readDeclarations({ path, text: files[path] }, []).map(shape));
});

test('packed rules come back whole from JSON', () => {
  expect(rulesFromJson(rulesToJson(packed))).toEqual(packed);
});

test('a file that was changed is not unpacked', () => {
  const changed = { ...files, [path]: files[path].replace(';', ':') };
  expect([...unpackRules(packed, changed).declarations.keys()]).toEqual(others);
});

test('the program is left out where a rule file was changed, added or removed', () => {
  const fewer = Object.fromEntries(Object.entries(files).filter(([name]) => name !== path));
  for (const other of [{ ...files, [path]: `${files[path]} ` }, { ...files, 'rules/more.g': '' }, fewer]) {
    expect(unpackRules(packed, other).program).toBeUndefined();
  }
  expect(unpackRules(packed, { ...files, 'lexicon/more.lex': '' }).program).toBe(packed.program);
});

test('a packed program parses as the files do, and still tells how its conditions are written', () => {
  const [ahead, fresh] = [new Language(source, {}, { program: packed.program }), new Language(source)];
  const sentence = 'Anna gelooft dat Bernard ophoudt.';
  expect(ahead.parse(sentence).status).toBe('complete');
  expect(ahead.parse(sentence)).toEqual(fresh.parse(sentence));
  const written = ({ grammar }) => grammar.rules.map(({ conditions }) => conditions.map(({ syntax }) => syntax.text));
  expect(written(ahead).flat()).not.toEqual([]);
  expect(written(ahead)).toEqual(written(fresh));
});
