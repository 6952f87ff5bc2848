import { MAX_WORD_LETTERS } from '../errors/limits.ts';

/**
 * A copy of a short text that owns its letters. In V8 a slice keeps all of its text alive, and takes two bytes a letter if that text
 * has a single „ or –, which makes comparing, matching and changing case several times slower.
 */
export function detached(slice: string): string {
  return slice.length > MAX_WORD_LETTERS ? slice : slice.split('').join('');
}
