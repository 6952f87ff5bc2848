import { existsSync } from 'node:fs';
import { type Command, Option } from 'commander';
import { correctText, linesIn } from '../correction/text.ts';
import { printable } from '../drawing/figure.ts';
import { InputError } from '../errors/errors.ts';
import { jsonLine } from '../formats/json.ts';
import { Decoder } from '../text/decode.ts';
import { inputName, isTyped, readText } from './input.ts';
import { loadLanguage } from './load.ts';
import type { GrammarOptions } from './options.ts';
import { complain, print, printVerbatim } from './output.ts';

interface Options extends GrammarOptions {
  readonly text?: string;
  readonly lines?: boolean;
  readonly format: 'text' | 'json';
}

/** Gives the line and the column of an offset, both from 1. */
function locator(text: string): (offset: number) => { line: number; column: number } {
  const starts = [0, ...Array.from(text.matchAll(/\r\n?|\n/g), ({ index, 0: end }) => index + end.length)];
  let line = 0;
  return (offset) => {
    while (starts[line + 1] <= offset) line++;
    while (starts[line] > offset) line--;
    return { line: line + 1, column: offset - starts[line] + 1 };
  };
}

async function run(file: string | undefined, options: Options): Promise<void> {
  if (file !== undefined && options.text !== undefined) throw new InputError('Give a file or --text, not both.');
  if (file?.includes(' ') && !/[\\/]|\.\w+$/.test(file) && !existsSync(file)) {
    throw new InputError(`There is no file "${file}". To correct these words, write --text before them.`);
  }
  const language = loadLanguage(options);
  const name = options.text === undefined ? inputName(file) : '--text';
  if (name === inputName(undefined) && isTyped()) console.error('Type the text, and end with Ctrl+D.');
  const decoder = new Decoder(name);
  const typed = options.text ?? (await readText(file, decoder));
  const { text, findings, refused } = correctText(language, typed, options.lines ? linesIn(typed) : undefined);
  const locate = locator(typed);
  for (const { start, reason } of refused) complain(`${name}:${locate(start).line}: ${reason}`);
  if (options.format === 'text') {
    const whole = options.text === undefined || text.endsWith('\n') ? text : `${text}\n`;
    // A file gets the text as it was typed, but a terminal none of its control characters.
    if (process.stdout.isTTY) return print(whole.replace(/\r\n?/g, '\n').replace(/[^\t\n ]+/g, printable));
    return printVerbatim(whole.replaceAll('\n', decoder.lineEnd));
  }
  const repairs = findings.map(({ kind, level, start, end, text, replacement, label, reason }) => ({
    ...locate(start),
    ...{ start, end, text, replacement, kind, level, label, reason },
  }));
  await print(jsonLine({ text: typed, corrected: text, repairs }));
}

export function define(command: Command): void {
  command
    .argument('[file]', 'a text file; standard input if there is none')
    .option('--text <text>', 'correct this text')
    .option('--lines', 'take each line for exactly one sentence')
    .addOption(
      new Option('--format <format>', 'the repaired text, or a list of the repairs')
        .choices(['text', 'json'])
        .default('text'),
    )
    .action(run);
}
