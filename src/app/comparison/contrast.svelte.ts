import type { Analysis, Parse } from '../../trees/analysis.ts';
import { engine } from '../engine/engine.svelte.ts';
import { Query } from '../engine/query.svelte.ts';
import { rooted } from '../rooted.svelte.ts';
import { workspace } from '../workspace.svelte.ts';
import type { Contrast } from './service.ts';

const service = engine.service<typeof import('./service.ts')>('comparison');

type Pair = [Parse, Analysis, Parse, Analysis];

function shown(): Pair | undefined {
  const { first, second } = workspace;
  return first.parse && first.analysis?.clauses && second.parse && second.analysis
    ? [first.parse, first.analysis, second.parse, second.analysis]
    : undefined;
}

/** How the chosen analyses of the two sentences differ in the terms of school grammar. */
export const contrast = rooted(() => {
  // A rephrasing follows its source within a moment, and to send the pair in between would hold up the frame.
  let pair = $state.raw<Pair>();
  $effect.pre(() => {
    const next = shown();
    const timer = setTimeout(() => (pair = next));
    return () => clearTimeout(timer);
  });
  return new Query<Pair, Contrast | undefined>(
    () => pair,
    (first, a, second, b) => service.contrast({ ...first, analyses: [a] }, { ...second, analyses: [b] }),
  );
});
