import { closest, distance } from 'fastest-levenshtein';

const letters = (word: string): string => [...word.toLowerCase()].sort().join('');

/** ` Did you mean Sepfix?` when a known name is near enough to be a typo, else the empty string. */
export function didYouMean(name: string, known: Iterable<string>): string {
  const candidates = [...known];
  if (candidates.length === 0) return '';
  const near = candidates.filter((other) => distance(name.toLowerCase(), other.toLowerCase()) <= 2);
  // Two swapped letters count as two edits, but are the likelier slip.
  const best =
    near.find((other) => other.toLowerCase() === name.toLowerCase()) ??
    near.find((other) => letters(other) === letters(name)) ??
    closest(name, candidates);
  return distance(name.toLowerCase(), best.toLowerCase()) <= Math.max(2, name.length / 4)
    ? ` Did you mean ${best}?`
    : '';
}
