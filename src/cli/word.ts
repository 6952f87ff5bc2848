import { type Command, Option } from 'commander';
import type { Language } from '../language.ts';
import { formatAttributes, pick } from '../rules/attributes.ts';
import { InputError, isRefusal } from '../errors/errors.ts';
import { tagsetOf, tagsOfReading } from '../universal/sentence.ts';
import { bracketed, partsOf } from '../wordformation/tree.ts';
import { type FoundReading, type Lookup, lookUp } from '../lookup/word.ts';
import { aligned } from './columns.ts';
import { isTyped, readText } from './input.ts';
import { loadLanguage } from './load.ts';
import type { GrammarOptions } from './options.ts';
import { complain, print } from './output.ts';

function toTsv(language: Language, { word, readings, splits }: Lookup): string {
  const tagset = tagsetOf(language);
  const isWord = (part: FoundReading): boolean => !tagset.joins(tagset.subjectOf(part, part.form, part.form));
  const lines = [...readings, ...splits.flat(2).filter(isWord)].flatMap((reading) =>
    tagsOfReading(language, reading, reading.form).map(({ lemma, upos, feats }) =>
      [word, lemma, upos, feats, partsOf(reading.structure)?.join('+') ?? '_'].join('\t'),
    ),
  );
  return `${[...new Set(lines)].join('\n')}\n`;
}

function toText(language: Language, { word, readings, splits }: Lookup): string {
  // A stem's prefixes would fill the line; `forms` lists them.
  const prefixes = language.morphology.dictionary.separable?.formation.stem;
  const rows = (some: readonly FoundReading[]): string[][] =>
    some.map(({ lemma, category, attributes, origin }) => [
      lemma,
      category,
      formatAttributes(pick(attributes, (name) => name !== prefixes)) + (origin === 'listed' ? '' : ` (${origin})`),
    ]);
  const structures = [...readings, ...splits.flat(2)].flatMap(({ structure }) =>
    structure ? `  ${bracketed(structure)}\n` : [],
  );
  const parts = splits.map(
    (split) => `  = ${split.map(([{ form }]) => form).join(' + ')}\n${aligned(rows(split.flat()), '    ')}`,
  );
  return `${word}\n${aligned(rows(readings), '  ')}${parts.join('')}${[...new Set(structures)].join('')}`;
}

async function run(given: string[], options: GrammarOptions & { format: string }): Promise<void> {
  const language = loadLanguage(options);
  if (given.length === 0 && isTyped()) console.error('Type words, and end with Ctrl+D.');
  const words = (given.length > 0 ? given.join(' ') : await readText(undefined)).match(/\S+/g);
  if (!words) throw new InputError('There is no word to look up.');
  for (const word of words) {
    try {
      await print((options.format === 'tsv' ? toTsv : toText)(language, lookUp(language, word)));
    } catch (error) {
      if (!isRefusal(error)) throw error;
      complain(error.message);
    }
  }
}

export function define(command: Command): void {
  command
    .argument('[words...]', 'the words; standard input if there are none')
    .addOption(new Option('--format <format>', 'what to write').choices(['text', 'tsv']).default('text'))
    .action(run);
}
