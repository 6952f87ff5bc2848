// The lines of `npm run figures`: those of `eval`, each with its 95 % interval.
import { bootstrap, type Count, type Interval, wilson } from '../../evaluation/interval.ts';
import { share, table } from '../../evaluation/report.ts';
import { Tally } from '../../evaluation/score.ts';

const WIDTH = 64;

const withInterval = (line: string, [low, high]: Interval): string =>
  `${line.padEnd(WIDTH)}[${low.toFixed(1)}, ${high.toFixed(1)}]`;

const sum = <T>(items: readonly T[], value: (item: T) => number): number =>
  items.reduce((total, item) => total + value(item), 0);

/** Of items that count once each. */
export function shareOf<T>(name: string, items: readonly T[], holds: (item: T) => boolean): string {
  const count = { part: items.filter(holds).length, whole: items.length };
  return withInterval(share(name, count.part, count.whole), wilson(count));
}

/** Of things that come several to a sentence. */
export function pooledShare(name: string, sentences: readonly Count[]): string {
  const [part, whole] = [sum(sentences, ({ part }) => part), sum(sentences, ({ whole }) => whole)];
  return withInterval(share(name, part, whole), bootstrap(sentences));
}

/** Each row has a tally for every sentence. The interval is that of F1. */
export function pooledTable(rows: Readonly<Record<string, readonly Tally[]>>): string[] {
  const total = (tallies: readonly Tally[]): Tally => {
    const all = new Tally();
    for (const key of ['correct', 'gold', 'system'] as const) all[key] = sum(tallies, (tally) => tally[key]);
    return all;
  };
  const [heading, ...lines] = table(Object.fromEntries(Object.entries(rows).map(([name, row]) => [name, total(row)])));
  const intervals = Object.values(rows).map((row) =>
    bootstrap(row.map(({ correct, gold, system }) => ({ part: 2 * correct, whole: gold + system }))),
  );
  return [heading, ...lines.map((line, i) => withInterval(line, intervals[i]))];
}
