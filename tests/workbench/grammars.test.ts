import { describe, expect, test } from 'vitest';
import { builtInGrammars, readGrammar } from '../../src/cli/folder.ts';
import { Language } from '../../src/language.ts';
import { readExamples, runExample } from '../../src/workbench/examples.ts';
import { writeTree } from '../../src/workbench/notation.ts';

describe.each(builtInGrammars())('grammar/%s', (name) => {
  const language = new Language(readGrammar(name));
  const problems = [];
  const examples = readExamples(language.source.files, problems);

  test('has well-formed examples', () => expect(problems).toEqual([]));

  test.each(examples)('$file: $heading', (example) => {
    const { actual, refusal } = runExample(language, example);
    expect(actual ? writeTree(actual) : refusal).toBe(example.expected && writeTree(example.expected));
  });
});
