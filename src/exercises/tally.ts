// What a class got wrong at the first try.
import { check, type Fault } from './check.ts';
import { type Exercise, labelOf, type Question } from './exercise.ts';
import type { Answer, Progress } from './progress.ts';

/** A question of the key, a place where pupils marked something in vain, or a whole rewriting. */
export interface Row {
  /** The index of its sentence. */
  readonly item: number;
  readonly tokens: readonly number[];
  readonly question?: Question;
  /** How many pupils have answered the sentence. */
  readonly answered: number;
  /** By the index of the pupil. */
  readonly wrong: ReadonlyMap<number, { readonly answer: Answer; readonly fault?: Fault }>;
}

/** In the order of the exercise, with the questions that nobody got wrong. */
export function tally(exercise: Exercise, results: readonly Progress[]): Row[] {
  return exercise.items.flatMap((item, index) => {
    const answers = results.map(({ work }) => work[index].tries.at(0));
    const rows = new Map<string, Row & { wrong: Map<number, { answer: Answer; fault?: Fault }> }>();
    const rowOf = (tokens: readonly number[], question?: Question): NonNullable<ReturnType<typeof rows.get>> => {
      const id = `${tokens} ${question && labelOf(exercise, question.labels[0])?.facet}`;
      const answered = answers.filter(Boolean).length;
      if (!rows.has(id)) rows.set(id, { item: index, tokens, question, answered, wrong: new Map() });
      return rows.get(id)!;
    };
    if (exercise.task === 'rephrase') rowOf([]);
    for (const question of item.keys[0]) if (!question.optional) rowOf(question.tokens, question);
    answers.forEach((answer, pupil) => {
      if (!answer) return;
      if (exercise.task === 'rephrase' && answer.judgement?.kind !== 'right') rowOf([]).wrong.set(pupil, { answer });
      for (const fault of check(exercise, item, answer.marks).faults) {
        rowOf((fault.question ?? fault.marks[0]).tokens, fault.question).wrong.set(pupil, { answer, fault });
      }
    });
    return [...rows.values()].sort((a, b) => a.tokens[0] - b.tokens[0]);
  });
}
