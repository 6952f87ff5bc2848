import type { Language } from '../language.ts';
import type { Reading } from '../morphology/reading.ts';
import { InputError } from '../errors/errors.ts';
import type { WordTree } from '../wordformation/tree.ts';

const MAX_WORD = 200;

export interface FoundReading extends Reading {
  /** The written word, or the part of it that a clitic rule split off. */
  readonly form: string;
  readonly structure?: WordTree;
}

/** A word out of context, as plain data. */
export interface Lookup {
  readonly word: string;
  /** The likeliest first. */
  readonly readings: readonly FoundReading[];
  /** The ways in which it is several words, each word with its readings. */
  readonly splits: readonly (readonly (readonly FoundReading[])[])[];
}

/** The word as the parser would see it, with its apostrophes and accents normalised. */
export function spellingOf(language: Language, word: string): string {
  if (word.length > MAX_WORD)
    throw new InputError(`A word has at most ${MAX_WORD} characters, and "${word.slice(0, 20)}…" has more.`);
  const tokens = language.tokenizer.tokenize(word);
  return tokens.length === 1 ? tokens[0].form : word.trim().normalize('NFC');
}

export function lookUp(language: Language, word: string): Lookup {
  const form = spellingOf(language, word);
  const inside = language.morphology.recognise(form, 'inside');
  // A capital may be that of a sentence's start. Such readings come last, and leave no need to guess.
  const start = language.morphology.recognise(form, 'start');
  const isNew = (reading: Reading): boolean =>
    reading.origin !== 'guessed' &&
    !inside.readings.some(({ lemma, category }) => lemma === reading.lemma && category === reading.category);
  const all = [...inside.readings, ...start.readings.filter(isNew)];
  const explained = start.splits.length > 0 || all.some(({ origin }) => origin !== 'guessed');
  const found = (readings: readonly Reading[], text: string): FoundReading[] =>
    readings.map((reading) => ({ ...reading, form: text, structure: language.structure(reading) }));
  return {
    word,
    readings: found(
      all.filter(({ origin }) => !explained || origin !== 'guessed'),
      form,
    ),
    splits: start.splits.map((parts) => parts.map((part) => found(part.readings, part.form))),
  };
}
