import type { Command } from 'commander';
import { Dictionary } from '../morphology/dictionary.ts';
import { Grammar } from '../rules/grammar.ts';
import { InputError } from '../errors/errors.ts';
import { minimise, transitionsOf } from '../wordformation/automaton.ts';
import { type ContextFreeGrammar, groundRules } from '../wordformation/context-free.ts';
import { determinise, MAX_SUBSETS } from '../wordformation/determinise.ts';
import { atEqualSize, type Measured, type Size, SIZES } from '../wordformation/equal-size.ts';
import { Experiment } from '../wordformation/experiment.ts';
import { formationRules, wordGrammarFiles } from '../wordformation/reader.ts';
import { approximate, type Approximation, EPSILON, MAX_STATES, TooManyStates } from '../wordformation/rtn.ts';
import { tablesOf } from '../wordformation/tables.ts';
import { aligned } from './columns.ts';
import { readGrammar } from './folder.ts';
import { type GrammarOptions, wholeNumber } from './options.ts';
import { print } from './output.ts';

interface Options extends GrammarOptions {
  readonly depth: number;
  readonly maxStates: number;
  readonly seed: number;
  readonly examples: number;
}

const MAX_DEPTH = 9;
const METHOD_WIDTH = 9;
// prettier-ignore
const GROUPS: readonly (readonly [title: string, columns: Readonly<Record<string, number>>])[] = [
  ['', { d: 2, pairs: 9 }],
  ['nondeterministic', { states: 11, 'non-ε': 9, ε: 11 }],
  ['deterministic', { states: 9, 'trans.': 10 }],
  ['minimised', { states: 9, 'trans.': 9 }],
  ['experiment', { agree: 10, extra: 7, lost: 6 }],
];
const SIZE_TITLES: Readonly<Record<Size, string>> = {
  states: 'in minimised states',
  transitions: 'in minimised trans.',
  network: 'in nondeterministic states',
};
const COLUMNS = GROUPS.flatMap(([, columns]) => Object.entries(columns));

const figure = (value: number | string): string => value.toLocaleString('en');
const percent = (share: number): string => `${(share * 100).toFixed(1)} %`;

function row(method: string, cells: readonly (number | string)[]): string {
  const padded = cells.map((cell, index) => ` ${figure(cell).padStart(COLUMNS[index][1] - 1)}`);
  return `${method.padEnd(METHOD_WIDTH)}${padded.join('')}\n`;
}

function heading(grammar: ContextFreeGrammar, { words, items }: Experiment): string {
  const { productions, terminals } = grammar;
  const rules = productions.filter(({ rule }) => rule !== undefined);
  const recorded = rules.filter((rule) => rule.recorded).length;
  const grammatical = items.filter((item) => item.grammatical).length;
  const titles = GROUPS.map(([title, columns]) => title.padStart(Object.values(columns).reduce((a, b) => a + b)));
  return [
    `Grammar: ${figure(rules.length)} context-free rules, ${recorded} of them h-rules, over ${terminals} terminals.`,
    `  ${figure(productions.length - rules.length)} more productions put stems in categories and categories in sets.`,
    `  With the sets written out, the rules would be ${figure(groundRules(grammar))}.`,
    items.length === 0
      ? 'Experiment: none, since no word of the dictionary has a prefix on a complex unit.'
      : `Experiment: ${figure(items.length)} items from ${words} prefixed words, ${figure(grammatical)} grammatical.`,
    ...(items.length === 0 ? [] : ['  In every item, each morpheme fits its neighbours.']),
    '',
    ' '.repeat(METHOD_WIDTH) + titles.join(''),
    row(
      'method',
      COLUMNS.map(([name]) => name),
    ),
  ].join('\n');
}

/** Prints a row of the table as far as it can be built. Returns its figures if all of it could. */
async function measure(
  grammar: ContextFreeGrammar,
  approximation: Approximation,
  experiment: Experiment,
  { maxStates, examples }: Options,
): Promise<Measured | undefined> {
  const cells: (number | string)[] = [approximation.d];
  const remarks: string[] = [];
  let measured: Measured | undefined;
  try {
    const network = approximate(grammar, approximation);
    const jumps = network.label.filter((label) => label === EPSILON).length;
    cells.push(network.pairs, network.states, network.label.length - jumps, jumps);
    const deterministic = determinise(network, maxStates);
    const minimal = minimise(deterministic);
    cells.push(...[deterministic, minimal].flatMap((automaton) => [automaton.final.length, transitionsOf(automaton)]));
    const { agreement, extra, lost } = experiment.compare(minimal);
    if (experiment.items.length > 0) cells.push(percent(agreement), extra.length, lost.length);
    remarks.push(...extra.slice(0, examples).map((text) => `*${text}`));
    const sizes = { states: minimal.final.length, transitions: transitionsOf(minimal), network: network.states };
    measured = { d: approximation.d, agreement, ...sizes };
  } catch (error) {
    if (!(error instanceof TooManyStates)) throw error;
    remarks.push(`Stopped. ${error.message}`);
  }
  const indent = ' '.repeat(METHOD_WIDTH + 4);
  await print(row(approximation.method, cells) + remarks.map((remark) => `${indent}${remark}\n`).join(''));
  return measured;
}

function gains(plain: readonly Measured[], selective: readonly Measured[]): string {
  const cell = (own: Measured, size: Size): string => {
    const match = atEqualSize(own, plain, size);
    if (!match) return 'none so small';
    const points = match.gain * 100;
    return `${points < 0 ? '' : '+'}${points.toFixed(1)} on d = ${match.rival.d}`;
  };
  const rows = selective.map((own) => [`d = ${own.d}`, ...SIZES.map((size) => cell(own, size))]);
  return [
    '',
    'At equal size: the points of agreement that the selective method gains on the best plain automaton that is no larger',
    aligned([['selective', ...SIZES.map((size) => SIZE_TITLES[size])], ...rows], '  '),
  ].join('\n');
}

async function run(options: Options): Promise<void> {
  const source = readGrammar(options.grammar);
  if (wordGrammarFiles(source.files).length === 0) {
    throw new InputError(`The grammar "${options.grammar}" has no word formation: there is no file morphology/*.wf.`);
  }
  // The syntax rules play no part here, but a name that no rule has is an error as everywhere.
  if (options.disable) new Grammar(source.files, options.disable, undefined, formationRules(source.files));
  const tables = tablesOf(source, options.disable)();
  const experiment = new Experiment(tables, new Dictionary(source), options.seed);
  await print(heading(tables.compiled, experiment));
  const series = async (method: Approximation['method'], least: number): Promise<Measured[]> => {
    const all: Measured[] = [];
    for (let d = least; d <= options.depth; d++) {
      const measured = await measure(tables.compiled, { method, d }, experiment, options);
      if (!measured) break;
      all.push(measured);
    }
    return all;
  };
  // Without a history the two methods are one.
  const [plain, selective] = [await series('plain', 1), await series('selective', 2)];
  if (experiment.items.length > 0 && selective.length > 0) await print(gains(plain, selective));
}

export function define(command: Command): void {
  command
    .option('--depth <d>', 'the largest d to try', wholeNumber(2, MAX_DEPTH), MAX_DEPTH)
    .option('--max-states <n>', 'stop determinising past this many states', wholeNumber(1, MAX_STATES), MAX_SUBSETS)
    .option('--seed <n>', "chooses the experiment's words", wholeNumber(1, 1e9), 1)
    .option('--examples <n>', 'list so many non-words that each automaton accepts', wholeNumber(0, 10_000), 0)
    .action(run);
}
