import type { Chart, Search } from './chart.ts';
import type { Edge } from './edge.ts';

export interface Pass extends Search {
  /** Readings less likely than this (a logarithm) are left out. */
  readonly threshold: number;
  /** A phrase is not built where the log odds that its category begins or ends there are less than this. */
  readonly odds: number;
  /** In place of that, a phrase is not built where the guide has more doubt about it than this. */
  readonly doubt?: number;
}

/** Most sentences need only the first pass, with the likely readings and no error flags. */
export const STRICT: Pass = { threshold: -4, odds: -3.3, doubt: 5, beam: 6, margin: 7, errors: 0, budget: 1_500_000 };
/** A short sentence may be a learner's, and its chart is cheap. */
const SHORT_WORDS = 18;
const SHORT_STRICT: Pass = { ...STRICT, threshold: -5, odds: -4.5, doubt: 6, beam: 10, margin: 9 };
const SHORT_LENIENT: Pass = { threshold: -10, odds: -8, beam: 14, margin: 12, errors: 2, budget: 2_000_000 };
const LONG_LENIENT: Pass = { threshold: -9, odds: -6, doubt: 9, beam: 5, margin: 8, errors: 1, budget: 2_000_000 };
const SECOND_LOOK: Pass = { ...SHORT_STRICT, threshold: -7, odds: -6, doubt: 9, errors: 1 };

/** What a rule avoids by this much, or a listed reading that costs as much, is a strain. */
const STRAIN = 3;
/** By how much a flagged parse has to be better than a strained clean one. */
const BENEFIT = 1;

export function strains(sentence: Edge, excused: readonly string[] = []): number {
  return sentence
    .descendants()
    .filter(({ outcome, head }) =>
      outcome
        ? outcome.cues.some(({ name, preference }) => preference <= -STRAIN && !excused.includes(name))
        : head.preference <= -STRAIN && head.reading.origin === 'listed',
    ).length;
}

/** A clean parse beats a flagged one, unless it rests on something rare that the flagged one does without. */
function preferred(sentences: readonly Edge[]): Edge | undefined {
  const [best, clean] = [sentences.at(0), sentences.find(({ errors }) => errors === 0)];
  if (!best || !clean) return best;
  return best.score > clean.score + BENEFIT && strains(best) < strains(clean) ? best : clean;
}

/** Runs as many passes as a sentence of `size` words needs. Returns the chart that counts, and its best sentence. */
export function search(size: number, run: (pass: Pass) => Chart): { chart: Chart; best: Edge | undefined } {
  const short = size <= SHORT_WORDS;
  const first = run(short ? SHORT_STRICT : STRICT);
  const clean = first.sentences().at(0);
  if (clean ? !short || strains(clean) === 0 : first.exhaustedBy) return { chart: first, best: clean };
  const second = run(clean ? SECOND_LOOK : short ? SHORT_LENIENT : LONG_LENIENT);
  const best = preferred([...second.sentences(), ...(clean ? [clean] : [])].sort((a, b) => b.score - a.score));
  return { chart: best && best === clean ? first : second, best };
}
