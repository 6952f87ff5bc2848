import { NAMING } from '../../../correction/reader/clues.ts';
import { ALARMS, GATES, LABELS, MEMORY, OWN_LABELS, WORD } from '../../../correction/reader/network.ts';
import type { Learnt, Rounded } from '../../../correction/reader/stored.ts';
import type { Dice } from '../../shuffle.ts';
import { Gradient } from './gradient.ts';
import type { Inventory, Lesson } from './lessons.ts';

/** The most tokens in one step. */
export const BATCH = 1024;
/** How often a clue that names the word is withheld, so that the others are learnt well enough for new words. */
const WITHHELD = 0.15;
/** What the loss on the labels counts beside that on the alarms. */
const LABEL_SHARE = 0.5;
const DECAY = 0.02;
/** The rows are rounded more coarsely than the weights, since they are most of the file. */
const [ROW_STEPS, WEIGHT_STEPS] = [31, 127];

/** Adam, with weight decay. */
class Moments {
  private readonly means: Float32Array;
  private readonly squares: Float32Array;

  constructor(
    private readonly values: Float32Array,
    private readonly slopes: Float32Array,
  ) {
    [this.means, this.squares] = [new Float32Array(values.length), new Float32Array(values.length).fill(0.01)];
  }

  step(from: number, to: number, rate: number): void {
    const { values, slopes, means, squares } = this;
    for (let i = from; i < to; i++) {
      const mean = (means[i] += 0.1 * (slopes[i] - means[i]));
      const square = (squares[i] += 0.01 * (slopes[i] * slopes[i] - squares[i]));
      values[i] -= rate * (mean / Math.sqrt(square + 1e-8) + DECAY * values[i]);
    }
  }
}

function rounded(values: Float32Array, steps: number): Rounded {
  // A few large values may be cut, for finer steps among all the others.
  const sizes = values.map(Math.abs).sort();
  const unit = Math.max(sizes[Math.floor(sizes.length * 0.999)] / steps, sizes[sizes.length - 1] / 127) || 1;
  return { unit, values: Int8Array.from(values, (value) => Math.round(value / unit)) };
}

/** A reader in training. */
export class Pupil {
  private readonly gradient = new Gradient(BATCH);
  private readonly weights: Float32Array;
  private readonly rows: Float32Array;
  private readonly rowSlopes: Float32Array;
  private readonly moments: readonly [weights: Moments, rows: Moments];

  /** It starts from what another has learnt, or from nothing. */
  constructor(
    private readonly inventory: Inventory,
    private readonly dice: Dice,
    start?: Learnt,
  ) {
    const { network, weights: slopes } = this.gradient;
    const { floats } = network.matrices;
    this.weights = floats.subarray(0, network.weightCount);
    this.rows = Float32Array.from({ length: inventory.clues.length * WORD }, (_, i) =>
      start ? start.rows.values[i] * start.rows.unit : (dice() - 0.5) * 0.3,
    );
    network.weights.forEach(({ at, inputs, outputs }, table) => {
      const known = start?.weights[table];
      known?.values.forEach((value, i) => (floats[at + i] = value * known.unit));
      if (known) return;
      for (let i = 0; i < inputs * outputs; i++) floats[at + i] = ((dice() - 0.5) * 2.5) / Math.sqrt(inputs);
      const bias = at + inputs * outputs;
      // A memory keeps what it has, and an alarm is off, until they learn otherwise.
      if (outputs === GATES) floats.fill(1, bias + MEMORY, bias + 2 * MEMORY);
      if (outputs === ALARMS) floats.fill(-3, bias, bias + 2);
    });
    this.rowSlopes = new Float32Array(this.rows.length);
    this.moments = [new Moments(this.weights, floats.subarray(slopes)), new Moments(this.rows, this.rowSlopes)];
  }

  get learnt(): Learnt {
    const { clues, own, gap } = this.inventory;
    const weights = this.gradient.network.weights.map(({ at, inputs, outputs }) =>
      rounded(this.weights.subarray(at, at + (inputs + 1) * outputs), WEIGHT_STEPS),
    );
    return { clues, own, gap, rows: rounded(this.rows, ROW_STEPS), weights };
  }

