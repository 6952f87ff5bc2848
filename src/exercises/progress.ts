import { check } from './check.ts';
import type { Exercise, Item, Mark, Wording } from './exercise.ts';

/** After this many wrong answers the solution is shown. */
export const TRIES = 2;

/** What the parser made of a rewritten sentence. */
export const JUDGEMENTS = [
  'right',
  'unchanged',
  'finding',
  'form',
  'verbs',
  'missing',
  'extra',
  'capitals',
  'swapped',
  'order',
] as const;

export interface Judgement {
  readonly kind: (typeof JUDGEMENTS)[number];
  /** The findings, the form that the sentence has, or the words at hand. */
  readonly details: readonly Wording[];
}

export interface Answer {
  readonly marks: readonly Mark[];
  readonly text?: string;
  /** It is kept with a rewriting, so that the teacher sees what the pupil was told. */
  readonly judgement?: Judgement;
}

/** A pupil's work on one sentence. */
export interface Work {
  readonly tries: readonly Answer[];
  /** What is on the board and has not been checked. */
  readonly draft?: Answer;
  /** In per cent. It stands for the tries of a finished sentence where there is no room for them. */
  readonly points?: number;
}

export interface Progress {
  readonly name: string;
  /** One for each item. */
  readonly work: readonly Work[];
}

export function freshProgress({ items }: Exercise): Progress {
  return { name: '', work: items.map(() => ({ tries: [] })) };
}

export function shareOf(exercise: Exercise, item: Item, answer: Answer): number {
  if (exercise.task === 'rephrase') return Number(answer.judgement?.kind === 'right');
  return check(exercise, item, answer.marks).share;
}

export interface Standing {
  /** `again` after a wrong answer; `mended` if the second was right; `shown` if it was not. */
  readonly state: 'open' | 'again' | 'right' | 'mended' | 'shown';
  readonly done: boolean;
  /** In per cent. What only the second try gets right counts half. */
  readonly points: number;
}

export function standingOf(exercise: Exercise, item: Item, { tries, points }: Work): Standing {
  if (points !== undefined) return { state: points === 100 ? 'right' : 'shown', done: true, points };
  const shares = tries.map((answer) => shareOf(exercise, item, answer));
  const [first = 0, second = first] = shares;
  const waiting = tries.length === 0 ? 'open' : tries.length < TRIES ? 'again' : 'shown';
  const state = first === 1 ? 'right' : second === 1 ? 'mended' : waiting;
  const done = state !== 'open' && state !== 'again';
  return { state, done, points: Math.floor(100 * Math.max(first, (first + second) / 2) + 1e-9) };
}

export function standingsOf(exercise: Exercise, { work }: Progress): Standing[] {
  return exercise.items.map((item, at) => standingOf(exercise, item, work[at]));
}

/** In per cent. Each sentence weighs the same, and only a faultless exercise gets 100. */
export function scoreOf(standings: readonly Standing[]): number {
  return Math.floor(standings.reduce((sum, { points }) => sum + points, 0) / standings.length);
}
