import { InputError } from '../errors/errors.ts';
import type { SeenText } from './seen-text.ts';

/** What is judged as one: a sentence, or a pair of them. */
export interface Item {
  /** As `file:line`. It is all that may be said of a held-out item. */
  readonly place: string;
  readonly sentences: readonly string[];
}

export interface Sample<T extends Item> {
  readonly name: string;
  /** Kept out of training and rule writing, so that only its totals may be printed. */
  readonly heldOut: boolean;
  readonly items: readonly T[];
}

/** Takes a line about something that went wrong. */
export type Note = (failure: string) => void;

export interface Separated<T> {
  readonly unseen: readonly T[];
  /** For each of the others, a line with both places. */
  readonly overlaps: readonly string[];
}

export function separate<T extends Item>(items: readonly T[], seen: readonly SeenText[]): Separated<T> {
  const places = items.map(({ sentences }) =>
    sentences.flatMap((sentence) => seen.map((text) => text.find(sentence))).find(Boolean),
  );
  return {
    unseen: items.filter((_, i) => !places[i]),
    overlaps: items.flatMap(({ place }, i) => (places[i] ? `${place} is also at ${places[i]}` : [])),
  };
}

/**
 * The one way from a sample to printed lines. Of a held-out sample it lets totals and places through, but no failure
 * and no message that could quote a word. Its items that have been seen are not scored.
 */
export function measured<T extends Item>(
  { name, heldOut, items }: Sample<T>,
  measure: (items: readonly T[], note: Note) => string[],
  seen: readonly SeenText[],
  listFailures: boolean,
): string[] {
  if (!heldOut) {
    const failures: string[] = [];
    const totals = measure(items, (failure) => failures.push(`    ${failure}`));
    return [`${name}: not held out`, ...totals, ...(listFailures ? failures : [])];
  }
  const { unseen, overlaps } = separate(items, seen);
  const heading = [`${name}: held out`, ...overlaps.map((overlap) => `Left out of the score: ${overlap}`)];
  try {
    return [...heading, ...measure(unseen, () => undefined)];
  } catch (error) {
    const cause = error instanceof InputError ? 'An item was refused' : 'The program failed on an item';
    // eslint-disable-next-line preserve-caught-error -- an uncaught error would print its cause
    throw new Error(`${name}: ${cause}. The message is withheld, since it may quote held-out text.`);
  }
}
