import { hasEnd } from '../parsing/ending.ts';

/** After this many milliseconds without a key, the user has looked at the result. */
const PAUSE = 1500;
/** An edit this close to the last one, in characters, goes on with it. A phone's keyboard rewrites whole words. */
const NEAR = 2;

export interface Edit {
  readonly before: string;
  readonly after: string;
  /** What was selected before it. */
  readonly from: number;
  readonly to: number;
  /** Where the caret is after it. */
  readonly caret: number;
  /** In milliseconds. */
  readonly time: number;
}

/** Whether it puts a new text in the place of most of the old. */
export const replaces = ({ before, from, to }: Edit): boolean => to - from > before.length / 2;

/**
 * Whether an edit begins work on another sentence than the `last` one did. The text before it is then worth a step in
 * the browser's history, which a keystroke is not.
 */
export function beginsBout(edit: Edit, last: Edit | undefined): boolean {
  if (edit.before.trim() === '') return false;
  if (last?.after !== edit.before || replaces(edit)) return true;
  if (edit.time - last.time < PAUSE) return false;
  const finished = last.caret === last.after.length && hasEnd(last.after);
  return finished || Math.abs(edit.to - last.caret) > NEAR;
}
