import type { LearntReader } from '../../../correction/reader/stored.ts';
import { type Course, type Lessons, takeCourse } from '../../neural/course.ts';
import { type Dice, diceOf } from '../../shuffle.ts';
import { type Inventory, inventoryOf, type Lesson, lessonOf } from './lessons.ts';
import { Mistakes, type Wordings } from './mistakes.ts';
import { Pupil } from './pupil.ts';
import type { Words } from './words.ts';

/** Correct sentences in tokens, and how often one is drawn from them beside the other texts. */
export interface Source {
  readonly sentences: readonly (readonly string[])[];
  readonly share: number;
}

const SAMPLE = 120_000;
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

  begin(course: Course): LearntReader {
    const inventory = inventoryOf(
      this.words,
      Array.from({ length: SAMPLE }, () => this.madeUp()),
    );
    return this.teach(new Pupil(inventory, this.dice), inventory, course, () => this.madeUp());
  }

  finish(start: LearntReader, course: Course, real: readonly Wordings[]): LearntReader {
    const next = (): Wordings => (this.dice() < REAL ? real[Math.floor(this.dice() * real.length)] : this.madeUp());
    return this.teach(new Pupil(start, this.dice, start), start, course, next);
  }

  private madeUp(): Wordings {
    let lot = this.dice() * this.sources.reduce((sum, { share }) => sum + share, 0);
    const { sentences } = this.sources.find(({ share }) => (lot -= share) < 0) ?? this.sources[0];
    const meant = sentences[Math.floor(this.dice() * sentences.length)];
    return { written: this.mistakes.written(meant), meant };
  }

  private teach(pupil: Pupil, inventory: Inventory, course: Course, next: () => Wordings): LearntReader {
    const lessons: Lessons<Lesson> = {
      next: () => lessonOf(this.words, inventory, next()),
      lengthOf: ({ rows }) => rows.length,
      study: (batch, rate) => pupil.study(batch, rate),
    };
    takeCourse(course, lessons, (tokens, loss) => {
      const aside = this.aside.map((one) => pupil.study([lessonOf(this.words, inventory, one)], 0));
      const mean = aside.reduce((sum, one) => sum + one) / aside.length;
      this.report(`reader: ${tokens} tokens, loss ${loss.toFixed(4)} a token; aside ${mean.toFixed(3)} a sentence`);
    });
    return pupil.learnt;
  }
}
