import { differences, labelsOf, PLAIN_LABELS } from '../../../correction/reader/alignment.ts';
import { END, pairClue } from '../../../correction/reader/clues.ts';
import { LABELS, type LearntReader, OWN_LABELS } from '../../../correction/reader/stored.ts';
import { rowOf } from '../../../neural/learnt.ts';
import { hasAlphanumeric } from '../../../strings/letters.ts';
import { Tally } from '../../neural/tally.ts';
import type { Wordings } from './mistakes.ts';
import type { Word, Words } from './words.ts';

const CLUES = 10_000;

/** The clues and labels that a reader knows. */
export type Inventory = Pick<LearntReader, 'clues' | 'own' | 'gap'>;

/** A sentence as the network gets it. Each list has an entry for each token and for the end. */
export interface Lesson {
  /** The rows of the word's clues, where -1 is one that is not known, and the row of its pair. */
  readonly rows: readonly (readonly number[])[];
  readonly pairs: readonly number[];
  /** The columns of the labels, or -1 where nothing is wrong. */
  readonly own: readonly number[];
  readonly gap: readonly number[];
}

function wordsOf(words: Words, forms: readonly string[]): Word[] {
  const first = forms.findIndex(hasAlphanumeric);
  return forms.map((form, at) => words.of(form, at === first));
}

/** The clues and labels that are commonest in a sample. */
export function inventoryOf(words: Words, sample: readonly Wordings[]): Inventory {
  const clues = new Tally<number>();
  const [own, gap] = [PLAIN_LABELS, ['moved', 'other']].map((plain) => new Tally(plain.map((label) => [label, 1e9])));
  for (const { written, meant } of sample) {
    clues.add(END);
    wordsOf(words, written).forEach((word, at) => {
      for (const clue of word.clues) clues.add(clue);
      clues.add(pairClue(words.lexis.counts, written, at));
    });
    for (const difference of differences(written, meant, words.isVerb))
      (difference.old ? own : gap).add(labelsOf(difference)[0]);
  }
  return {
    clues: Int32Array.from(clues.commonest(CLUES)).sort(),
    own: own.commonest(OWN_LABELS),
    gap: gap.commonest(LABELS - OWN_LABELS),
  };
}

export function lessonOf(words: Words, { clues, own, gap }: Inventory, { written, meant }: Wordings): Lesson {
  const rows = wordsOf(words, written).map((word) => (word.rows ??= word.clues.map((clue) => rowOf(clues, clue))));
  const pairs = written.map((_, at) => rowOf(clues, pairClue(words.lexis.counts, written, at)));
  rows.push([]);
  pairs.push(rowOf(clues, END));
  const lesson = { rows, pairs, own: rows.map(() => -1), gap: rows.map(() => -1) };
  for (const difference of differences(written, meant, words.isVerb).reverse()) {
    const known = difference.old ? own : gap;
    const column = known.indexOf(labelsOf(difference).find((label) => known.includes(label))!);
    if (difference.old) lesson.own[difference.at] = column;
    else lesson.gap[difference.at] = OWN_LABELS + column;
  }
  return lesson;
}
