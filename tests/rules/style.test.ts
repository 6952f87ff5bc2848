import { describe, expect, test } from 'vitest';
import { builtInGrammars, readGrammar } from '../../src/cli/folder.ts';
import { Language } from '../../src/language.ts';
import { isRuleFile, readRuleFiles } from '../../src/rules/rule-files.ts';
import { check } from '../../src/workbench/check.ts';
import { falseClaims } from '../../src/workbench/claims.ts';

const RANKINGS = ['Ranking', 'RankingDeclaration'];
const below = (node, stops = []) =>
  stops.includes(node.kind) ? [] : [node, ...node.children.flatMap((child) => below(child, stops))];
const places = (nodes) => nodes.map(({ file, line, text }) => `${file.path}:${line}: ${text}`);

describe.each(builtInGrammars())('grammar/%s', (name) => {
  const language = new Language(readGrammar(name));
  const { files } = language.source;
  const declarations = readRuleFiles(files, []);
  const nodes = declarations.flatMap((node) => below(node));

  test('names every alternative', () => {
    expect(places(nodes.filter(({ kind }) => kind === 'Alternative'))).toEqual([]);
  });

  test('explains every rule, alternative, condition, action, ranking and word class in both languages', () => {
    const kinds = ['rule', 'alternative', 'condition', 'action', 'ranking', 'class', 'bundle'];
    const bare = Object.entries(language.glossary).filter(
      ([, { kind, explanation }]) => kinds.includes(kind) && !(explanation.de && explanation.en),
    );
    expect(bare.map(([term]) => term)).toEqual([]);
  });

  test('lists tags in its rules, and leaves words to the lexicon', () => {
    const lists = nodes.filter(({ kind, children }) => kind === 'Binary' && children[2].kind === 'List');
    expect(places(lists.filter(({ text }) => !/^(Tag|Upos)\b/.test(text)))).toEqual([]);
  });

  test('keeps every preference in a ranking', () => {
    const outside = declarations.flatMap((node) => below(node, RANKINGS));
    expect(places(outside.filter(({ kind }) => kind === 'Preference'))).toEqual([]);
  });

  test('has no line of more than 120 characters in its rules', () => {
    const lines = Object.keys(files).flatMap((path) => (isRuleFile(path) ? files[path].split('\n') : []));
    expect(lines.filter(({ length }) => length > 120)).toEqual([]);
  });

  test('has nothing for check to warn of: each example shows its alternative, each class lists known words', () => {
    expect(check(language)).toEqual({ errors: [], warnings: [] });
    expect(falseClaims(language)).toEqual([]);
  });
});
