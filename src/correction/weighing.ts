import type { Family } from './catalogue.ts';
import type { Odds } from './model.ts';
import type { Reader } from './reader/reader.ts';
import { type Candidate, lenience, prior, type Round } from './search.ts';
import { ANSWERS_FLAG, type Care, PAIR, SPOILING } from './thresholds.ts';
import type { Judge, Trial } from './trial.ts';

export const TRIALS_PER_SPOT = 2;
const TRIALS_PER_ROUND = 8;
/** These concern one word, whatever is around it. */
export const OF_ONE_WORD: readonly Family[] = ['word', 'capital'];

export interface Weighed {
  readonly candidate: Candidate;
  /** The same repair from the family that says best why it is needed. */
  readonly explained: Candidate;
  /** Its log odds before and after it was parsed. They are -Infinity where the parse refutes it. */
  readonly guess: number;
  readonly odds: number;
  /** What it adds to the parser's score. */
  readonly gain?: number;
}

export function likeliest(all: readonly Weighed[], count: number): Weighed[] {
  return all.toSorted((a, b) => b.odds - a.odds).slice(0, count);
}

/** Gives the candidates of one round their odds. */
export class Weighing {
  private unrepaired: Trial | undefined;

  constructor(
    private readonly round: Round,
    private readonly reader: Reader,
    private readonly odds: Odds,
    private readonly judge: Judge,
  ) {}

  /** The candidates that are worth a trial, each wording once. */
  guesses(care: Care): Weighed[] {
    const { round, odds } = this;
    const guesses: Omit<Weighed, 'explained'>[] = [];
    const explained = new Map<string, Candidate>();
    for (const spot of round.spots(care.place)) {
      const suspicion = odds.sum(round.spotFeatures(spot));
      if (suspicion < care.spot && suspicion + round.bonus(spot) < care.spot) continue;
      const own = round.candidates(spot).map((candidate) => {
        if (spot.family !== 'advice') explained.set(candidate.result.text, candidate);
        const guess = prior(suspicion, candidate) + odds.sum(round.proposalFeatures(candidate));
        return { candidate, explained: candidate, guess, odds: guess + lenience(candidate) };
      });
      guesses.push(...likeliest(own, TRIALS_PER_SPOT).filter((one) => one.odds >= care.proposal));
    }
    const best = new Map<string, Weighed>();
    for (const guess of guesses) {
      const { family, result } = guess.candidate;
      if (guess.odds <= (best.get(result.text)?.odds ?? -Infinity)) continue;
      const other = family === 'advice' ? explained.get(result.text) : undefined;
      best.set(result.text, { ...guess, explained: other ?? guess.candidate });
    }
    return [...best.values()];
  }

  tried(guesses: readonly Weighed[]): Weighed[] {
    const { round } = this;
    return likeliest(guesses, TRIALS_PER_ROUND).map((weighed) => {
      const { candidate, guess } = weighed;
      const { forms } = candidate.result;
      const [after, reread] = [this.judge.trial(forms), this.reader.read(forms)];
      const spoils = round.sketch.outline.status === 'clean' && after.status !== 'clean';
      const excused =
        OF_ONE_WORD.includes(candidate.family) || (guess >= SPOILING.guess && reread.worst >= SPOILING.doubt);
      if (spoils && !excused) return { ...weighed, odds: -Infinity };
      const features = round.trialFeatures(candidate, guess, this.before, after, reread);
      const odds = guess + candidate.diagnosis.bonus + this.odds.sum(features);
      const gain = after.score - this.before.score;
      const answers = candidate.facts.flagged === candidate.kind.name && gain > 0;
      return { ...weighed, gain, odds: odds + (answers ? ANSWERS_FLAG[Number(after.status === 'clean')] : 0) };
    });
  }

  /**
   * The first of two repairs that together give a short sentence its parse, where neither gains anything alone:
   * *Der Katze schlafen. The next round finds the other.
   */
  firstOfPair(tried: readonly Weighed[]): Weighed[] {
    const { draft, sketch, impression } = this.round;
    if (sketch.outline.status === 'clean' || sketch.size > PAIR.tokens) return [];
    const hopeful = tried.filter(({ guess }) => guess >= PAIR.guess).slice(0, PAIR.candidates);
    const mend = (...both: Weighed[]): boolean => {
      const changes = both.flatMap(({ candidate }) => candidate.changes);
      if (new Set(changes.map(({ at }) => at)).size < changes.length) return false;
      const { forms } = draft.apply(changes);
      const relief = impression.unease - this.reader.read(forms).unease;
      return relief >= PAIR.relief && this.judge.trial(forms).status === 'clean';
    };
    const first = hopeful.find((one, i) => hopeful.slice(i + 1).some((other) => mend(one, other)));
    return first ? [first] : [];
  }

  private get before(): Trial {
    return (this.unrepaired ??= this.judge.trial(this.round.sketch.forms));
  }
}
