import type { Command } from 'commander';
import { Dictionary } from '../morphology/dictionary.ts';
import { InputError } from '../text/source.ts';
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
const GROUPS = `${' '.repeat(24)}${'nondeterministic'.padEnd(31)}${'deterministic'.padEnd(21)}${'minimised'.padEnd(18)}experiment`;
const COLUMNS = {
  d: 2,
  pairs: 8,
  states: 9,
  'non-ε': 9,
  ε: 10,
  ' states': 9,
  'trans.': 10,
  '  states': 9,
  ' trans.': 9,
  agree: 9,
  extra: 6,
  lost: 5,
};

const figure = (value: number | string): string => value.toLocaleString('en');

function row(method: string, cells: readonly (number | string)[]): string {
  const widths = Object.values(COLUMNS);
  return `${method.padEnd(9)}${cells.map((cell, index) => ` ${figure(cell).padStart(widths[index] - 1)}`).join('')}\n`;
}

function summary(grammar: ContextFreeGrammar, { words, items }: Experiment): string {
  const { productions, terminals } = grammar;
  const rules = productions.filter(({ rule }) => rule !== undefined);
  const grammatical = items.filter((item) => item.grammatical).length;
  return [
    `Grammar: ${figure(productions.length)} context-free productions over ${terminals} kinds of morpheme.`,
    `${rules.length} are compiled from its rules (${rules.filter(({ recorded }) => recorded).length} h-rules), and stand for ${figure(groundRules(grammar))} rules over single categories.`,
    items.length === 0
      ? 'Experiment: none, since the dictionary has no prefixed word of three morphemes.'
      : `Experiment: ${figure(items.length)} items from ${words} prefixed words; the exact grammar accepts ${figure(grammatical)}.`,
    '',
    GROUPS,
    row('method', Object.keys(COLUMNS)),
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
    const { agreement, gained, lost } = experiment.compare(minimal);
    if (experiment.items.length > 0) cells.push(`${(agreement * 100).toFixed(2)} %`, gained.length, lost.length);
    remarks.push(...gained.slice(0, examples).map((text) => `extra: ${text}`));
  } catch (error) {
    if (!(error instanceof TooManyStates)) throw error;
    remarks.push(`Stopped. ${error.message}`);
    finished = false;
  }
  await print(row(approximation.method, cells) + remarks.map((remark) => `${' '.repeat(13)}${remark}\n`).join(''));
  return finished;
}

async function run(options: Options): Promise<void> {
  const source = readGrammar(options.grammar);
  if (wordGrammarFiles(source.files).length === 0) {
    throw new InputError(`The grammar "${options.grammar}" has no word formation: there is no file morphology/*.wf.`);
  }
  const tables = tablesOf(source)();
  const experiment = new Experiment(tables, new Dictionary(source), options.seed);
  await print(summary(tables.compiled, experiment));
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
