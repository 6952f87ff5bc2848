import { NAMING } from '../../../correction/reader/clues.ts';
import { ALARMS, LABELS, type LearntReader, OWN_LABELS, SHAPE } from '../../../correction/reader/stored.ts';
import { choose } from '../../neural/course.ts';
import { Learner } from '../../neural/learner.ts';
import type { Dice } from '../../shuffle.ts';
import type { Inventory, Lesson } from './lessons.ts';

/** How often a clue that names the word is withheld, so that the others are learnt well enough for new words. */
const WITHHELD = 0.15;
/** What the loss on the labels counts beside that on the alarms. */
const LABEL_SHARE = 0.5;
/** The rows are rounded more coarsely than the weights, since they are most of the file. */
const FINENESS = { rows: 31, weights: 127 };

/** A reader in training. */
export class Pupil {
  private readonly learner: Learner;

  /** It starts from what another has learnt, or from nothing. */
  constructor(
    private readonly inventory: Inventory,
    private readonly dice: Dice,
    start?: LearntReader,
  ) {
    this.learner = new Learner(SHAPE, inventory.clues, dice, { from: start, spread: 0.3 });
    // An alarm is off, until it learns otherwise.
    if (!start) this.learner.bias(0).fill(-3, 0, 2);
  }

  get learnt(): LearntReader {
    const { own, gap } = this.inventory;
    return { ...this.learner.learnt(FINENESS), own, gap };
  }

  /** One step on sentences of one length. Returns the loss on the alarms. With the rate 0 it only looks. */
  study(lessons: readonly Lesson[], rate: number): number {
    const { learner } = this;
    const { floats, gradient } = learner;
    this.show(lessons, rate > 0 ? WITHHELD : 0);
    learner.read(lessons[0].rows.length, lessons.length);
    const [labelled, columns]: number[][] = [[], []];
    let loss = 0;
    gradient.output(0, (alarms) =>
      lessons.forEach(({ own, gap }, sentence) =>
        own.forEach((_, at) => {
          const token = at * lessons.length + sentence;
          const first = alarms + token * ALARMS;
          [own[at], gap[at]].forEach((column, side) => {
            const chance = 1 / (1 + Math.exp(-floats[first + side]));
            loss -= Math.log(column < 0 ? 1 - chance : chance);
            floats[first + side] = chance - Number(column >= 0);
            if (column >= 0 && labelled.push(token)) columns.push(column);
          });
          floats.fill(0, first + 2, first + ALARMS);
        }),
      ),
    );
    if (rate > 0) gradient.output(1, (labels) => this.compareLabels(labels, columns), labelled);
    learner.adjust(rate);
    return loss;
  }

  private show(lessons: readonly Lesson[], withheld: number): void {
    lessons.forEach((lesson, sentence) =>
      lesson.rows.forEach((own, at) => {
        const token = at * lessons.length + sentence;
        for (let i = this.dice() >= withheld ? 0 : NAMING; i < own.length; i++) this.learner.show(token, own[i]);
        this.learner.show(token, lesson.pairs[at]);
      }),
    );
  }

  private compareLabels(labels: number, columns: readonly number[]): void {
    const { floats } = this.learner;
    columns.forEach((column, i) => {
      const row = labels + i * LABELS;
      const [from, to] = column < OWN_LABELS ? [0, OWN_LABELS] : [OWN_LABELS, LABELS];
      choose(floats, row + from, row + to, column - from, LABEL_SHARE);
      floats.fill(0, row, row + from).fill(0, row + to, row + LABELS);
    });
  }
}
