// The figures of accuracy and size: npm run figures -- [FOLDER] [SECTION…] [--failures]
import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { loadLanguage } from '../cli/load.ts';
import { type Item, measured, type Note, type Sample } from '../evaluation/sample.ts';
import type { Language } from '../language.ts';
import { alarms, correctSample } from './figures/alarms.ts';
import { annotatedSamples } from './figures/annotated.ts';
import { fields, roles } from './figures/clauses.ts';
import { corrections, correctionsAside } from './figures/corrections.ts';
import { dependencies } from './figures/dependencies.ts';
import { encyclopediaSamples, parts } from './figures/parts.ts';
import { learnerErrors, minimalPairs, shuffled, textbook } from './figures/verdicts.ts';
import { wordOrder } from './figures/word-order.ts';
import { compounds, dictionarySize } from './figures/words.ts';
import { textPath } from './training/labelled.ts';
import { OWN_SETS, ownSamples, worksheetSample } from './training/own-sets.ts';
import { PROJECT, seenIn } from './training/seen.ts';
import { type CorpusSentence, heldOutSentences, trainingSentences } from './training/treebanks.ts';

type Section = readonly [title: string, lines: () => string[]];
type Measure<T> = (language: Language, items: readonly T[], note: Note) => string[];

const OF_CORPORA: Readonly<Record<string, Section>> = {
  treebank: ['The treebank, from raw text', () => ofCorpus(treebank(), dependencies)],
  shuffle: ['The treebank, shuffled', () => ofCorpus(treebank(), shuffled)],
  roles: ['Subjects and objects in fields-*.conllup', () => ofCorpus(annotatedSamples(folder), roles)],
  fields: ['Topological fields in fields-*.conllup', () => ofCorpus(annotatedSamples(folder), fields)],
  parts: ['Satzglieder of the main clause', () => ofTexts(() => each(encyclopediaSamples(folder), parts))],
  corrections: ['Corrections', () => ofTexts(() => corrections(language, join(folder, '..')))],
  thresholds: [
    'Corrections, on the sentences for setting thresholds',
    () => ofTexts(() => correctionsAside(language, join(folder, '..'))),
  ],
  alarms: ['False alarms in an encyclopedia', () => ofTexts(() => each([correctSample(folder)], alarms))],
};
const OF_PROJECT: Readonly<Record<string, Section>> = {
  textbook: ['Textbook sentences', () => each(ownSamples(OWN_SETS.textbook), textbook)],
  worksheets: ['Satzglieder in worksheet sentences', () => each([worksheetSample()], parts)],
  order: ['Subject and object in all word orders', () => each(ownSamples(OWN_SETS.order), wordOrder)],
  pairs: ['Minimal pairs', () => each(ownSamples(OWN_SETS.pairs), minimalPairs)],
  errors: ["Learners' errors", () => each(ownSamples(OWN_SETS.errors), learnerErrors)],
  compounds: ['Compounds', () => each(ownSamples(OWN_SETS.compounds), compounds)],
  dictionary: ['The dictionary', () => dictionarySize(language)],
};
const SECTIONS = { ...OF_CORPORA, ...OF_PROJECT };

function refuse(cause: string): never {
  console.error(`${cause}\nUsage: npm run figures -- [FOLDER] [${Object.keys(SECTIONS).join('|')}]… [--failures]`);
  console.error('FOLDER holds the treebanks that ranking/treebanks.txt names, and fields-*.conllup.');
  process.exit(2);
}

function readArguments(): { folder: string; chosen: string[]; failures: boolean } {
  const { values, positionals } = parseArgs({ strict: false, allowPositionals: true });
  const unknownOption = Object.keys(values).find((name) => name !== 'failures');
  if (unknownOption) refuse(`There is no option "${unknownOption}".`);
  const [folder = '', ...named] = Object.hasOwn(SECTIONS, positionals[0]) ? ['', ...positionals] : positionals;
  const unknown = named.find((name) => !Object.hasOwn(SECTIONS, name));
  if (unknown) refuse(`There is no section "${unknown}".`);
  if (folder && !statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    refuse(`"${folder}" is neither a folder nor a section.`);
  }
  const chosen = named.length > 0 ? named : Object.keys(SECTIONS);
  const needy = chosen.filter((name) => Object.hasOwn(OF_CORPORA, name));
  if (!folder && needy.length > 0) refuse(`Name the FOLDER of the corpora for: ${needy.join(', ')}.`);
  return { folder, chosen, failures: 'failures' in values };
}

function each<T extends Item>(
  samples: readonly Sample<T>[],
  measure: Measure<T>,
  read: readonly Item[] = [],
): string[] {
  const seen = [seenIn([], read), project];
  return samples.flatMap((sample) => measured(sample, (items, note) => measure(language, items, note), seen, failures));
}

function ofCorpus(samples: readonly Sample<CorpusSentence>[], measure: Measure<CorpusSentence>): string[] {
  const open = samples.flatMap(({ heldOut, items }) => (heldOut ? [] : items));
  return each(samples, measure, [...trainingSentences(language, folder), ...open]);
}

function ofTexts(lines: () => string[]): string[] {
  const texts = textPath(folder, '');
  return existsSync(texts) ? lines() : [`Not measured, since there is no folder ${texts}.`];
}

function treebank(): Sample<CorpusSentence>[] {
  return [{ name: 'The sentences that are not trained on', heldOut: true, items: heldOutSentences(language, folder) }];
}

const { folder, chosen, failures } = readArguments();
const language = loadLanguage({ grammar: 'de' });
const project = seenIn(PROJECT);
console.log('In brackets: the 95 % interval of the share or of F1.\n');
for (const name of chosen) {
  const [title, lines] = SECTIONS[name];
  console.log(`== ${title}`);
  try {
    console.log(`${lines().join('\n')}\n`);
  } catch (error) {
    console.error(`${name}: ${(error as Error).message}\n`);
    process.exitCode = 1;
  }
}
