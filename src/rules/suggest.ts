import { closest, distance } from 'fastest-levenshtein';

/** ` Did you mean Sepfix?` when a known name is near enough to be a typo, else the empty string. */
export function didYouMean(name: string, known: Iterable<string>): string {
  const candidates = [...known];
  if (candidates.length === 0) return '';
  const best = candidates.find((other) => other.toLowerCase() === name.toLowerCase()) ?? closest(name, candidates);
  return distance(name.toLowerCase(), best.toLowerCase()) <= Math.max(2, name.length / 4)
    ? ` Did you mean ${best}?`
    : '';
}
