// The class's mistakes in words, for the page and for a spreadsheet.
import type { Cell } from '../../exercises/csv.ts';
import type { Exercise } from '../../exercises/exercise.ts';
import { type Progress, scoreOf, standingsOf } from '../../exercises/progress.ts';
import { tally } from '../../exercises/tally.ts';
import { punctuated, quote, same } from '../../exercises/words.ts';
import { t as player } from '../exercise-player/messages.ts';
import { solutionOf, titleOf } from '../exercise-player/notes.ts';
import { t } from './messages.ts';

export interface Mistake {
  readonly item: number;
  readonly sentence: string;
  readonly words: string;
  readonly solution: string;
  readonly answered: number;
  /** The wrong answers, by the index of the pupil. */
  readonly wrong: ReadonlyMap<number, string>;
}

export const nameOf = ({ name }: Progress): string => name || t.nameless;

export function mistakesOf(exercise: Exercise, results: readonly Progress[]): Mistake[] {
  const commas = exercise.task === 'commas';
  return tally(exercise, results).map(({ item, tokens, question, answered, wrong }) => {
    const { words, keys, texts } = exercise.items[item];
    const answers = [...wrong].map(([pupil, { answer, fault }]): [number, string] => {
      if (!fault) return [pupil, answer.text ?? ''];
      if (commas) return [pupil, question ? t.noComma : t.comma];
      const marks = fault.marks.map(({ label, tokens: own }) =>
        same(own, tokens) || (fault.kind === 'label' && exercise.task !== 'fields')
          ? titleOf(exercise, label)
          : `${quote(words, own)}: ${titleOf(exercise, label)}`,
      );
      return [pupil, [...new Set(marks)].join(' | ') || t.missing];
    });
    const none = commas ? t.noComma : (texts.at(0) ?? t.nothing);
    return {
      item,
      sentence: punctuated(words, commas ? keys[0] : []),
      // A comma stands between two words.
      words: commas ? `${words[tokens[0]]}_ ${words[tokens[0] + 1] ?? ''}`.trim() : quote(words, tokens),
      solution: !question ? none : commas ? t.comma : solutionOf(exercise, question),
      answered,
      wrong: new Map(answers),
    };
  });
}

/** A row for each question, and a column for each pupil, which is empty where the first try was right. */
export function sheetOf(exercise: Exercise, results: readonly Progress[]): Cell[][] {
  const rows = mistakesOf(exercise, results).map(({ item, sentence, words, solution, wrong, answered }) => [
    ...[item + 1, sentence, words, solution, wrong.size, answered],
    ...results.map(({ work }, pupil) => wrong.get(pupil) ?? (work[item].tries.length > 0 ? '' : t.notDone)),
  ]);
  return [
    [t.number, t.sentence, t.words, player.solution, t.wrong, t.answered, ...results.map(nameOf)],
    ...rows,
    ['', t.score, '', '', '', '', ...results.map((result) => scoreOf(standingsOf(exercise, result)))],
  ];
}
