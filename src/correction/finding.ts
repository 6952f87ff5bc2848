import type { Cited, Wording } from '../trees/analysis.ts';

/** An `error` breaks the grammar. A `hint` is about a comma, a capital or the spelling of a word, or is only a doubt. */
export type Level = 'error' | 'hint';

/** Something that is probably wrong in a sentence. */
export interface Remark {
  /** A name that the grammar declares. */
  readonly kind: string;
  readonly level: Level;
  /** The tokens to underline, as indices into `Parse.tokens`. */
  readonly tokens: readonly number[];
  /** The name of the kind, which gives nothing away. */
  readonly label: Wording;
  readonly reason: Wording;
  readonly cited: Cited;
}

/** A remark with its repair. */
export interface Finding extends Remark {
  /** The words at hand are `text`, which is exactly `sentence.slice(start, end)`. */
  readonly start: number;
  readonly end: number;
  readonly text: string;
  /** What should stand there. It takes in the repairs of earlier findings in the same words. */
  readonly replacement: string;
}

export interface Correction {
  /** The sentence with all repairs, and otherwise as it was typed. */
  readonly text: string;
  /** In the order in which they were repaired. */
  readonly findings: readonly Finding[];
}
