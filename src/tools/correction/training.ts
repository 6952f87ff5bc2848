import { Draft } from '../../correction/draft.ts';
import { STAGES } from '../../correction/features.ts';
import { Odds, WEIGHT_SLOTS } from '../../correction/model.ts';
import type { Spot } from '../../correction/proposal.ts';
import type { Impression } from '../../correction/reader/impression.ts';
import { MAX_TOKENS, type Reader } from '../../correction/reader/reader.ts';
import { type Candidate, lenience, prior, Round, type Search } from '../../correction/search.ts';
import { CARE } from '../../correction/thresholds.ts';
import type { Judge } from '../../correction/trial.ts';
import { OF_ONE_WORD, TRIALS_PER_SPOT } from '../../correction/weighing.ts';
import { distance } from '../../evaluation/edits.ts';
import type { Language } from '../../language.ts';
import { hashText } from '../../strings/hash.ts';
import { type Example, type Schedule, trainStage } from './regression.ts';

const SCHEDULES: Record<(typeof STAGES)[number], Schedule> = {
  spot: { epochs: 2, rate: 0.12, caution: 0.5 },
  proposal: { epochs: 2, rate: 0.08, caution: 1 },
  trial: { epochs: 4, rate: 0.036, caution: 2 },
};
const DRAFTS = 3;
/** Parsing is what takes time, so only one in so many sentences is also seen half repaired, or has its repairs tried. */
const [HALF_REPAIRED, TRIED] = [3, 2];

export interface Pair {
  readonly written: string;
  readonly meant: string;
  readonly weight: number;
}

/** A sentence as it was written, or with some of its errors repaired. */
interface Version {
  readonly draft: Draft;
  readonly found: number;
  readonly meant: readonly string[];
  readonly weight: number;
  readonly sentence: number;
  readonly impression: Impression;
}

/** Whether every change of a repair brings the sentence nearer to what is meant. */
function isRight({ result }: Candidate, { draft, meant }: Version, far: number): boolean {
  const { forms } = result;
  if (far === 0 || !forms.every((form) => meant.includes(form) || draft.pieces.some((piece) => piece.form === form)))
    return false;
  return distance(forms, meant) + distance(draft.forms, forms) === far;
}

/** Whether the tokens of a spot and their neighbours are just as they are meant. */
function isSound(forms: readonly string[], { at, pointers }: Spot, meant: string): boolean {
  return meant.includes(['^', ...forms, '$'].slice(pointers?.first ?? at, at + 3).join(' '));
}

/** Sentences that are meant alike share it, so that they fall into one fold. */
export const sentenceOf = ({ meant }: Pair): number => hashText(meant) >>> 8;

/**
 * Trains the three stages one after the other, each on what the one before lets through. Each of the `readers` has not
 * been taught the sentences of its fold.
 */
export class Training {
  private readonly versions: Version[] = [];
  private readonly weights = new Float32Array(WEIGHT_SLOTS);

  constructor(
    private readonly language: Language,
    private readonly search: Search,
    private readonly readers: readonly Reader[],
    private readonly judge: Judge,
    private readonly report: (line: string) => void,
  ) {}

