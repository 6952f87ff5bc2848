import { satisfies } from '../rules/attributes.ts';
import type { Dictionary } from '../morphology/dictionary.ts';
import type { Entry } from '../morphology/entry.ts';
import type { Reading } from '../morphology/reading.ts';
import { capitalise, decapitalise } from '../morphology/rewrite.ts';
import { beginsWithCapital } from '../strings/letters.ts';
import type { Span } from './bracketing.ts';
import type { Pattern } from './grammar.ts';

/** What a reading says about its word, whatever the form. */
export type Lexeme = Pick<Reading, 'lemma' | 'category' | 'attributes'>;

/** A word as it is written, and in lower case. */
export interface Spelled {
  readonly form: string;
  readonly text: string;
  /** Where its last part after a hyphen begins, or 0. */
  readonly last: number;
  /** Whether that part has a capital, which tells a noun from other words. */
  readonly capital: boolean;
}

/** A stem or an affix at its place in a word. */
export interface Piece extends Span {
  readonly lemma: string;
  /** The word of the dictionary that it is a stem of. */
  readonly entry?: Entry;
  /** On a piece that inflects at the end of the word. Their lemmas cover this piece only. */
  readonly readings?: readonly Reading[];
}

/** An entry has some of its attributes from its inflection classes. */
export function lexemeOf({ rules }: Dictionary, { lemma, category, attributes, classes }: Entry): Lexeme {
  return { lemma, category, attributes: Object.assign({}, rules.combine(classes).attributes, attributes) };
}

export function matches(patterns: readonly Pattern[], { category, attributes }: Lexeme): boolean {
  return patterns.some(
    ({ category: wanted, has, lacks }) =>
      wanted === category && satisfies(attributes, has) && !lacks.some((name) => name in attributes),
  );
}

export const HYPHEN = '-';

/** Keeps every letter at its offset, which the lower case of a few capitals would not. */
export function lowerCase(text: string): string {
  const lower = text.toLowerCase();
  return lower.length === text.length
    ? lower
    : text.replace(/./gsu, (letter) => (letter.toLowerCase().length === letter.length ? letter.toLowerCase() : letter));
}

export function isCapitalised(text: string): boolean {
  return beginsWithCapital(text);
}

/** The pieces as they are written, with the lemma of the last in its place. That one decides about the capital. */
export function lemmaOf({ form }: Spelled, pieces: readonly Piece[], head: string): string {
  const front = form.slice(pieces[0].from, pieces.at(-1)!.from);
  const cut = front.lastIndexOf(HYPHEN) + 1;
  if (cut === front.length) return front + head;
  const last = lowerCase(front.slice(cut)) + decapitalise(head);
  return front.slice(0, cut) + (isCapitalised(head) ? capitalise(last) : last);
}
