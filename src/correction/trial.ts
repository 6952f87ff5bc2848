import type { Language } from '../language.ts';
import { bestCover } from '../parser/fitted.ts';
import { type Pass, STRICT, strains } from '../parser/passes.ts';
import { analysesOf } from '../trees/from-chart.ts';
import { type Outline, outlineOf, statusOf } from './outline.ts';

/** One pass without error flags, so that the scores of two wordings can be compared. */
const PASS: Pass = { ...STRICT, threshold: -5, odds: -4, budget: 400_000 };

/** How well some tokens parse. */
export interface Trial {
  readonly status: Outline['status'];
  readonly score: number;
  readonly pieces: number;
  readonly strains: number;
  /** For each token its role, and the category of the largest phrase that begins with it. */
  readonly roles: readonly string[];
  readonly opens: readonly string[];
}

/** The parser as the search for errors uses it. Training puts one in its place that remembers. */
export interface Judge {
  outline(sentence: string): Outline;
  trial(forms: readonly string[]): Trial;
}

export function judgeOf(language: Language): Judge {
  return {
    outline: (sentence) => outlineOf(language.analyse(language.lookUp(sentence), 1, [])),
    trial(forms) {
      const { parser, morphology } = language;
      const lattice = morphology.lattice(
        forms.map((form) => ({ text: form, form, start: 0, end: 0, spaceAfter: true })),
      );
      const prepared = parser.prepare(lattice);
      const { leaves, scorer } = prepared;
      const chart = parser.chart(prepared, PASS);
      const whole = chart.sentences().at(0);
      const cover = whole ? { pieces: [whole], score: whole.score } : bestCover(chart, scorer);
      const analyses = analysesOf({ complete: !!whole, covers: [cover], chart, scorer, leaves }, parser.states, 1, []);
      const { tokens } = outlineOf({ status: whole ? 'complete' : 'fitted', analyses });
      return {
        status: statusOf(!!whole, analyses[0]),
        score: cover.score,
        pieces: cover.pieces.length,
        strains: cover.pieces.reduce((sum, piece) => sum + strains(piece), 0),
        roles: tokens.map(({ role }) => role),
        opens: tokens.map(({ opens }) => opens),
      };
    },
  };
}
