// The tokens of an item: which are words, which stand together, and how they are quoted.
import { isMark } from '../strings/letters.ts';
import { COMMA, type Item, type Question } from './exercise.ts';

type Words = Item['words'];
type Tokens = readonly number[];

export const isWord = (token: string): boolean => !isMark({ form: token.trim() });
export const same = (a: Tokens, b: Tokens): boolean => a.join() === b.join();
export const overlap = (a: Tokens, b: Tokens): boolean => a.some((token) => b.includes(token));
export const ordered = (tokens: Tokens): number[] => [...new Set(tokens)].sort((a, b) => a - b);

/** The words from the first of the tokens to the last. */
export function spanned(words: Words, tokens: Tokens): number[] {
  return [...words.keys()].filter((at) => tokens[0] <= at && at <= tokens[tokens.length - 1] && isWord(words[at]));
}

/** The stretches in which no word is left out. */
export function stretchesOf(words: Words, tokens: Tokens): number[][] {
  const stretches: number[][] = [];
  tokens.forEach((token, at) => {
    if (at > 0 && !words.slice(tokens[at - 1] + 1, token).some(isWord)) stretches[stretches.length - 1].push(token);
    else stretches.push([token]);
  });
  return stretches;
}

/** "räumt … auf" */
export function quote(words: Words, tokens: Tokens): string {
  const stretch = (own: Tokens): string[] => words.slice(own[0], own[own.length - 1] + 1);
  return stretchesOf(words, tokens)
    .map((own) => stretch(own).join('').trim())
    .join(' … ');
}

/** The sentence with the commas of a key or an answer. `optional` stands for one that may be left out. */
export function punctuated(
  words: Words,
  commas: readonly Pick<Question, 'tokens' | 'optional'>[],
  optional = `(${COMMA})`,
): string {
  const written = words.map((word, at) => {
    const comma = commas.find(({ tokens }) => tokens[0] === at);
    return comma ? `${word.trim()}${comma.optional ? optional : COMMA} ` : word;
  });
  return written.join('').trim();
}
