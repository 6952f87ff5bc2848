import { type Command, Option } from 'commander';
import { PREFIX_CLASSES, PREFIXES_FILE, type PrefixClass } from '../morphology/prefix-classes.ts';
import { InputError } from '../errors/errors.ts';
import { barred, type PrefixReport, prefixReport, readVerbList, type SortedVerb } from '../lookup/prefix-report.ts';
import { aligned, wrapped } from './columns.ts';
import { inputName, isTyped, readText } from './input.ts';
import { loadLanguage } from './load.ts';
import type { GrammarOptions } from './options.ts';
import { print } from './output.ts';

const MEANINGS: Record<PrefixClass, string> = {
  S1: 'common prefix + verb',
  S2: 'other word + verb',
  S3: 'no word + verb',
  S4: 'common prefix + no verb',
  S5: 'one split as in S3, one as in S4',
  S6: 'no split',
};

function cellsOf({ verb, set, splits, decided, rejected }: SortedVerb): string[] {
  return [verb, set, splits.map(barred).join(' ') || '_', decided ? barred(decided) : rejected ? 'rejected' : 'review'];
}

function toText({ verbs, counts, newPrefixes, newStems, ambiguous, awaiting }: PrefixReport, each: boolean): string {
  const share = (count: number): string => `${((100 * count) / Math.max(1, verbs.length)).toFixed(2)} %`.padStart(8);
  const summary = PREFIX_CLASSES.map((set) => [
    set,
    String(counts[set]).padStart(5),
    share(counts[set]),
    MEANINGS[set],
  ]);
  const prefixes = new Set(verbs.flatMap(({ decided }) => decided?.prefix ?? []));
  const table = (some: readonly SortedVerb[]): string =>
    aligned([['verb', 'class', 'splits', 'decision'], ...some.map(cellsOf)], '  ');
  return [
    each && `Verbs\n${table(verbs)}`,
    `${verbs.length} verbs, ${prefixes.size} prefixes\n${aligned(summary, '  ')}`,
    newPrefixes.length > 0 && `New prefixes (${newPrefixes.length})\n${wrapped(newPrefixes, '  ')}`,
    newStems.length > 0 && `New stems (${newStems.length})\n${wrapped(newStems, '  ')}`,
    ambiguous.length > 0 && `Ambiguous splits (${ambiguous.length})\n${table(ambiguous)}`,
    awaiting.length > 0 &&
      `To be reviewed in ${PREFIXES_FILE} (${awaiting.length})\n${wrapped(
        awaiting.map(({ verb }) => verb),
        '  ',
      )}`,
  ]
    .filter(Boolean)
    .join('\n');
}

async function run(file: string | undefined, options: GrammarOptions & { format: string }): Promise<void> {
  const { morphology, source } = loadLanguage(options);
  const text = file === undefined && isTyped() ? '' : await readText(file);
  const list = readVerbList(text, inputName(file));
  if (list.length === 0 && (file !== undefined || text.trim() !== ''))
    throw new InputError(`${inputName(file)} has no verb.`);
  const report = prefixReport(morphology.dictionary, source.files, list.length > 0 ? list : undefined);
  if (options.format === 'text') await print(toText(report, list.length > 0));
  else await print(report.verbs.map((verb) => `${cellsOf(verb).join('\t')}\n`).join(''));
}

export function define(command: Command): void {
  command
    .argument('[file]', "a list of verbs, which may also be piped in; without one, the dictionary's separable verbs")
    .addOption(new Option('--format <format>', 'what to write').choices(['text', 'tsv']).default('text'))
    .action(run);
}
