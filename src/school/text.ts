import type { Parse } from '../trees/analysis.ts';

/** Neighbouring tokens, as lists of their indices. */
export function runsOf(tokens: readonly number[]): number[][] {
  const runs: number[][] = [];
  for (const token of tokens) {
    if (runs.at(-1)?.at(-1) === token - 1) runs.at(-1)!.push(token);
    else runs.push([token]);
  }
  return runs;
}

/** The tokens as they were typed, with an ellipsis for each gap: "räumt … auf". */
export function textOf({ text, tokens }: Parse, indices: readonly number[]): string {
  return runsOf(indices)
    .map((run) => text.slice(tokens[run[0]].start, tokens[run[run.length - 1]].end).replace(/\s+/g, ' '))
    .join(' … ');
}
