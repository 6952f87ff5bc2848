import type { Attributes } from '../rules/attributes.ts';
import type { Token } from '../text/token.ts';

/** `listed` in the dictionary, `derived` from listed parts by word formation, or `guessed` from its shape. */
export type Origin = 'listed' | 'derived' | 'guessed';

/** One way to read a form. It holds all the agreement values that the form has for this lemma. */
export interface Reading {
  readonly lemma: string;
  readonly category: string;
  readonly attributes: Attributes;
  readonly origin: Origin;
  /** How unlikely the reading is out of context: 0 for an ordinary one, up to about 6. */
  readonly cost: number;
}

/** A word between two positions of the lattice: a whole token, or a part that a clitic rule split off. */
export interface Arc {
  readonly from: number;
  readonly to: number;
  /** Index of the token that it comes from. */
  readonly token: number;
  readonly form: string;
  /** Never empty. The same form gives the same Reading objects again, so that callers can cache by identity. */
  readonly readings: readonly Reading[];
}

/**
 * Positions run from 0 to `size`. A token that splits into k words takes k positions, and its unsplit arc,
 * if it has readings, spans them all. Every token has a path through it. Arcs are sorted by `from`.
 */
export interface Lattice {
  readonly size: number;
  readonly arcs: readonly Arc[];
}

/** What the parser needs of the morphology. */
export interface Lexicon {
  lattice(tokens: readonly Token[]): Lattice;
  /** The entry of a lemma without inflection, for `lex_get`. A separable verb wins over its inseparable homograph. */
  entry(lemma: string): Reading | undefined;
}
