import type { Language } from '../language.ts';
import { COUNTS, ODDS, READER } from '../source/manifest.ts';
import type { Parse } from '../trees/analysis.ts';
import { CATALOGUE } from './catalogue.ts';
import { Counts } from './counts.ts';
import { doubtOf, unfoundedFlag } from './doubt.ts';
import { type Change, Draft } from './draft.ts';
import type { Correction, Finding, Remark } from './finding.ts';
import { decodeCounts, Odds } from './model.ts';
import { type Outline, outlineOf } from './outline.ts';
import { MAX_TOKENS, Reader } from './reader/reader.ts';
import { decodeReader } from './reader/stored.ts';
import { type Candidate, Round, Search } from './search.ts';
import { type Judge, judgeOf } from './trial.ts';
import { careFor, DOUBT, leastExpected, leastOdds } from './thresholds.ts';
import { findingOf, mendingsOf } from './report.ts';
import { likeliest, OF_ONE_WORD, type Weighed, Weighing } from './weighing.ts';

const MAX_ROUNDS = 8;
/** Repairs that are this many tokens apart seldom mend the same fault. */
const APART = 4;

export interface Repaired extends Correction {
  /** The sentence with only those repairs that its tree can show, if it has any. */
  readonly mended?: Draft;
  /** Whether the repaired sentence parses without a flag, or its flag is only a doubt. */
  readonly settled: boolean;
  /** A place that still looks wrong, in a sentence in which no error was found. */
  readonly doubt?: Remark;
}

/** Finds the likely errors of a sentence and repairs them, the surest first. */
export class Proofreader {
  constructor(
    readonly search: Search,
    private readonly reader: Reader,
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
    let doubt: Remark | undefined;
    const keysOf = ({ family, changes, at }: Candidate): string[] =>
      changes.map((change) => `${family} ${draft.pieces[change.at ?? at].origin}`);
    for (let rounds = 0; rounds < MAX_ROUNDS && draft.pieces.length <= MAX_TOKENS; rounds++) {
      const impression = this.reader.read(draft.forms);
      const care = careFor(outline, findings);
      if (impression.worst < care.sentence && !this.watches(outline)) break;
      const round = new Round(this.search, draft, outline, impression, findings.length);
      const weighing = new Weighing(round, this.reader, this.odds, this.judge);
      const isNew = ({ explained }: Weighed): boolean => !keysOf(explained).some((key) => done.has(key));
      const tried = weighing.tried(weighing.guesses(care).filter(isNew));
      doubt = rounds === 0 ? unfoundedFlag(round, this.search.catalogue, tried) : undefined;
      if (doubt) return { text: sentence.text, findings, doubt, settled: true };
      let chosen = choose(
        tried.filter(({ candidate, odds, gain = 0 }) => odds >= leastOdds(candidate, gain, findings, outline)),
      );
      if (chosen.length === 0) chosen = choose(weighing.firstOfPair(tried));
      if (chosen.length === 0) chosen = choose(bestGuess(tried, findings, outline));
      if (chosen.length === 0) {
        if (!findings.some(({ level }) => level === 'error')) doubt = doubtOf(round, this.search.catalogue, tried);
        break;
      }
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
      doubt,
      settled: outline.status === 'clean',
    };
  }

  private watches({ tokens }: Outline): boolean {
    return (
      tokens.length <= DOUBT.tokens && tokens.some((token) => this.search.lexis.vocabulary.passes('watched', token))
    );
  }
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
  for (const { explained: candidate, guess } of likeliest(first.length > 0 ? first : likely, Infinity)) {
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
  if (!proofreaders.has(language) && CATALOGUE in files && binaries[COUNTS] && binaries[READER] && binaries[ODDS]) {
    const search = new Search(files, language.morphology, decodeCounts(binaries[COUNTS]));
    const own = binaries === language.source.binaries ? language.source : undefined;
    const reader = new Reader(decodeReader(binaries[READER]), search.lexis, own);
    proofreaders.set(language, new Proofreader(search, reader, Odds.decode(binaries[ODDS]), judgeOf(language)));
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
