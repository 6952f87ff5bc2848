import type { Catalogue } from './catalogue.ts';
import type { Remark } from './finding.ts';
import { type Facts, fits, yes } from './proposal.ts';
import { readLabel } from './reader/alignment.ts';
import type { Side } from './reader/impression.ts';
import { reasonOf } from './report.ts';
import type { Round } from './search.ts';
import { DOUBT, LEAST_DOUBT, NEARLY, UNFOUNDED } from './thresholds.ts';
import type { Weighed } from './weighing.ts';

function remarkAt({ sketch, draft }: Round, catalogue: Catalogue, at: number, facts: Facts): Remark | undefined {
  const place = { at, facts: { ...facts, status: sketch.outline.status } };
  const line = catalogue.doubts.find(({ requirements }) => fits(requirements, sketch, place));
  if (!line?.kind) return undefined;
  const { name: kind, level, label } = line.kind;
  return { kind, level, label, tokens: [draft.pieces[at].origin!], ...reasonOf(catalogue, line, sketch, place) };
}

/** In a long sentence, a flag that neither the reader nor a repair bears out is more often a gap in the rules. */
export function unfoundedFlag(round: Round, catalogue: Catalogue, tried: readonly Weighed[]): Remark | undefined {
  const { size, seen } = round.sketch;
  const at = seen.findIndex(({ flag }) => flag);
  const borneOut = round.impression.worst >= UNFOUNDED.doubt || tried.some(({ odds }) => odds >= UNFOUNDED.odds);
  return at < 0 || size <= DOUBT.few || borneOut
    ? undefined
    : remarkAt(round, catalogue, at, { side: 'flag', mendable: yes(tried.some(({ odds }) => odds > 0)) });
}

/** The place that the reader doubts most, if the grammar has words for it and the parse has not refuted its repair. */
export function doubtOf(round: Round, catalogue: Catalogue, tried: readonly Weighed[]): Remark | undefined {
  const { sketch, draft, impression } = round;
  const refuted = tried.flatMap(({ odds, candidate }) =>
    odds === -Infinity && sketch.size <= DOUBT.few ? candidate.changes : [],
  );
  const wavering = tried.flatMap(({ odds, candidate }) =>
    odds >= NEARLY && candidate.kind.level === 'error' ? candidate.changes : [],
  );
  const isWavering = (side: Side, at: number): boolean =>
    wavering.some((change) => (side === 'own' ? change.at : change.before) === at);
  const places = (['own', 'gap'] as const)
    .flatMap((side) => impression.doubts[side].map((odds, at) => ({ side, at, odds })))
    .filter(
      ({ side, at, odds }) =>
        (odds >= LEAST_DOUBT[sketch.outline.status] || (odds >= LEAST_DOUBT.wavering && isWavering(side, at))) &&
        draft.pieces[at]?.origin !== undefined,
    )
    .filter(({ at }) => !refuted.some((change) => change.at === at))
    .sort((a, b) => b.odds - a.odds);
  for (const { side, at } of places) {
    const { kind: label, word } = readLabel(impression.advice(side, at, -Infinity)[0].label);
    const remark = remarkAt(round, catalogue, at, { side, label, category: word && sketch.lexis.usual(word).category });
    if (remark) return remark;
  }
  return undefined;
}
