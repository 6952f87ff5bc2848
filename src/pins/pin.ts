import { runsOf } from '../school/text.ts';
import type { Token } from '../text/token.ts';
import { isMark } from '../strings/letters.ts';

/** What a person knows about some words of a sentence. With `tokens` alone it says that they are one phrase. */
export interface Pin {
  /** Indices into `Parse.tokens`, in order. Only those of a predicate may have gaps. */
  readonly tokens: readonly number[];
  /** A function or kind of school grammar, or a role of the grammar. */
  readonly function?: string;
  /** The token that the phrase is attached to. */
  readonly host?: number;
  /** The reading of a single word. A pin that says no more than this does not make the word a phrase. */
  readonly category?: string;
  readonly lemma?: string;
  /** They are not one phrase. */
  readonly apart?: boolean;
}

export function isReading({ category, lemma }: Omit<Pin, 'tokens'>): boolean {
  return category !== undefined || lemma !== undefined;
}

/** The tokens from the first to the last that is a word. */
export function trimmed(indices: readonly number[], tokens: readonly Token[]): number[] {
  const isWord = (index: number): boolean => !isMark(tokens[index]);
  const first = indices.findIndex(isWord);
  return first < 0 ? [] : indices.slice(first, indices.findLastIndex(isWord) + 1);
}

export function sameTokens(a: readonly number[], b: readonly number[]): boolean {
  return a.length === b.length && a.every((token, i) => token === b[i]);
}

/** The words as they were typed, with a sign for each gap: "räumt … auf". */
export function quoted(indices: readonly number[], tokens: readonly Token[]): string {
  const spaced = ({ text, spaceAfter }: Token): string => (spaceAfter ? `${text} ` : text);
  const quote = ([first, last]: [number, number]): string[] => tokens.slice(first, last + 1).map(spaced);
  return runsOf(indices)
    .map((run) => quote(run).join('').trim())
    .join(' … ');
}

/** Whether a newer pin takes the place of an older one: it says something else of the same words. */
export function replaces(newer: Pin, older: Pin): boolean {
  return isReading(newer) === isReading(older) && sameTokens(newer.tokens, older.tokens);
}
