import type { Language } from '../../language.ts';
import { checking, unchecked } from './checking.ts';
import { hasEnd } from './ending.ts';
import { type Case, type MarkedParse, parseCase, parseMarked } from './marked-parse.ts';
import { type Said, type Stretch } from './marks.ts';
import { type Verdict, verdictOf } from './verdict.ts';

export type { Stretch };

/** A text cut into sentences, with one of them parsed, unless there is none or it was refused. */
export interface Passage extends Partial<MarkedParse> {
  readonly text: string;
  readonly sentences: readonly Stretch[];
  readonly index: number;
  readonly refusal?: string;
  /** Whether only the best analysis was asked for, as while the user types. */
  readonly hasty?: boolean;
  /** Whether the parse was searched for the errors that the rules miss. */
  readonly checked?: boolean;
}

const NOTHING_SAID: Said = { pins: [], trees: [] };

function attempt<Result>(parse: () => Result): Result | { refusal: string } {
  try {
    return parse();
  } catch (error) {
    if (error instanceof Error && error.name === 'InputError') return { refusal: error.message };
    throw error;
  }
}

/** Parses the sentence that holds the offset `caret`, or else the one with the index `wanted`. */
export function read(
  language: Language,
  text: string,
  wanted: number,
  analyses: number,
  caret?: number,
  said = NOTHING_SAID,
): Passage {
  const sentences = language.tokenizer.sentences(text).map(({ start, end }) => ({ start, end }));
  if (sentences.length === 0) return { text, sentences, index: 0 };
  const found = caret === undefined ? wanted : sentences.findLastIndex(({ start }) => start < caret);
  const index = Math.max(0, Math.min(sentences.length - 1, found));
  const hasty = analyses === 1;
  // Half a sentence has errors that the next key mends.
  const unfinished = hasty && !hasEnd(text.slice(sentences[index].start, sentences[index].end));
  const check = unfinished ? unchecked : checking.check;
  const parsed = attempt(() => parseMarked(language, text, sentences[index], analyses, said, check));
  return { text, sentences, index, hasty, checked: check !== unchecked, ...parsed };
}

/** The verdicts on as many of the sentences as take a moment, so that a keystroke never waits long behind them. */
export function judge(language: Language, cases: readonly Case[]): Verdict[] {
  const deadline = performance.now() + 20;
  const verdicts: Verdict[] = [];
  for (const asked of cases) {
    const chosen = attempt(() => parseCase(language, asked, checking.check));
    verdicts.push('refusal' in chosen ? 'refused' : verdictOf(chosen.parse, chosen.analysis));
    if (performance.now() > deadline) break;
  }
  return verdicts;
}
