/** Something wrong at a place in a grammar file. Lines and columns count from 1. */
export interface Problem {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** How many characters to underline, where that is known. */
  readonly length?: number;
  readonly message: string;
}

export function describeProblem({ file, line, column, message }: Problem): string {
  return `${file}:${line}:${column}: ${message}`;
}

/** A fault in what the user brought, not in the program: shown as its message, without a stack. */
export class InputError extends Error {
  override name = 'InputError';
}

export class GrammarError extends InputError {
  override name = 'GrammarError';

  constructor(readonly problems: readonly Problem[]) {
    super(problems.map(describeProblem).join('\n'));
  }
}

/** What is wrong with a grammar, if the work stops at that. */
export function problemsOf(work: () => unknown): readonly Problem[] {
  try {
    work();
    return [];
  } catch (error) {
    if (error instanceof GrammarError) return error.problems;
    throw error;
  }
}

/** A fault of one sentence or word, after which a batch goes on. A fault of the grammar would only recur. */
export function isRefusal(error: unknown): error is InputError {
  return error instanceof InputError && !(error instanceof GrammarError);
}