  /** One step on sentences of one length. Returns the loss on the alarms. With the rate 0 it only looks. */
  study(lessons: readonly Lesson[], rate: number): number {
    const { gradient } = this;
    const [length, batch] = [lessons[0].rows.length, lessons.length];
    const shown = this.show(lessons, rate > 0 ? WITHHELD : 0);
    gradient.network.read(length, batch);
    const { loss, labelled } = this.compare(lessons);
    if (rate === 0) return loss;
    gradient.descend(length, batch, labelled);
    this.moments[0].step(0, this.weights.length, rate);
    this.adjustRows(shown, rate);
    return loss;
  }

  /** Fills the network's words. Returns pairs of a token's row there and a row that went into it. */
  private show(lessons: readonly Lesson[], withheld: number): number[] {
    const {
      words,
      matrices: { floats },
    } = this.gradient.network;
    const { rows } = this;
    const shown: number[] = [];
    lessons.forEach((lesson, sentence) =>
      lesson.rows.forEach((own, at) => {
        const token = at * lessons.length + sentence;
        const named = this.dice() >= withheld;
        for (let i = named ? 0 : NAMING; i < own.length; i++) if (own[i] >= 0) shown.push(token, own[i]);
        if (lesson.pairs[at] >= 0) shown.push(token, lesson.pairs[at]);
      }),
    );
    floats.fill(0, words, words + lessons.length * lessons[0].rows.length * WORD);
    for (let i = 0; i < shown.length; i += 2) {
      for (let k = 0, to = words + shown[i] * WORD, from = shown[i + 1] * WORD; k < WORD; k++)
        floats[to + k] += rows[from + k];
    }
    return shown;
  }

  /** Replaces the network's outputs by the slopes of the loss. */
  private compare(lessons: readonly Lesson[]): { loss: number; labelled: number[] } {
    const {
      alarms,
      labels,
      matrices: { floats },
    } = this.gradient.network;
    const [labelled, columns]: number[][] = [[], []];
    let loss = 0;
    lessons.forEach(({ own, gap }, sentence) =>
      own.forEach((_, at) => {
        const token = at * lessons.length + sentence;
        const first = alarms + token * ALARMS;
        for (let side = 0; side < 2; side++) {
          const column = (side === 0 ? own : gap)[at];
          const chance = 1 / (1 + Math.exp(-floats[first + side]));
          loss -= Math.log(column < 0 ? 1 - chance : chance);
          floats[first + side] = chance - Number(column >= 0);
          if (column >= 0 && labelled.push(token)) columns.push(column);
        }
        floats.fill(0, first + 2, first + ALARMS);
      }),
    );
    this.gradient.label(labelled);
    columns.forEach((column, i) => {
      const row = floats.subarray(labels + i * LABELS, labels + (i + 1) * LABELS);
      const [from, to] = column < OWN_LABELS ? [0, OWN_LABELS] : [OWN_LABELS, LABELS];
      let total = 0;
      for (let k = from; k < to; k++) total += row[k] = Math.exp(row[k]);
      for (let k = 0; k < LABELS; k++)
        row[k] = k < from || k >= to ? 0 : LABEL_SHARE * (row[k] / total - Number(k === column));
    });
    return { loss, labelled };
  }

  private adjustRows(shown: readonly number[], rate: number): void {
    const { words, network } = this.gradient;
    const { floats } = network.matrices;
    const { rowSlopes } = this;
    const touched = new Set<number>();
    for (let i = 0; i < shown.length; i += 2) {
      touched.add(shown[i + 1]);
      for (let k = 0, from = words + shown[i] * WORD, to = shown[i + 1] * WORD; k < WORD; k++)
        rowSlopes[to + k] += floats[from + k];
    }
    for (const row of touched) {
      this.moments[1].step(row * WORD, (row + 1) * WORD, rate);
      rowSlopes.fill(0, row * WORD, (row + 1) * WORD);
    }
  }
}
