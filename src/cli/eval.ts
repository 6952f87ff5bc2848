import type { Command } from 'commander';
import { report } from '../evaluation/report.ts';
import { Scores } from '../evaluation/score.ts';
import { treebankSentences } from '../evaluation/treebank.ts';
import { InputError } from '../errors/errors.ts';
import { inputName, readText } from './input.ts';
import { loadLanguage } from './load.ts';
import { type GrammarOptions, wholeNumber } from './options.ts';
import { print } from './output.ts';
import { Progress } from './progress.ts';

async function run(file: string | undefined, options: GrammarOptions & { errors: number }): Promise<void> {
  const text = await readText(file);
  const language = loadLanguage(options);
  const [scores, progress] = [new Scores(), new Progress()];
  try {
    for (const sentence of treebankSentences(text, inputName(file))) {
      scores.evaluate(language, sentence);
      progress.tick();
    }
  } finally {
    progress.clear();
  }
  if (scores.sentences.all === 0) throw new InputError(`${inputName(file)} has no sentence in CoNLL-U.`);
  await print(report(scores, options.errors));
}

export function define(command: Command): void {
  command
    .argument('[treebank]', 'a CoNLL-U file; standard input if there is none')
    .option('--errors <n>', 'how many kinds of error to list for each measure', wholeNumber(0, 10_000), 8)
    .action(run);
}
