import { breaksBefore } from '../../drawing/figure.ts';
import type { Analysis, Parse, Word } from '../../trees/analysis.ts';

/** What is known of a sentence, the most pressing first. None of them says that it is correct. */
export const VERDICTS = [
  'flagged',
  'doubtful',
  'guessed',
  'fitted',
  'fragment',
  'refused',
  'phrase',
  'complete',
] as const;
export type Verdict = (typeof VERDICTS)[number];

const isTagged = ({ attributes }: Word, ...tags: string[]): boolean =>
  [attributes.Upos].flat().some((tag) => tags.includes(tag as string));

/** The words that are not in the dictionary, by their index. */
export function guessedWords({ words }: Analysis): number[] {
  return words.flatMap(({ origin, separated }, index) => (origin === 'guessed' || separated?.guessed ? index : []));
}

/** Whether two pieces of a fitted tree meet with nothing to explain it. A comma or an interjection does: Hallo Anna! */
function breaksOff({ derivation, words }: Analysis): boolean {
  const apart = (word: Word): boolean => !breaksBefore(word.form) || isTagged(word, 'INTJ');
  return derivation.children.some(({ from }) => from > 0 && !apart(words[from - 1]) && !apart(words[from]));
}

/** Whether it is a greeting, a headline or the like. Without word classes, a grammar cannot say that verbs are lacking. */
export function isVerbless(parse: Parse, analysis: Analysis): boolean {
  const { words } = analysis;
  return (
    words.some(({ form }) => breaksBefore(form)) &&
    words.every((word) => !breaksBefore(word.form) || (word.attributes.Upos && !isTagged(word, 'VERB', 'AUX'))) &&
    !(parse.status === 'fitted' && breaksOff(analysis))
  );
}

export function verdictOf(parse: Parse, analysis: Analysis): Verdict {
  if (analysis.errors.length > 0) return 'flagged';
  const verbless = isVerbless(parse, analysis);
  if (parse.status === 'fitted' && !verbless) {
    const { derivation, words } = analysis;
    const pieces = derivation.children.filter(({ from, to }) => to - from > 1 || breaksBefore(words[from].form));
    return pieces.length > 1 ? 'fitted' : 'fragment';
  }
  if (analysis.hints?.some(({ repair }) => !repair)) return 'doubtful';
  // The guessed word may be the verb.
  if (guessedWords(analysis).length > 0) return 'guessed';
  return verbless ? 'phrase' : 'complete';
}
