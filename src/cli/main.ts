import { Command } from 'commander';
import { version } from '../../package.json';
import { InputError } from '../errors/errors.ts';
import { binaryPaths, imagePath } from './folder.ts';
import { complain } from './output.ts';
import { readAhead } from './read-ahead.ts';
import { tuneEngine } from './tuning.ts';

/** A command's file adds its arguments, options and action. Only the one that is called is loaded. */
type Loader = () => Promise<{ define(command: Command): void }>;

// prettier-ignore
const COMMANDS: Readonly<Record<string, readonly [summary: string, load: Loader]>> = {
  parse: ['Parse running text, or one sentence a line', () => import('./parse.ts')],

  word: ['Show the readings and the structure of words', () => import('./word.ts')],
  forms: ['Show the paradigm of a lemma', () => import('./forms.ts')],
  prefixes: ['Sort separable verbs into the classes S1 to S6', () => import('./prefixes.ts')],

  automaton: ['Compare the finite-state approximations of word formation', () => import('./automaton.ts')],

  rephrase: ['Put a sentence in another tense or form', () => import('./rephrase.ts')],

  correct: ['Repair the errors of a text', () => import('./correct.ts')],

  check: ['Report the errors of a grammar, and what nothing uses', () => import('./check.ts')],
  why: ['Show where a rule was tried, and the condition that failed', () => import('./why.ts')],
  test: ['Run the example sentences of a grammar against their trees', () => import('./test.ts')],

  eval: ['Score the parser against a treebank', () => import('./eval.ts')],
  serve: ['Open the playground on this computer', () => import('./serve.ts')],
};

const DEFAULT_GRAMMAR = 'de';

const called = process.argv.slice(2).find((argument) => Object.hasOwn(COMMANDS, argument));
const usual = called === 'parse' && !process.argv.some((argument) => argument.startsWith('--grammar'));
const reading = readAhead(usual ? [imagePath(DEFAULT_GRAMMAR), ...binaryPaths(DEFAULT_GRAMMAR)] : []);

// A reader that has seen enough, such as `head`, is no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') complain(`The output could not be written: ${error.message}`);
  process.exit();
});

// All is written by then, and taking the engine apart would wait for what it is still compiling.
process.on('beforeExit', () => process.exit());

const program = new Command('satzklammer')
  .description('See how a German sentence is built.')
  .version(version)
  .showHelpAfterError('Add --help for the usage.');

async function run(): Promise<void> {
  for (const [name, [summary, load]] of Object.entries(COMMANDS)) {
    // The others are needed only for the help.
    if (called && called === process.argv[2] && name !== called) continue;
    const command = program.command(name).description(summary);
    if (name === called) (await load()).define(command);
    command
      .option('--grammar <name>', 'a built-in grammar, or a folder', DEFAULT_GRAMMAR)
      .option('--disable <rule>', 'switch a rule off; may be repeated', (rule, rules: string[] = []) => [
        ...rules,
        rule,
      ]);
  }
  // Stored bytecode, Node's own too, is of use only as long as V8's flags are as they were.
  tuneEngine();
  await reading;
  await program.parseAsync();
}

run().catch((error: unknown) => {
  if (!(error instanceof InputError || (error instanceof Error && 'syscall' in error))) throw error;
  complain(error.message);
});
