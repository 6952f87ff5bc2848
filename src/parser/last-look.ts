import type { GrammarSource } from '../source/source.ts';
import { readTable } from '../source/table.ts';
import type { Chart } from './chart.ts';
import { type Pass, strains } from './passes.ts';

const FILE = 'ranking/last-look.txt';

const WIDE: Pass = { threshold: -9, odds: -7, doubt: 10, beam: 14, margin: 12, errors: 0, budget: 1_000_000 };
/** A longer sentence would spend the budget before its chart is full. */
const MOST_WORDS = 45;

/** One more search for a clean parse, before a sentence is flagged or FITTED. */
export class LastLook {
  /** How far a clean parse may score below the one that it replaces. Without it there is no last look. */
  margin: number | undefined;
  private readonly excused: string[] = [];

  constructor(files: GrammarSource['files']) {
    for (const { cells, fail } of readTable(files, FILE)) {
      const [key, ...values] = cells;
      if (key === 'excuse') this.excused.push(...values);
      else if (key !== 'margin') fail('Expected "margin NUMBER" or "excuse CUE".');
      else if (/^-?\d+(\.\d+)?$/.test(values.join(' '))) this.margin = Number(values[0]);
      else fail('A margin is one number.', 1);
    }
  }

  /** A chart whose best sentence is clean, plain and hardly worse than `score`, if there is one. */
  chart(size: number, score: number, run: (pass: Pass) => Chart): Chart | undefined {
    if (this.margin === undefined || size > MOST_WORDS) return undefined;
    const chart = run(WIDE);
    const [best] = chart.sentences();
    const counts = best && !chart.exhaustedBy && best.score >= score - this.margin && strains(best, this.excused) === 0;
    return counts ? chart : undefined;
  }
}
