import { proofreaderOf } from '../../correction/proofreader.ts';
import { isRefusal } from '../../errors/errors.ts';
import { type Draft, draftOf } from '../../exercises/draft.ts';
import type { Item, Task } from '../../exercises/exercise.ts';
import { type Offer, offersOf } from '../../exercises/labels.ts';
import type { Judgement } from '../../exercises/progress.ts';
import { judge as judgeRewriting } from '../../exercises/rewriting.ts';
import type { Language } from '../../language.ts';
import type { GrammarSource } from '../../source/source.ts';
import { parseChosen } from '../parsing/marked-parse.ts';
import { ANALYSES, type Said, type Stretch } from '../parsing/marks.ts';

/** The trained data of corrections, which the first download leaves out. */
type Data = GrammarSource['binaries'];

export type Drafted =
  { readonly draft: Draft; readonly refusal?: undefined } | { readonly draft?: undefined; readonly refusal: string };

export function outline(language: Language, text: string, task: Task): { stretches: Stretch[]; offers: Offer[] } {
  const stretches = language.tokenizer.sentences(text).map(({ start, end }) => ({ start, end }));
  return { stretches, offers: language.school ? offersOf(language, task) : [] };
}

export function draft(language: Language, data: Data, sentence: string, said: Said, task: Task, form: string): Drafted {
  proofreaderOf(language, { ...data, ...language.source.binaries });
  try {
    const { parse, analysis } = parseChosen(language, sentence, { start: 0, end: sentence.length }, ANALYSES, said);
    return { draft: draftOf(language, parse, analysis, task, form) };
  } catch (error) {
    if (isRefusal(error)) return { refusal: error.message };
    throw error;
  }
}

export function judge(language: Language, data: Data, item: Item, text: string): Judgement {
  proofreaderOf(language, { ...data, ...language.source.binaries });
  return judgeRewriting(language, item, text);
}
