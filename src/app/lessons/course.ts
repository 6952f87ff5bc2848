import { type Example, type Lesson, readLessons } from '../../source/lessons.ts';
import { TREES, workspace } from '../workspace.svelte.ts';

/** An example at its place in a lesson. */
export interface Stop {
  /** The value of the link parameter `lesson`: `bracket.2`. */
  readonly name: string;
  readonly lesson: Lesson;
  readonly example: Example;
  readonly number: number;
}

/** The examples of the grammar in use, lesson by lesson. */
export function course(): Stop[][] {
  return readLessons(workspace.builtIn?.files ?? {})
    .map((lesson) =>
      lesson.examples.map((example, i) => ({ name: `${lesson.name}.${i + 1}`, lesson, example, number: i + 1 })),
    )
    .filter((stops) => stops.length > 0);
}

export function visit({ name, example }: Stop): void {
  // An example that names neither a mode nor panes speaks of the trees.
  const show = workspace.school && !example.parameters.mode ? TREES.join() : undefined;
  workspace.openSentences({ show, ...example.parameters, lesson: name });
}
