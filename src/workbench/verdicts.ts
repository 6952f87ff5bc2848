import type { Failure } from './failure.ts';
import type { Fate, Phrase } from './inspection.ts';

export type Verdict = Fate['verdict'] | 'failed';
export const VERDICTS: readonly Verdict[] = ['used', 'outranked', 'pruned', 'unused', 'failed'];

/** The kinds of name that `why` explains. */
export const ASKABLE = ['rule', 'alternative'] as const;
export type Askable = (typeof ASKABLE)[number];

/** One edge or pair of edges that a rule was tried on. */
export interface Attempt {
  readonly rule: string;
  readonly daughters: readonly Phrase[];
  readonly fate: Fate | { readonly verdict: 'failed'; readonly failures: readonly Failure[] };
  readonly result?: Phrase;
  /** How many pairs this stands for: edges over the same words that fail by the same conditions are listed once. */
  readonly times: number;
}

export interface Explanation {
  /** The rule or the named alternative that was asked about. */
  readonly rule: string;
  readonly kind: Askable;
  /** The categories that each daughter may have. None if the rule is switched off. */
  readonly wanted: readonly (readonly string[])[];
  readonly counts: Readonly<Record<Verdict, number>>;
  /** In the order of `VERDICTS`. Of the failures, those that came nearest are first. */
  readonly attempts: readonly Attempt[];
}

/** How many attempts the limit left out. */
export function unlisted({ counts, attempts }: Explanation): number {
  const all = VERDICTS.reduce((sum, verdict) => sum + counts[verdict], 0);
  return attempts.reduce((rest, { times }) => rest - times, all);
}

/** In a longer sentence the search for the nearest misses would take many seconds, and seldom find just one. */
export const MOST_WORDS = 50;
