import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from 'commander';
import { diffArrays } from 'diff';
import { InputError } from '../errors/errors.ts';
import { acceptTrees, readExamples, runExample, type Trial } from '../workbench/examples.ts';
import { writeTree } from '../workbench/notation.ts';
import { grammarFolder } from './folder.ts';
import { loadLanguage } from './load.ts';
import type { GrammarOptions } from './options.ts';
import { print } from './output.ts';

interface Options extends GrammarOptions {
  readonly update?: boolean;
  readonly new?: boolean;
}

/** The expected tree on the left and the actual one on the right, with a bar by the lines that differ. */
function sideBySide(expected: readonly string[], actual: readonly string[]): string[] {
  const [left, right, marks] = [['expected'], ['actual'], [' ']];
  const level = (mark: string): void => {
    while (marks.length < Math.max(left.length, right.length)) marks.push(mark);
    for (const column of [left, right]) while (column.length < marks.length) column.push('');
  };
  for (const { added, removed, value } of diffArrays([...expected], [...actual])) {
    if (!added && !removed) level('|');
    if (!added) left.push(...value);
    if (!removed) right.push(...value);
    if (!added && !removed) level(' ');
  }
  level('|');
  const width = Math.max(...left.map((line) => line.length));
  return marks.map((mark, i) => `${left[i].padEnd(width)} ${mark} ${right[i]}`.trimEnd());
}

function describe({ example, actual, refusal }: Trial): string {
  const { file, line, heading, sentence, expected } = example;
  const found = actual ? writeTree(actual).split('\n') : [`Refused: ${refusal}`];
  const lines = expected ? sideBySide(writeTree(expected).split('\n'), found) : ['It has no tree yet.', ...found];
  return `${[`${file}:${line}: ${heading}`, sentence, ...lines].join('\n  ')}\n\n`;
}

async function run(words: readonly string[], options: Options): Promise<void> {
  const language = loadLanguage(options);
  const { files } = language.source;
  const all = readExamples(files);
  if (all.length === 0) throw new InputError('The grammar has no examples. They stand in tests/*.txt.');
  const examples = all.filter(({ file, heading, sentence }) =>
    words.every((word) => [file, heading, sentence].some((text) => text.includes(word.normalize()))),
  );
  if (examples.length === 0)
    throw new InputError(`No example has "${words.join('" and "')}" in its file, heading or sentence.`);

  const failed: Trial[] = [];
  for (const example of examples) {
    const trial = runExample(language, example);
    if (trial.verdict === 'passed') continue;
    failed.push(trial);
    await print(describe(trial));
  }
  const stored = failed.filter(
    ({ verdict, actual }) => actual && (options.update || (options.new && verdict === 'new')),
  );
  for (const file of new Set(stored.map(({ example }) => example.file))) {
    const own = stored.filter(({ example }) => example.file === file);
    const [path, text] = [join(grammarFolder(options.grammar), file), acceptTrees(files[file], own)];
    // Reading made each line end a line feed. A file from Windows gets its own back, so that only the trees differ.
    writeFileSync(path, readFileSync(path).includes('\r') ? text.replaceAll('\n', '\r\n') : text);
  }
  const updated = stored.length > 0 ? `, ${stored.length} updated` : '';
  await print(`${examples.length - failed.length} passed, ${failed.length - stored.length} failed${updated}\n`);
  if (failed.length > stored.length) process.exitCode = 1;
}

export function define(command: Command): void {
  command
    .argument('[text...]', 'run only the examples that have this in their file name, heading or sentence')
    .option('--update', 'store the actual trees as the expected ones')
    .option('--new', 'store the actual trees only of examples that have none yet')
    .action(run);
}
