import { parseArgs } from 'node:util';
import { complain } from '../../cli/output.ts';
import { InputError } from '../../errors/errors.ts';

/** Runs `npm run NAME -- FOLDER [--grammar NAME]`. */
export function command(name: string, run: (corpora: string, grammar: string) => void): void {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { grammar: { type: 'string', default: 'de' } },
  });
  if (positionals.length !== 1) {
    console.error(`Usage: npm run ${name} -- FOLDER [--grammar NAME]`);
    console.error('FOLDER holds the files that ranking/treebanks.txt names, and the texts are in FOLDER/../text.');
    process.exit(2);
  }
  try {
    run(positionals[0], values.grammar);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    complain(error.message);
  }
}