  run(pairs: readonly Pair[]): Odds {
    const spots: Example[] = [];
    pairs.forEach((pair, index) => {
      this.collectSpots(pair, sentenceOf(pair), spots);
      if (index % 2000 === 0) this.report(`${index} of ${pairs.length} sentences`);
    });
    const suspicions = this.train('spot', spots);

    const proposals: Example[] = [];
    const groups: { version: Version; spot: number; first: number; bonuses: number[] }[] = [];
    let index = 0;
    for (const version of this.versions) {
      const round = this.round(version);
      const far = distance(version.draft.forms, version.meant);
      round.spots(CARE.faulty.place).forEach((spot, place) => {
        const suspicion = suspicions[index++];
        if (suspicion + round.bonus(spot) < CARE.faulty.spot) return;
        const candidates = round.candidates(spot);
        groups.push({
          version,
          spot: place,
          first: proposals.length,
          bonuses: candidates.map(lenience),
        });
        for (const candidate of candidates)
          proposals.push(
            example(
              version,
              round.proposalFeatures(candidate),
              isRight(candidate, version, far),
              prior(suspicion, candidate),
            ),
          );
      });
    }
    const guesses = this.train('proposal', proposals);

    const trials: Example[] = [];
    let last: { version: Version; round: Round; spots: Spot[] } | undefined;
    for (const { version, spot, first, bonuses } of groups) {
      const best = bonuses
        .map((bonus, i) => ({ i, odds: guesses[first + i] + bonus }))
        .sort((a, b) => b.odds - a.odds)
        .filter(({ odds }, rank) => rank < TRIALS_PER_SPOT && odds >= CARE.faulty.proposal);
      if (best.length === 0 || (version.weight === 1 && version.sentence % TRIED > 0)) continue;
      if (last?.version !== version) {
        const round = this.round(version);
        last = { version, round, spots: round.spots(CARE.faulty.place) };
      }
      const { round } = last;
      const candidates = round.candidates(last.spots[spot]);
      const before = this.judge.trial(version.draft.forms);
      for (const { i } of best) {
        const features = round.trialFeatures(
          candidates[i],
          guesses[first + i],
          before,
          this.judge.trial(candidates[i].result.forms),
          this.readerOf(version.sentence).read(candidates[i].result.forms),
        );
        trials.push(example(version, features, proposals[first + i].right, guesses[first + i]));
      }
    }
    this.train('trial', trials);
    return Odds.of(this.weights);
  }

  private readerOf(sentence: number): Reader {
    return this.readers[sentence % this.readers.length];
  }

  private round({ draft, found, impression }: Version): Round {
    return new Round(this.search, draft, this.judge.outline(draft.text), impression, found);
  }

  /** The search also sees sentences that it has half repaired, so some of the right repairs are made, by lot. */
  private collectSpots({ written, meant: text, weight }: Pair, sentence: number, examples: Example[]): void {
    const { tokenizer } = this.language;
    const tokens = tokenizer.tokenize(written);
    if (tokens.length === 0) return;
    const meant = tokenizer.tokenize(text).map(({ form }) => form);
    const padded = ['^', ...meant, '$'].join(' ');
    const lower = padded.toLowerCase();
    let [draft, found] = [Draft.of(written, tokens), 0];
    for (let count = 0; count < DRAFTS; count++) {
      if (draft.pieces.length > MAX_TOKENS) return;
      const impression = this.readerOf(sentence).read(draft.forms);
      if (impression.worst < CARE.doubtful.sentence) return;
      const version = { draft, found, meant, weight, sentence, impression };
      if (this.judge.outline(draft.text).tokens.length !== draft.pieces.length) return;
      this.versions.push(version);
      const round = this.round(version);
      const far = distance(draft.forms, meant);
      const made: Candidate[] = [];
      for (const spot of round.spots(CARE.faulty.place)) {
        const proposals = far === 0 || isSound(round.sketch.forms, spot, padded) ? [] : spot.proposals();
        const hopeful = proposals.filter(({ changes }) =>
          changes.every(({ text }) => lower.includes(text.toLowerCase())),
        );
        const right = round.candidates(spot, hopeful).find((candidate) => isRight(candidate, version, far));
        examples.push(example(version, round.spotFeatures(spot), !!right, 0));
        const lot = (hashText(`${spot.family} ${spot.at} ${draft.text}`) >>> 8) % 100;
        const free = right && made.every(({ from, to }) => right.to <= from || to <= right.from);
        if (free && lot < (OF_ONE_WORD.includes(spot.family) ? 75 : count === 0 ? 30 : 45)) made.push(right);
      }
      if (made.length === 0 || (weight === 1 && sentence % HALF_REPAIRED > 0)) return;
      [draft, found] = [draft.apply(made.flatMap(({ changes }) => changes)), found + made.length];
    }
  }

  private train(stage: (typeof STAGES)[number], examples: readonly Example[]): number[] {
    const { weights, odds, loss } = trainStage(examples, SCHEDULES[stage]);
    weights.forEach((weight, slot) => (this.weights[slot] += weight));
    const right = examples.filter((one) => one.right).length;
    const sure = examples.filter((_, i) => odds[i] > 0);
    this.report(
      `${stage}: ${examples.length} examples, ${right} right, loss ${Math.round(loss)}; likely ${sure.length}, of them right ${sure.filter((one) => one.right).length}`,
    );
    return odds;
  }
}

function example({ weight, sentence }: Version, features: readonly number[], right: boolean, offset: number): Example {
  return { features, right, weight, sentence, offset };
}
