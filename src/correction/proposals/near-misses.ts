import { flipped, type Lexis } from '../lexis.ts';

/** A shorter word is too close to others to allow for two slips. */
const TWO_SLIPS = 5;
const SHORTEST_PART = 4;
/** The level in the counts from which a word is common enough to be a part of another. */
const COMMON = 4;

/** A word that another is a misspelling of. */
export interface NearMiss {
  readonly text: string;
  /** The slips that lead there: `u` for a usual one, `o` for any other letter, `s` for a missing space. */
  readonly way: string;
}

/** The word with one usual misspelling undone. */
function respelled({ vocabulary }: Lexis, word: string): string[] {
  const found = new Set<string>();
  for (const { pattern, replacement = '' } of vocabulary.misspellings) {
    for (const match of word.matchAll(pattern)) {
      const text = replacement.replace(/\$(\d)/g, (_, group) => match[group] ?? '');
      found.add(word.slice(0, match.index) + text + word.slice(match.index + match[0].length));
    }
  }
  found.delete(word);
  return [...found];
}

/** The known words near a word. With `far`, two slips are allowed for where one leads nowhere. */
export function nearMisses(lexis: Lexis, word: string, far: boolean): NearMiss[] {
  const { counts } = lexis;
  const [letters] = lexis.vocabulary.settings.letters;
  const found = new Map<string, NearMiss>();
  const add = (text: string, way: string): void => {
    if (text !== word && text !== flipped(word) && !found.has(text) && lexis.isCommon(text))
      found.set(text, { text, way });
  };
  const counted = (text: string, way: string): void => {
    if (counts.word(text) > 0) add(text, way);
  };
  const usual = respelled(lexis, word);
  for (const text of usual)
    if (counts.word(text) > 0 || (far && (text.length > 2 * SHORTEST_PART || lexis.morphology.listed(text).length > 0)))
      add(text, 'u');
  for (const text of counts.neighbours(word, letters)) add(text, 'o');
  if (!far) return [...found.values()];

  for (const text of usual) counted(flipped(text), 'uc');
  for (let at = 2; at <= word.length - 2; at++) {
    const [first, second] = [word.slice(0, at), word.slice(at)];
    if (counts.pair(first, second) > 2 && lexis.isCommon(first) && lexis.isCommon(second)) {
      found.set(`${first} ${second}`, { text: `${first} ${second}`, way: 's' });
    }
  }
  const isPlain = ({ text }: NearMiss): boolean => counts.word(text) > 0;
  if ([...found.values()].some(isPlain) || word.length < TWO_SLIPS) return [...found.values()];
  for (const text of usual) for (const again of respelled(lexis, text)) counted(again, 'uu');
  if (word[0] === word[0].toLowerCase()) for (const text of counts.neighbours(flipped(word), letters)) add(text, 'oc');
  for (const text of usual) for (const again of counts.neighbours(text, letters)) add(again, 'uo');
  if (found.size > 0) return [...found.values()];

  const isPart = (part: string): boolean => counts.word(part) > 0 && lexis.morphology.listed(part).length > 0;
  // A compound with one sound part and one that has a slip.
  for (let at = SHORTEST_PART; at <= word.length - SHORTEST_PART; at++) {
    const [first, second] = [word.slice(0, at), flipped(word.slice(at))];
    const mend = (part: string, join: (text: string) => string): void =>
      counts.neighbours(part, letters).forEach((text) => {
        const common = text.length > SHORTEST_PART && counts.word(text) >= COMMON;
        if (common && lexis.morphology.listed(text).length > 0) add(join(text), 'p');
      });
    if (at > SHORTEST_PART && isPart(first)) mend(second, (text) => first + flipped(text));
    if (isPart(second)) mend(first, (text) => text + flipped(second));
  }
  return [...found.values()];
}
