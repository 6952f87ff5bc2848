import type { Language } from '../../language.ts';
import { rephrase, type Rephrased } from '../../rephrase/rephrase.ts';
import type { Parse } from '../../trees/analysis.ts';
import { type Passage, read } from '../parsing/service.ts';

export type Followed = Rephrased & { readonly passage?: Passage };

/** The new text comes with its best analysis, since asking for that apart would take another frame. */
export function follow(language: Language, parse: Parse, form: string): Followed {
  const result = rephrase(language, parse, form);
  return result.text === undefined ? result : { ...result, passage: read(language, result.text, 0, 1) };
}
