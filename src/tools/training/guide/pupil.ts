import { rowOf, rowsOf } from '../../../neural/learnt.ts';
import { CHECKED, isNaming } from '../../../parser/ranking/guide/clues.ts';
import {
  COLUMNS,
  COMPARED,
  distanceColumn,
  HEAD_ROLES_AT,
  type LearntGuide,
  MOST_POSITIONS,
  OWN_ROLES_AT,
  ROLES,
} from '../../../parser/ranking/guide/outputs.ts';
import { choose } from '../../neural/course.ts';
import { BATCH, type Fineness, Learner } from '../../neural/learner.ts';
import type { Dice } from '../../shuffle.ts';
import { type Lesson, OPEN, type Word } from './lessons.ts';

/** How often the clues that name a word are withheld, so that the others are learnt well enough for new words. */
const WITHHELD = 0.12;
/** How often another word of its class takes a word's place, so that a wrong ending does not upset the guide. */
const SWAPPED = 0.02;
const FINE = { rows: 127, weights: 127 };

/** What a guide is, before it has learnt anything. */
export type Outline = Pick<LearntGuide, 'shape' | 'clues' | 'roles'>;

/** A guide in training. */
export class Pupil {
  private readonly learner: Learner;
  private readonly rows: (Readonly<Record<'naming' | 'general', number[]>> | undefined)[];
  private readonly lastOfClass = new Map<number, number>();
  private readonly outputs = new Float32Array(BATCH * COLUMNS);
  private readonly scores = new Float32Array(MOST_POSITIONS);

  /** `columns` has the column of each role of the lessons, or -1. */
  constructor(
    private readonly start: Outline | LearntGuide,
    private readonly words: readonly Word[],
    private readonly columns: readonly number[],
    private readonly dice: Dice,
    rounding?: Fineness,
  ) {
    this.learner = new Learner(start.shape, start.clues, dice, {
      from: 'weights' in start ? start : undefined,
      rounding,
    });
    this.rows = words.map(() => undefined);
  }

  get learnt(): LearntGuide {
    const { shape, roles } = this.start;
    return { ...this.learner.learnt(FINE), shape, roles };
  }

  /** One step on sentences of one length. Returns the loss. With the rate 0 it only looks. */
  study(lessons: readonly Lesson[], rate: number): number {
    const { learner, outputs } = this;
    const [length, batch] = [lessons[0].words.length, lessons.length];
    lessons.forEach((lesson, sentence) => this.show(lesson, sentence, batch, rate > 0));
    learner.read(length, batch);
    let loss = 0;
    learner.gradient.output(0, (at) => {
      const slopes = learner.floats.subarray(at, at + length * batch * COLUMNS);
      outputs.set(slopes);
      slopes.fill(0);
      lessons.forEach((lesson, sentence) => {
        const rows = lesson.words.map((_, word) => (word * batch + sentence) * COLUMNS);
        lesson.heads.forEach((head, word) => {
          if (head !== OPEN) loss += this.hang(slopes, rows, word, head);
          const column = this.columns[lesson.roles[word]] ?? -1;
          if (column >= 0) loss += this.name(slopes, rows[word] + OWN_ROLES_AT, rows[head] + HEAD_ROLES_AT, column);
        });
      });
    });
    learner.adjust(rate);
    return loss;
  }

  private show({ words, checked }: Lesson, sentence: number, batch: number, blurred: boolean): void {
    const { learner, dice } = this;
    const { clues } = this.start;
    const mark = checked ? rowOf(clues, CHECKED) : -1;
    words.forEach((own, at) => {
      const { tag } = this.words[own];
      const word = (blurred && dice() < SWAPPED ? this.lastOfClass.get(tag) : undefined) ?? own;
      this.lastOfClass.set(tag, own);
      const { naming, general } = (this.rows[word] ??= {
        naming: rowsOf(clues, this.words[word].clues.filter(isNaming)),
        general: rowsOf(
          clues,
          this.words[word].clues.filter((clue) => !isNaming(clue)),
        ),
      });
      const token = at * batch + sentence;
      learner.show(token, mark);
      for (const row of general) learner.show(token, row);
      if (!blurred || dice() >= WITHHELD) for (const row of naming) learner.show(token, row);
    });
  }

  private hang(slopes: Float32Array, rows: readonly number[], word: number, right: number): number {
    const { outputs, scores } = this;
    const own = rows[word];
    for (let head = 0; head < rows.length; head++) {
      let score = outputs[own + distanceColumn(word, head)];
      for (let i = 0, other = rows[head] + COMPARED; i < COMPARED; i++) score += outputs[own + i] * outputs[other + i];
      scores[head] = score;
    }
    const loss = choose(scores, 0, rows.length, right);
    for (let head = 0; head < rows.length; head++) {
      const slope = scores[head];
      if (slope === 0) continue;
      slopes[own + distanceColumn(word, head)] += slope;
      for (let i = 0, other = rows[head] + COMPARED; i < COMPARED; i++) {
        slopes[own + i] += slope * outputs[other + i];
        slopes[other + i] += slope * outputs[own + i];
      }
    }
    return loss;
  }

  private name(slopes: Float32Array, own: number, other: number, right: number): number {
    const { outputs, scores } = this;
    for (let i = 0; i < ROLES; i++) scores[i] = outputs[own + i] + outputs[other + i];
    const loss = choose(scores, 0, ROLES, right);
    for (let i = 0; i < ROLES; i++) {
      slopes[own + i] += scores[i];
      slopes[other + i] += scores[i];
    }
    return loss;
  }
}
