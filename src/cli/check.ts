import type { Command } from 'commander';
import { describeProblem, GrammarError } from '../errors/errors.ts';
import { check, type Findings } from '../workbench/check.ts';
import { falseClaims } from '../workbench/claims.ts';
import { loadLanguage } from './load.ts';
import type { GrammarOptions } from './options.ts';
import { complain, print } from './output.ts';

const counted = ({ length }: readonly unknown[], noun: string): string => `${length} ${noun}${length === 1 ? '' : 's'}`;

function findings(options: GrammarOptions): Findings {
  try {
    const language = loadLanguage(options);
    const { errors, warnings } = check(language);
    return { errors, warnings: [...warnings, ...falseClaims(language)] };
  } catch (error) {
    if (error instanceof GrammarError) return { errors: error.problems, warnings: [] };
    throw error;
  }
}

async function run(options: GrammarOptions & { strict?: boolean }): Promise<void> {
  const { errors, warnings } = findings(options);
  for (const error of errors) complain(describeProblem(error));
  for (const warning of warnings)
    await print(`${describeProblem({ ...warning, message: `warning: ${warning.message}` })}\n`);
  await print(`${counted(errors, 'error')}, ${counted(warnings, 'warning')}\n`);
  if (options.strict && warnings.length > 0) process.exitCode = 1;
}

export function define(command: Command): void {
  command.option('--strict', 'also fail on a warning').action(run);
}
