import type { Sentence } from '../parsing/sentence.svelte.ts';
import { translate } from '../translate.ts';

const t = translate({
  en: {
    verbless: 'There is no verb, and so no clause to divide.',
    tentative: 'The analysis is in pieces, so this division is only a guess.',
  },
  de: {
    verbless: 'Ohne Verb gibt es keinen Satz, der sich gliedern ließe.',
    tentative: 'Die Analyse besteht aus Stücken, deshalb ist diese Gliederung nur eine Vermutung.',
  },
});

/** What a view of the clauses has to admit. */
export function caveatOf({ parse, analysis }: Sentence): string | undefined {
  if (!analysis?.clauses?.length) return analysis && t.verbless;
  return parse?.status === 'fitted' ? t.tentative : undefined;
}
