import type { Command } from 'commander';
import { rephrase } from '../rephrase/rephrase.ts';
import { InputError } from '../text/source.ts';
import { readText } from './input.ts';
import { loadLanguage } from './load.ts';
import type { GrammarOptions } from './options.ts';
import { complain, print } from './output.ts';

async function run(words: string[], options: GrammarOptions & { as: string }): Promise<void> {
  const text = words.length > 0 ? words.join(' ') : await readText(undefined);
  const language = loadLanguage(options);
  const sentences = language.tokenizer.sentences(text);
  if (sentences.length === 0) throw new InputError('There is no sentence to rephrase.');
  for (const sentence of sentences) {
    const result = rephrase(language, language.parse(sentence.text), options.as);
    if (result.reason) complain(`Cannot rephrase "${sentence.text}": ${result.reason.en}`);
    else await print(`${result.text}\n`);
  }
}

export function define(command: Command): void {
  command
    .argument('[sentence...]', 'the sentence; standard input if there is none')
    .requiredOption('--as <form>', 'present, past, perfect, pluperfect, future, modal, subordinate or question')
    .action(run);
}
