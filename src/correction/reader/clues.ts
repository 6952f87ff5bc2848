import type { Reading } from '../../morphology/reading.ts';
import { mix } from '../../parser/ranking/weights.ts';
import { hashText } from '../../strings/hash.ts';
import { type Counts, START } from '../counts.ts';
import { type Known, type Lexis, RARE } from '../lexis.ts';

/** What stands after the last token, so that a word can be missing there too. */
export const END = hashText('end');
const [FORM, LEMMA, ENDING, SHAPE, RATIO, READING, ATTRIBUTE, PAIR] = [1, 2, 3, 4, 5, 6, 7, 8];
const ENDINGS = [1, 2, 3];

/** How many of a word's first clues name the word itself. */
export const NAMING = 2;

function likelyReadings(lexis: Lexis, { readings, parts }: Known): readonly Reading[] {
  const all = [...readings, ...parts.flatMap((part) => lexis.known(part).readings)];
  const least = Math.min(...all.map(({ cost }) => cost));
  return all.filter(({ cost }) => cost < Math.max(RARE, least + 1));
}

/** The hashes of all that the reader is told about a word, whatever is around it. */
export function cluesOf(lexis: Lexis, form: string, first: boolean): number[] {
  const known = lexis.known(form, first);
  const { lower, shape, level, otherLevel } = known;
  const readings = likelyReadings(lexis, known);
  const look = mix(hashText(shape), Number(first));
  const clues = [
    mix(FORM, hashText(lower.replace(/\d/g, '0'))),
    mix(LEMMA, hashText(readings[0]?.lemma ?? '')),
    mix(mix(SHAPE, look), (Math.max(level, first ? otherLevel : 0) + 1) >> 1),
    mix(mix(RATIO, look), Math.max(-5, Math.min(5, otherLevel - level))),
  ];
  for (const letters of ENDINGS)
    if (lower.length > letters) clues.push(mix(ENDING, hashText(lower, lower.length - letters)));
  const add = (clue: number): void => void (clues.includes(clue) || clues.push(clue));
  for (const { category, origin, cost, attributes } of readings) {
    const kind = hashText(category);
    add(mix(mix(mix(mix(READING, kind), hashText(origin)), Math.round(cost)), hashText(shape)));
    // A far-fetched reading beside a plain one would only blur it.
    if (cost > readings[0].cost + 1.5) continue;
    for (const name in attributes) {
      let hash = hashText(name, 0, mix(ATTRIBUTE, kind));
      for (const value of attributes[name]) hash = hashText(value, 0, hash);
      add(hash);
    }
  }
  return clues;
}

/** How often a word follows the one before it in correct text, beside how often chance would have it. */
export function pairClue(counts: Counts, forms: readonly string[], at: number): number {
  const [before, word] = at > 0 ? [forms[at - 1], forms[at]] : [START, forms[at].toLowerCase()];
  const earlier = at > 0 ? counts.word(at > 1 ? before : before.toLowerCase()) : -99;
  return mix(mix(PAIR, Math.min(8, counts.pair(before, word))), Math.max(-1, earlier + counts.word(word)) >> 1);
}
