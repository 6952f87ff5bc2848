import { expect, test } from 'vitest';
import { readGrammar } from '../../src/cli/folder.ts';
import { packSyntax, unpackSyntax } from '../../src/rules/packed-syntax.ts';
import { readDeclarations } from '../../src/rules/syntax.ts';

const { files } = readGrammar('nl');
const [path, ...others] = Object.keys(files).filter((name) => name.endsWith('.g'));
const shape = ({ kind, text, children }) => [kind, text, children.map(shape)];

test('packed rule files unpack to what reading them gives', () => {
  const unpacked = unpackSyntax(JSON.parse(JSON.stringify(packSyntax(files))), files);
  expect(unpacked.get(path).map(shape)).toEqual(readDeclarations({ path, text: files[path] }, []).map(shape));
});

test('a file that was changed, or that has a fault, is not unpacked', () => {
  const changed = { ...files, [path]: files[path].replace(';', ':') };
  expect([...unpackSyntax(packSyntax(files), changed).keys()]).toEqual(others);
  expect([...unpackSyntax(packSyntax(changed), changed).keys()]).toEqual(others);
});
