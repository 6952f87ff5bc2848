import type { Diagnosis, Family } from './catalogue.ts';
import type { Change } from './draft.ts';
import { type Atom, meets, type Requirement } from './notation.ts';
import type { Sketch } from './sketch.ts';

/** An empty text is a fact that does not hold. Commas separate several values. */
export type Facts = Record<string, string>;

/** A place in a sentence with what is known of it. */
export interface Place {
  readonly at: number;
  readonly facts: Facts;
  /** Tokens that have a name here, such as `noun`. */
  readonly pointers?: Readonly<Record<string, number>>;
}

/** A place where an error may be. Its repairs are made up only if it looks suspicious. */
export interface Spot extends Place {
  readonly family: Family;
  /** The line that lists its repair. For the others, a line is chosen for each proposal. */
  readonly line?: Diagnosis;
  proposals(): Proposal[];
}

/** A possible repair. Its facts and pointers add to those of its spot. */
export interface Proposal extends Omit<Place, 'at'> {
  readonly changes: readonly Change[];
  /** The words at hand, `from` up to but not including `to`. They take in all changes. */
  readonly from: number;
  readonly to: number;
}

/** Whether a place is worth a look for errors of a family. */
export type Filter = (family: Family, place: Place) => boolean;

/** A place of which nothing is known yet. */
export const tokenAt = (at: number): Place => ({ at, facts: NO_FACTS });
const NO_FACTS: Facts = {};

export const yes = (holds: unknown): string => (holds ? 'yes' : '');

/** The token that an atom speaks of. It may lie outside the sentence. */
export function tokenOf({ pointer, offset }: Atom, sketch: Sketch, { at, pointers }: Place): number {
  if (pointer === undefined) return at + offset;
  const token = pointers?.[pointer] ?? sketch.point(pointer, at);
  return token < 0 ? -1 : token + offset;
}

export function valuesOf(atom: Atom, sketch: Sketch, place: Place): readonly string[] | undefined {
  if (atom.own) return place.facts[atom.fact] ? place.facts[atom.fact].split(',') : undefined;
  return sketch.values(atom.fact, tokenOf(atom, sketch, place));
}

export function fits(requirements: readonly Requirement[], sketch: Sketch, place: Place): boolean {
  for (let i = 0; i < requirements.length; i++) {
    if (!meets(requirements[i], valuesOf(requirements[i], sketch, place))) return false;
  }
  return true;
}
