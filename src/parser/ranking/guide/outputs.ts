import type { Learnt } from '../../../neural/learnt.ts';
import type { Shape } from '../../../neural/shape.ts';

/**
 * The columns of the guide's output for a word. How well one word fits on another is the product of its first COMPARED columns
 * with the other's next, plus its own score for that distance. A role's score is the sum of both words' scores for it.
 */
export const [COMPARED, ROLES, DISTANCES] = [64, 48, 32];
export const OWN_ROLES_AT = 2 * COMPARED;
export const HEAD_ROLES_AT = OWN_ROLES_AT + ROLES;
export const DISTANCES_AT = HEAD_ROLES_AT + ROLES;
export const COLUMNS = DISTANCES_AT + DISTANCES;

/** A longer sentence goes without the guide. */
export const MOST_POSITIONS = 120;

const STEPS = [1, 2, 3, 4, 5, 6, 7, 8, 10, 13, 17, 23, 31];
const LEVELS = Uint8Array.from({ length: MOST_POSITIONS }, (_, far) => STEPS.filter((step) => step <= far).length);

/** The root of a sentence hangs on itself. */
export function distanceColumn(word: number, head: number): number {
  return DISTANCES_AT + (head < word ? DISTANCES / 2 + LEVELS[word - head] : LEVELS[head - word]);
}

export interface LearntGuide extends Learnt {
  readonly shape: Shape;
  /** By column, the names of the roles. */
  readonly roles: readonly string[];
}
