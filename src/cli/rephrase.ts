import type { Command } from 'commander';
import type { Language } from '../language.ts';
import { front } from '../rephrase/probes.ts';
import { rephrase } from '../rephrase/rephrase.ts';
import { InputError, isRefusal } from '../errors/errors.ts';
import type { Parse } from '../trees/analysis.ts';
import { readText } from './input.ts';
import { loadLanguage } from './load.ts';
import type { GrammarOptions } from './options.ts';
import { complain, print } from './output.ts';

/** A sentence past a limit does not end the batch. */
function parseOrComplain(language: Language, text: string): Parse | undefined {
  try {
    return language.parse(text);
  } catch (error) {
    if (!isRefusal(error)) throw error;
    complain(`Cannot rephrase "${text.slice(0, 40)}…": ${error.message}`);
    return undefined;
  }
}

async function run(words: string[], options: GrammarOptions & { as?: string; front?: string }): Promise<void> {
  if ((options.as === undefined) === (options.front === undefined)) {
    throw new InputError('Give either --as with a form, or --front with the words to move.');
  }
  const text = words.length > 0 ? words.join(' ') : await readText(undefined);
  const language = loadLanguage(options);
  const sentences = language.tokenizer.sentences(text);
  if (sentences.length === 0) throw new InputError('There is no sentence to rephrase.');
  for (const sentence of sentences) {
    const parse = parseOrComplain(language, sentence.text);
    if (!parse) continue;
    const result =
      options.as === undefined ? front(language, parse, options.front!) : rephrase(language, parse, options.as);
    if (result.reason) complain(`Cannot rephrase "${sentence.text}": ${result.reason.en}`);
    else await print(`${result.text}\n`);
  }
}

export function define(command: Command): void {
  command
    .argument('[sentence...]', 'the sentence; standard input if there is none')
    .option(
      '--as <form>',
      'present, past, perfect, pluperfect, future, future-perfect, reported, subjunctive2, would, passive, active, modal, subordinate or question',
    )
    .option('--front <words>', 'move these words into the Vorfeld, if they are a Satzglied')
    .action(run);
}
