import type { Learnt } from '../../../correction/reader/stored.ts';
import { type Dice, diceOf } from '../../shuffle.ts';
import { type Inventory, inventoryOf, type Lesson, lessonOf } from './lessons.ts';
import { Mistakes, type Wordings } from './mistakes.ts';
import { BATCH, Pupil } from './pupil.ts';
import type { Words } from './words.ts';

/** How many tokens are read, and the highest rate of learning. */
export interface Course {
  readonly tokens: number;
  readonly rate: number;
}

/** Correct sentences in tokens, and how often one is drawn from them beside the other texts. */
export interface Source {
  readonly sentences: readonly (readonly string[])[];
  readonly share: number;
}

const SAMPLE = 120_000;
/** The rate rises over this part of a course, and falls to 0 over the rest. */
const WARMING = 0.02;
const REPORT_EVERY = 3e6;
/** In the second course, this many of the sentences are as someone wrote them. */
const REAL = 0.6;

/** Trains the reader: first on correct text with mistakes put in, then on sentences as learners wrote them. */
export class Schooling {
  private readonly dice: Dice = diceOf(1);
  private readonly mistakes: Mistakes;

  /** The loss on `aside` is only reported. */
  constructor(
    private readonly words: Words,
    private readonly sources: readonly Source[],
    learners: readonly Wordings[],
    private readonly aside: readonly Wordings[],
    private readonly report: (line: string) => void,
  ) {
    this.mistakes = new Mistakes(words, learners, this.dice);
  }

  begin(course: Course): Learnt {
    const inventory = inventoryOf(
      this.words,
      Array.from({ length: SAMPLE }, () => this.madeUp()),
    );
    return this.teach(new Pupil(inventory, this.dice), inventory, course, () => this.madeUp());
  }

  finish(start: Learnt, course: Course, real: readonly Wordings[]): Learnt {
    const next = (): Wordings => (this.dice() < REAL ? real[Math.floor(this.dice() * real.length)] : this.madeUp());
    return this.teach(new Pupil(start, this.dice, start), start, course, next);
  }

  private madeUp(): Wordings {
    let lot = this.dice() * this.sources.reduce((sum, { share }) => sum + share, 0);
    const { sentences } = this.sources.find(({ share }) => (lot -= share) < 0) ?? this.sources[0];
    const meant = sentences[Math.floor(this.dice() * sentences.length)];
    return { written: this.mistakes.written(meant), meant };
  }

  private teach(pupil: Pupil, inventory: Inventory, { tokens, rate }: Course, next: () => Wordings): Learnt {
    const waiting: Lesson[][] = [];
    let [read, reported, loss] = [0, 0, 0];
    while (read < tokens) {
      const lesson = lessonOf(this.words, inventory, next());
      const { length } = lesson.rows;
      // Short sentences come in smaller batches, or they would wait too long.
      if (((waiting[length] ??= []).push(lesson) + 1) * Math.max(length, 12) <= BATCH) continue;
      const batch = waiting[length].splice(0);
      const done = (read += batch.length * length) / tokens;
      loss += pupil.study(batch, rate * Math.max(0.001, Math.min(done / WARMING, 1 - done)));
      if (read - reported < REPORT_EVERY && read < tokens) continue;
      const aside = this.aside.map((one) => pupil.study([lessonOf(this.words, inventory, one)], 0));
      const mean = aside.reduce((sum, one) => sum + one) / aside.length;
      this.report(
        `reader: ${read} tokens, loss ${(loss / (read - reported)).toFixed(4)} a token; aside ${mean.toFixed(3)} a sentence`,
      );
      [reported, loss] = [read, 0];
    }
    return pupil.learnt;
  }
}
