import type { Language } from '../language.ts';
import { COUNTS, ODDS } from '../source/manifest.ts';
import type { Parse } from '../trees/analysis.ts';
import { CATALOGUE, type Family } from './catalogue.ts';
import { Counts } from './counts.ts';
import { type Change, Draft } from './draft.ts';
import type { Correction, Finding } from './finding.ts';
import { decodeCounts, Odds } from './model.ts';
import { type Outline, outlineOf } from './outline.ts';
import { type Candidate, lenience, Round, Search } from './search.ts';
import { type Judge, judgeOf, type Trial } from './trial.ts';
import { ANSWERS_FLAG, type Care, careFor, leastExpected, leastOdds } from './thresholds.ts';
import { findingOf, mendingsOf } from './report.ts';

export const TRIALS_PER_SPOT = 2;
const TRIALS_PER_ROUND = 8;
const MAX_ROUNDS = 8;
/** Longer sentences take too long to parse again and again. */
export const MAX_TOKENS = 80;
/** Repairs that are this many tokens apart seldom mend the same fault. */
const APART = 4;
/** These concern one word, whatever is around it. */
export const OF_ONE_WORD: readonly Family[] = ['word', 'capital'];

interface Weighed {
  readonly candidate: Candidate;
  /** Its log odds before and after it was parsed. */
  readonly guess: number;
  readonly odds: number;
  /** What it adds to the parser's score. */
  readonly gain?: number;
}

export interface Repaired extends Correction {
  /** The sentence with only those repairs that its tree can show, if it has any. */
  readonly mended?: Draft;
  /** Whether the repaired sentence parses without a flag. */
  readonly settled: boolean;
}

/** Finds the likely errors of a sentence and repairs them, the surest first. */
export class Proofreader {
  constructor(
    readonly search: Search,
    private readonly odds: Odds,
    private readonly judge: Judge,
  ) {}

  correct(parse: Parse): Repaired {
    return this.repair(parse, outlineOf(parse));
  }

  repair(sentence: Pick<Parse, 'text' | 'tokens'>, first: Outline): Repaired {
    const typed = Draft.of(sentence.text, sentence.tokens);
    let [draft, outline] = [typed, first];
    const mendings: Change[] = [];
    const findings: Finding[] = [];
    // A token is not changed twice in the same way, so no repair is undone.
    const done = new Set<string>();
    const keysOf = ({ family, changes, at }: Candidate): string[] =>
      changes.map((change) => `${family} ${draft.pieces[change.at ?? at].origin}`);
    for (let rounds = 0; rounds < MAX_ROUNDS && draft.pieces.length <= MAX_TOKENS; rounds++) {
      const round = new Round(this.search, draft, outline, findings.length);
      const guesses = this.guesses(round, careFor(outline, findings)).filter(
        ({ candidate }) => !keysOf(candidate).some((key) => done.has(key)),
      );
      const tried = this.tried(round, guesses);
      const likely = tried.filter(({ candidate, odds, gain = 0 }) => odds >= leastOdds(candidate, gain, findings));
      const chosen = choose(likely.length > 0 ? likely : bestGuess(tried, findings, outline));
      if (chosen.length === 0) break;
      const next = draft.apply(chosen.flatMap(({ changes }) => changes));
      for (const candidate of chosen) {
        findings.push(findingOf(candidate, round, this.search.catalogue, sentence));
        mendings.push(...mendingsOf(candidate, round));
        for (const key of keysOf(candidate)) done.add(key);
      }
      draft = next;
      outline = this.judge.outline(draft.text);
      // The new words may be cut into other tokens than they were meant as.
      if (outline.tokens.length !== draft.pieces.length) break;
    }
    const latest = mendings.filter(
      ({ at }, i) => at === undefined || mendings.findLastIndex((other) => other.at === at) === i,
    );
    const mended = latest.length > 0 ? typed.apply(latest) : undefined;
    return {
      text: findings.length > 0 ? draft.text : sentence.text,
      findings,
      mended,
      settled: outline.status === 'clean',
    };
  }

