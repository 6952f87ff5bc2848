import { existsSync } from 'node:fs';
import { type Command, Option } from 'commander';
import { WRITERS } from '../formats/writers.ts';
import { InputError } from '../errors/errors.ts';
import { LineSplitter, SentenceSplitter, type Splitter } from '../text/stream.ts';
import { tagsetOf } from '../universal/sentence.ts';
import { batchesOf, type Outcome, perform, type Task } from './task.ts';
import { inputName, isTyped, streamText } from './input.ts';
import { loadLanguage } from './load.ts';
import { type GrammarOptions, wholeNumber } from './options.ts';
import { complain, print } from './output.ts';
import { onePicture, pictureFiles } from './pictures.ts';
import { withPins } from './pinned-tasks.ts';
import { Progress } from './progress.ts';
import { expectOneSentence, putParsingFirst } from './tuning.ts';

const MAX_JOBS = 64;

interface Options extends GrammarOptions {
  readonly text?: string;
  readonly lines?: boolean;
  readonly pin?: readonly string[];
  readonly jobs: number;
  readonly format: string;
  readonly split?: string;
  readonly check: boolean;
}

async function* tasksOf(pieces: AsyncIterable<string> | string[], splitter: Splitter): AsyncGenerator<Task[]> {
  let count = 0;
  const take = (piece: string, last: boolean): Task[] =>
    splitter.push(piece, last).map((passage) => ({ ...passage, id: ++count }));
  for await (const piece of pieces) yield take(piece, false);
  yield take('', true);
}

async function run(file: string | undefined, options: Options): Promise<void> {
  const { text, lines, jobs, format, split, grammar, disable } = options;
  if (split !== undefined && format !== 'svg') throw new InputError('--split goes with --format svg.');
  if (file !== undefined && text !== undefined) throw new InputError('Give a file or --text, not both.');
  if (file?.includes(' ') && !/[\\/]|\.\w+$/.test(file) && !existsSync(file)) {
    throw new InputError(`There is no file "${file}". To parse these words, write --text before them.`);
  }
  expectOneSentence(jobs === 1);
  const language = loadLanguage(options);
  if (format === 'conllu') tagsetOf(language);
  const name = text === undefined ? inputName(file) : '--text';
  if (name === inputName(undefined) && isTyped()) console.error('Type sentences, and end with Ctrl+D.');
  const plain = tasksOf(
    text === undefined ? streamText(file, undefined, jobs > 1) : [text.replace(/\r\n?/g, '\n')],
    lines ? new LineSplitter() : new SentenceSplitter(language.tokenizer),
  );
  const input = options.pin ? withPins(plain, options.pin, language) : plain;

  const treatment = { format, check: options.check };
  const { start = '', end = '' } = WRITERS[format];
  // On a terminal the results themselves show the progress.
  const progress = new Progress(!process.stdout.isTTY);
  const pictures = split === undefined ? onePicture() : pictureFiles(split);
  let empty = true;
  const deliver = async ({ task, output, refusal }: Outcome): Promise<void> => {
    empty = false;
    if (refusal) {
      progress.clear();
      complain(`${name}:${task.line}: ${refusal}`);
    }
    if (typeof output === 'string') await print(task.id === 1 ? start + output : output);
    else pictures.add(task, output);
    progress.tick();
  };
  try {
    if (jobs > 1) {
      const { performInParallel } = await import('./pool.ts');
      await performInParallel(
        input,
        { source: language.source, options: { grammar, disable }, treatment },
        jobs,
        deliver,
      );
    } else {
      for await (const tasks of input) {
        if (tasks.some(({ id }) => id === 2)) {
          expectOneSentence(false);
          putParsingFirst();
        }
        for (const batch of batchesOf(tasks)) {
          for (const outcome of perform(language, treatment, batch)) await deliver(outcome);
        }
      }
    }
  } finally {
    progress.clear();
  }
  await pictures.finish();
  if (empty) console.error(`${name} has no sentence.`);
  else await print(end);
}

export function define(command: Command): void {
  command
    .argument('[file]', 'a text file; standard input if there is none')
    .option('--text <text>', 'parse this text')
    .option('--lines', 'take each line for exactly one sentence')
    .option(
      '--pin <words=function>',
      'these words are one phrase, with this function; may be repeated',
      (pin, pins: string[] = []) => [...pins, pin],
    )
    .option('--no-check', 'flag only what the rules find, without repairs, which is quicker')
    .option('--jobs <n>', 'the number of threads', wholeNumber(1, MAX_JOBS), 1)
    .addOption(new Option('--format <format>', 'what to write').choices(Object.keys(WRITERS)).default('tree'))
    .option('--split <folder>', 'with --format svg, write a file per sentence into this folder')
    .action(run);
}
