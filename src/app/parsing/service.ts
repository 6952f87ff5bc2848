import type { Language } from '../../language.ts';
import type { Parse } from '../../trees/analysis.ts';
import { type Verdict, verdictOf } from './verdict.ts';

export interface Stretch {
  readonly start: number;
  readonly end: number;
}

/** A text cut into sentences, with one of them parsed. */
export interface Passage {
  readonly text: string;
  readonly sentences: readonly Stretch[];
  readonly index: number;
  /** Missing where the text has no sentence, or where this one was refused. */
  readonly parse?: Parse;
  readonly refusal?: string;
}

function attempt(language: Language, sentence: string, analyses: number): Pick<Passage, 'parse' | 'refusal'> {
  try {
    return { parse: language.parse(sentence, { analyses }) };
  } catch (error) {
    if (error instanceof Error && error.name === 'InputError') return { refusal: error.message };
    throw error;
  }
}

/** Parses the sentence that holds the offset `caret`, or else the one with the index `wanted`. */
export function read(language: Language, text: string, wanted: number, analyses: number, caret?: number): Passage {
  const sentences = language.tokenizer.sentences(text).map(({ start, end }) => ({ start, end }));
  if (sentences.length === 0) return { text, sentences, index: 0 };
  const found = caret === undefined ? wanted : sentences.findLastIndex(({ start }) => start < caret);
  const index = Math.max(0, Math.min(sentences.length - 1, found));
  const { start, end } = sentences[index];
  return { text, sentences, index, ...attempt(language, text.slice(start, end), analyses) };
}

/** The verdicts on as many of the sentences as take a moment, so that a keystroke never waits long behind them. */
export function judge(language: Language, sentences: readonly string[]): Verdict[] {
  const deadline = performance.now() + 20;
  const verdicts: Verdict[] = [];
  for (const sentence of sentences) {
    const { parse } = attempt(language, sentence, 1);
    verdicts.push(parse ? verdictOf(parse, parse.analyses[0]) : 'refused');
    if (performance.now() > deadline) break;
  }
  return verdicts;
}
