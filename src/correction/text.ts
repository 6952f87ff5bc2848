import { InputError, isRefusal } from '../errors/errors.ts';
import type { Language } from '../language.ts';
import type { Correction } from './finding.ts';
import { proofreaderOf } from './proofreader.ts';

/** A sentence within a text. */
export interface Place {
  readonly start: number;
  readonly end: number;
}

export interface CorrectedText extends Correction {
  /** The sentences that are past a limit, and stay as they are. */
  readonly refused: readonly (Place & { readonly reason: string })[];
}

/** Each line that has more than white space. */
export function linesIn(text: string): Place[] {
  return [...text.matchAll(/\S(?:.*\S)?/g)].map(({ index, 0: line }) => ({ start: index, end: index + line.length }));
}

/** Repairs each sentence of a text, and leaves all else as it was typed. The places of the findings are in the text. */
export function correctText(
  language: Language,
  text: string,
  sentences: readonly Place[] = language.tokenizer.sentences(text),
): CorrectedText {
  const proofreader = proofreaderOf(language);
  if (!proofreader)
    throw new InputError('This grammar has no corrections. They need its folder correction/ and trained data.');
  const findings: Correction['findings'][number][] = [];
  const refused: CorrectedText['refused'][number][] = [];
  let [result, done] = ['', 0];
  for (const { start, end } of sentences) {
    try {
      const correction = proofreader.correct(language.parse(text.slice(start, end)));
      for (const finding of correction.findings)
        findings.push({ ...finding, start: start + finding.start, end: start + finding.end });
      result += text.slice(done, start) + correction.text;
      done = end;
    } catch (error) {
      if (!isRefusal(error)) throw error;
      refused.push({ start, end, reason: error.message });
    }
  }
  return { text: result + text.slice(done), findings, refused };
}
