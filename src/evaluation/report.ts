import type { Metric, Scores, Tally } from './score.ts';

const LISTED: readonly Metric[] = ['LAS', 'UPOS', 'Lemmas', 'UFeats', 'Separated prefixes', 'Words'];

const figure = (value: number): string => value.toFixed(2).padStart(10);

/** A line such as "Complete parses   81.50 %  163 of 200". */
export function share(name: string, part: number, whole: number): string {
  return `${name.padEnd(32)}${figure((100 * part) / (whole || 1))} %  ${part} of ${whole}`;
}

export function table(tallies: Readonly<Record<string, Tally>>): string[] {
  const rows = Object.entries(tallies).map(
    ([name, { f1, precision, recall }]) => name.padEnd(32) + [f1, precision, recall].map(figure).join(''),
  );
  return [`${''.padEnd(32)}        F1 Precision    Recall`, ...rows];
}

/** The totals, and then up to `kinds` kinds of error for each metric. */
export function report(scores: Scores, kinds: number): string {
  const { all, complete, finite, finiteComplete, flagged, refused } = scores.sentences;
  const lines = [
    share('Complete parses', complete, all),
    share('  of those with a finite verb', finiteComplete, finite),
    share('Sentences with an error flag', flagged, all),
    ...(refused > 0 ? [share('Refused sentences', refused, all)] : []),
    '',
    ...table(scores.metrics),
  ];
  for (const metric of LISTED) {
    const mistakes = scores.mistakes(metric).slice(0, kinds);
    if (mistakes.length > 0) lines.push('', `Most frequent errors: ${metric} (treebank → parser)`);
    for (const { count, kind, examples } of mistakes) {
      lines.push(`${String(count).padStart(6)}  ${kind.padEnd(34)}  ${examples.join(', ')}`);
    }
  }
  return `${lines.join('\n')}\n`;
}
