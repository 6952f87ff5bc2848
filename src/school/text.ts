import type { Parse } from '../trees/analysis.ts';

/** The stretches without a gap, each as its first and its last token. */
export function runsOf(tokens: readonly number[]): [first: number, last: number][] {
  const runs: [number, number][] = [];
  for (const token of tokens) {
    if (runs.at(-1)?.[1] === token - 1) runs.at(-1)![1] = token;
    else runs.push([token, token]);
  }
  return runs;
}

/** The tokens as they were typed, with an ellipsis for each gap: "räumt … auf". */
export function textOf({ text, tokens }: Parse, indices: readonly number[]): string {
  return runsOf(indices)
    .map(([first, last]) => text.slice(tokens[first].start, tokens[last].end).replace(/\s+/g, ' '))
    .join(' … ');
}
