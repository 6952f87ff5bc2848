import type { Command } from 'commander';
import { Dictionary } from '../morphology/dictionary.ts';
import { Grammar } from '../rules/grammar.ts';
import { InputError } from '../errors/errors.ts';
import { minimise, transitionsOf } from '../wordformation/automaton.ts';
import { type ContextFreeGrammar, groundRules } from '../wordformation/context-free.ts';
import { determinise, MAX_SUBSETS } from '../wordformation/determinise.ts';
import { Experiment } from '../wordformation/experiment.ts';
import { wordGrammarFiles } from '../wordformation/reader.ts';
import { approximate, type Approximation, EPSILON, MAX_STATES, TooManyStates } from '../wordformation/rtn.ts';
import { tablesOf } from '../wordformation/tables.ts';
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
const COLUMNS = GROUPS.flatMap(([, columns]) => Object.entries(columns));

const figure = (value: number | string): string => value.toLocaleString('en');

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
      ? 'Experiment: none, since the dictionary has no prefixed word of three morphemes.'
      : `Experiment: ${figure(items.length)} items from ${words} prefixed words, ${figure(grammatical)} grammatical.`,
    '',
    ' '.repeat(METHOD_WIDTH) + titles.join(''),
    row(
      'method',
      COLUMNS.map(([name]) => name),
    ),
  ].join('\n');
}

/** Prints a row of the table as far as it can be built. Returns whether all of it could. */
async function measure(
  grammar: ContextFreeGrammar,
  approximation: Approximation,
  experiment: Experiment,
  { maxStates, examples }: Options,
): Promise<boolean> {
  const cells: (number | string)[] = [approximation.d];
  const remarks: string[] = [];
  let finished = true;
  try {
    const network = approximate(grammar, approximation);
    const jumps = network.label.filter((label) => label === EPSILON).length;
    cells.push(network.pairs, network.states, network.label.length - jumps, jumps);
    const deterministic = determinise(network, maxStates);
    const minimal = minimise(deterministic);
    cells.push(...[deterministic, minimal].flatMap((automaton) => [automaton.final.length, transitionsOf(automaton)]));
    if (experiment.items.length > 0) {
      const { agreement, extra, lost } = experiment.compare(minimal);
      cells.push(`${(agreement * 100).toFixed(1)} %`, extra.length, lost.length);
      remarks.push(...extra.slice(0, examples).map((text) => `*${text}`));
    }
  } catch (error) {
    if (!(error instanceof TooManyStates)) throw error;
    remarks.push(`Stopped. ${error.message}`);
    finished = false;
  }
  const indent = ' '.repeat(METHOD_WIDTH + 4);
  await print(row(approximation.method, cells) + remarks.map((remark) => `${indent}${remark}\n`).join(''));
  return finished;
}

async function run(options: Options): Promise<void> {
  const source = readGrammar(options.grammar);
  if (wordGrammarFiles(source.files).length === 0) {
    throw new InputError(`The grammar "${options.grammar}" has no word formation: there is no file morphology/*.wf.`);
  }
  // The syntax rules play no part here, but a name that is none of theirs is an error as everywhere.
  if (options.disable) new Grammar(source.files, options.disable);
  const tables = tablesOf(source)();
  const experiment = new Experiment(tables, new Dictionary(source), options.seed);
  await print(heading(tables.compiled, experiment));
  for (const method of ['plain', 'selective'] as const) {
    for (let d = 2; d <= options.depth; d++) {
      if (!(await measure(tables.compiled, { method, d }, experiment, options))) break;
    }
  }
}

export function define(command: Command): void {
  command
    .option('--depth <d>', 'the largest d to try', wholeNumber(2, MAX_DEPTH), MAX_DEPTH)
    .option('--max-states <n>', 'stop determinising past this many states', wholeNumber(1, MAX_STATES), MAX_SUBSETS)
    .option('--seed <n>', "chooses the experiment's words", wholeNumber(1, 1e9), 1)
    .option('--examples <n>', 'list so many non-words that each automaton accepts', wholeNumber(0, 10_000), 0)
    .action(run);
}
