import { METRICS, Scores } from '../../evaluation/score.ts';
import type { TreebankSentence } from '../../evaluation/treebank.ts';
import type { Language } from '../../language.ts';
import { pooledTable, shareOf } from './lines.ts';

/** The measures of `eval`, kept apart by sentence for their intervals. */
export function scoresOf(language: Language, sentences: readonly TreebankSentence[]): Scores[] {
  return sentences.map((sentence) => {
    const own = new Scores();
    own.evaluate(language, sentence);
    return own;
  });
}

export function dependencies(language: Language, sentences: readonly TreebankSentence[]): string[] {
  return dependencyLines(scoresOf(language, sentences));
}

export function dependencyLines(scores: readonly Scores[]): string[] {
  const all = scores.map((own) => own.sentences);
  const withVerb = all.filter(({ finite }) => finite > 0);
  return [
    shareOf('Complete parses', all, ({ complete }) => complete > 0),
    shareOf('  of those with a finite verb', withVerb, ({ complete }) => complete > 0),
    shareOf('Sentences with an error flag', all, ({ flagged }) => flagged > 0),
    ...(all.some(({ refused }) => refused > 0)
      ? [shareOf('Refused sentences', all, ({ refused }) => refused > 0)]
      : []),
    ...pooledTable(Object.fromEntries(METRICS.map((metric) => [metric, scores.map(({ metrics }) => metrics[metric])]))),
  ];
}
