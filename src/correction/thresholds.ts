import type { Finding } from './finding.ts';
import type { Outline } from './outline.ts';
import type { Candidate } from './search.ts';

/** How closely a sentence is searched. */
export interface Care {
  /** The reader's log odds from which the sentence is searched at all, and from which a place in it is. */
  readonly sentence: number;
  readonly place: number;
  /** The log odds from which a spot gets proposals, and a proposal gets parsed. */
  readonly spot: number;
  readonly proposal: number;
}

/** By what is known of a sentence. Most correct ones are `sound`, and have to cost little. */
export const CARE: Record<'faulty' | 'doubtful' | 'unparsed' | 'sound', Care> = {
  faulty: { sentence: -Infinity, place: -4, spot: -3.5, proposal: -2.2 },
  doubtful: { sentence: -4, place: -4, spot: -3, proposal: -1.8 },
  unparsed: { sentence: -1.5, place: -1, spot: -1.5, proposal: -0.3 },
  sound: { sentence: 0, place: -1, spot: -1.5, proposal: -0.3 },
};

/** A sentence is doubtful where the parser's score for each token is below this, unless it is long. One of few tokens costs little, and always is. */
export const DOUBT = { score: 0.7, tokens: 20, few: 10 };

/** The log odds from which a repair is made. */
export const LEAST = {
  repair: 0.8,
  firstError: 0.6,
  /** The first finding of a sentence. */
  firstHint: 0,
  /** The first error of a sentence that parses, where no words clash and the grammar gives no bonus. */
  unsupported: 1.6,
  /** The same beyond a few tokens, where the reader has more chances to be wrong. */
  unsupportedLong: 3,
};

/** The reader's log odds from which a place is pointed out: by the parse, or where a repair was nearly made. */
export const LEAST_DOUBT = { clean: 0.5, flagged: 0.5, fitted: -1.5, wavering: 0 };
/** A repair with these log odds was nearly made. */
export const NEARLY = -0.3;

/** The sum of its repairs' probabilities from which a sentence has an error, by what else is known of it. */
export const EXPECTED = { suspect: 0.35, fitted: 0.8, clean: 1.4 };

/** Added to the odds of a repair of what the rules have flagged, and of one that leaves nothing to flag. */
export const ANSWERS_FLAG = [1.5, 2];

/**
 * A repair that costs a sentence its complete parse is refuted, unless it was this likely and the reader still has such a
 * doubt. The parse of a sentence with several errors is an accident.
 */
export const SPOILING = { guess: 1, doubt: 0 };

/** A flag of the rules is only a doubt where the reader's log odds and those of all repairs are below these. */
export const UNFOUNDED = { doubt: 0.3, odds: 2.5 };

/** Two repairs are tried together among so many candidates of such a guess, and must ease the reader by so much. */
export const PAIR = { tokens: 12, candidates: 5, guess: -2.2, relief: 1 };

/** A repair that raises the parser's score by this much has done away with a far-fetched reading. */
const CLEAR_GAIN = { few: 4, long: 12 };

/** A comma is missing in much text that is otherwise correct. */
const isSuspect = ({ status }: Outline, earlier: readonly Finding[]): boolean =>
  status === 'flagged' ||
  earlier.some(({ level, tokens, text }) => level === 'error' || (tokens.length === 1 && !/\s/.test(text)));

export function careFor(outline: Outline, earlier: readonly Finding[]): Care {
  const { status, score, tokens } = outline;
  // In a long sentence, a flag or a FITTED tree is more often a gap in the rules than an error.
  if (earlier.length === 0 && tokens.length > DOUBT.tokens && status !== 'clean')
    return status === 'flagged' ? CARE.doubtful : CARE.unparsed;
  if (isSuspect(outline, earlier)) return CARE.faulty;
  if (earlier.length > 0 || status === 'fitted') return CARE.doubtful;
  const weak = tokens.length <= DOUBT.tokens && score < DOUBT.score * tokens.length;
  return weak || tokens.length <= DOUBT.few ? CARE.doubtful : CARE.sound;
}

export function leastOdds(
  { kind, facts, diagnosis }: Candidate,
  gain: number,
  earlier: readonly Finding[],
  { tokens }: Outline,
): number {
  if (kind.level === 'hint') return earlier.length === 0 ? LEAST.firstHint : LEAST.repair;
  const supported =
    facts.status !== 'clean' ||
    facts.clash ||
    diagnosis.bonus > 0 ||
    gain >= CLEAR_GAIN[tokens.length <= DOUBT.few ? 'few' : 'long'];
  if (earlier.some(({ level }) => level === 'error')) return LEAST.repair;
  return supported ? LEAST.firstError : tokens.length <= DOUBT.few ? LEAST.unsupported : LEAST.unsupportedLong;
}

export function leastExpected(outline: Outline, earlier: readonly Finding[]): number {
  const misspelt = earlier.some(
    ({ text, replacement }) => !/\s/.test(text) && text.toLowerCase() !== replacement.toLowerCase(),
  );
  return outline.status === 'flagged' || misspelt ? EXPECTED.suspect : EXPECTED[outline.status];
}