  private guesses(round: Round, care: Care): Weighed[] {
    const guesses: Weighed[] = [];
    for (const spot of round.spots(care.hasty)) {
      const suspicion = this.odds.sum(round.spotFeatures(spot));
      if (suspicion < care.spot && suspicion + round.bonus(spot) < care.spot) continue;
      const own = round.candidates(spot).map((candidate) => {
        const guess = suspicion + this.odds.sum(round.proposalFeatures(candidate));
        return { candidate, guess, odds: guess + lenience(candidate) };
      });
      guesses.push(...likeliest(own, TRIALS_PER_SPOT).filter(({ odds }) => odds >= care.proposal));
    }
    return guesses;
  }

  private tried(round: Round, guesses: readonly Weighed[]): Weighed[] {
    let before: Trial | undefined;
    return likeliest(guesses, TRIALS_PER_ROUND).flatMap(({ candidate, guess }) => {
      const after = this.judge.trial(candidate.result.forms);
      // A repair that costs a sentence its complete parse is not confirmed.
      const spoils = round.sketch.outline.status === 'clean' && after.status !== 'clean';
      if (spoils && !OF_ONE_WORD.includes(candidate.family)) return [];
      before ??= this.judge.trial(round.sketch.forms);
      const odds =
        guess + candidate.diagnosis.bonus + this.odds.sum(round.trialFeatures(candidate, guess, before, after));
      const gain = after.score - before.score;
      const answers = candidate.facts.flagged === candidate.kind.name && gain > 0;
      return { candidate, guess, gain, odds: odds + (answers ? ANSWERS_FLAG[Number(after.status === 'clean')] : 0) };
    });
  }
}

function likeliest(all: readonly Weighed[], count: number): Weighed[] {
  return all.toSorted((a, b) => b.odds - a.odds).slice(0, count);
}

/** Where no repair is likely but some error is, the sentence must not pass. It gets the likeliest repair. */
function bestGuess(tried: readonly Weighed[], earlier: readonly Finding[], outline: Outline): Weighed[] {
  if (earlier.some(({ level }) => level === 'error')) return [];
  const errors = tried.filter(({ candidate }) => candidate.kind.level === 'error');
  const expected = errors.reduce((sum, { odds }) => sum + 1 / (1 + Math.exp(-odds)), 0);
  return expected >= leastExpected(outline, earlier) ? likeliest(errors, 1) : [];
}

/** The best repair, and those that do not depend on it. Words come first, since all else is judged by their readings. */
function choose(likely: readonly Weighed[]): Candidate[] {
  const words = likely.filter(({ candidate }) => OF_ONE_WORD.includes(candidate.family));
  const best = Math.max(...likely.map(({ odds }) => odds));
  const first = words.filter(({ odds }) => odds > Math.min(0.5, best - 1));
  const chosen: Candidate[] = [];
  for (const { candidate, guess } of likeliest(first.length > 0 ? first : likely, Infinity)) {
    const distance = first.length > 0 ? 0 : APART;
    const clear = chosen.every(({ from, to }) => candidate.to + distance <= from || to + distance <= candidate.from);
    if (chosen.length === 0 || (clear && (first.length > 0 || guess > 0))) chosen.push(candidate);
  }
  return chosen;
}

const proofreaders = new WeakMap<Language, Proofreader>();

/** None for a grammar that declares no corrections, or lacks the trained data for them. */
export function proofreaderOf(language: Language, binaries = language.source.binaries): Proofreader | undefined {
  const { files } = language.source;
  if (!proofreaders.has(language) && CATALOGUE in files && binaries[COUNTS] && binaries[ODDS]) {
    const search = new Search(files, language.morphology, decodeCounts(binaries[COUNTS]));
    proofreaders.set(language, new Proofreader(search, Odds.decode(binaries[ODDS]), judgeOf(language)));
  }
  return proofreaders.get(language);
}

const untrained = new WeakMap<Language, Search>();

/** The files of corrections, compiled without trained data. Throws a GrammarError for a fault in them. */
export function searchOf(language: Language): Search | undefined {
  const { files } = language.source;
  if (!untrained.has(language) && CATALOGUE in files) {
    untrained.set(language, new Search(files, language.morphology, new Counts(new Uint16Array(0))));
  }
  return untrained.get(language);
}
