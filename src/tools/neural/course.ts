import { BATCH } from './learner.ts';

/** How many tokens are read, and the highest rate of learning. */
export interface Course {
  readonly tokens: number;
  readonly rate: number;
}

/** The rate rises over this part of a course, and falls to 0 over the rest. */
const WARMING = 0.02;
const REPORT_EVERY = 3e6;

export interface Lessons<Lesson> {
  next(): Lesson;
  lengthOf(lesson: Lesson): number;
  /** One step on lessons of one length. Returns the loss. */
  study(lessons: readonly Lesson[], rate: number): number;
}

/** Draws lessons and has them studied in batches. Now and then it reports the tokens so far, and the loss on each of late. */
export function takeCourse<Lesson>(
  { tokens, rate }: Course,
  lessons: Lessons<Lesson>,
  report: (tokens: number, loss: number) => void,
): void {
  const waiting: Lesson[][] = [];
  let [read, reported, loss] = [0, 0, 0];
  while (read < tokens) {
    const lesson = lessons.next();
    const length = lessons.lengthOf(lesson);
    // Short sentences come in smaller batches, or they would wait too long.
    if (((waiting[length] ??= []).push(lesson) + 1) * Math.max(length, 12) <= BATCH) continue;
    const batch = waiting[length].splice(0);
    const done = (read += batch.length * length) / tokens;
    loss += lessons.study(batch, rate * Math.max(0.001, Math.min(done / WARMING, 1 - done)));
    if (read - reported < REPORT_EVERY && read < tokens) continue;
    report(read, loss / (read - reported));
    [reported, loss] = [read, 0];
  }
}

/** Replaces scores by the slopes of their softmax's loss, times `share`. Returns the loss. */
export function choose(floats: Float32Array, from: number, to: number, right: number, share = 1): number {
  let [most, total] = [-Infinity, 0];
  for (let i = from; i < to; i++) if (floats[i] > most) most = floats[i];
  const gap = most - floats[from + right];
  // What is this unlikely has no slope worth the time.
  for (let i = from; i < to; i++) total += floats[i] = floats[i] < most - 9 ? 0 : Math.exp(floats[i] - most);
  for (let i = from; i < to; i++) floats[i] *= share / total;
  floats[from + right] -= share;
  return gap + Math.log(total);
}
