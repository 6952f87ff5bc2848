import type { Learnt, Rounded } from '../../neural/learnt.ts';
import { Places, type Shape, tableOf } from '../../neural/shape.ts';
import type { Dice } from '../shuffle.ts';
import { Gradient } from './gradient.ts';
import { matricesOf } from './matrices.ts';

/** The most tokens in one step. */
export const BATCH = 1024;

/** Into how many steps the sizes of the rows and of the weights are rounded. Fewer make the file smaller once it is packed. */
export interface Fineness {
  readonly rows: number;
  readonly weights: number;
}

function rounded(values: Float32Array, steps: number): Rounded {
  // A few large values may be cut, for finer steps among all the others.
  const sizes = values.map(Math.abs).sort();
  const unit = Math.max(sizes[Math.floor(sizes.length * 0.999)] / steps, sizes[sizes.length - 1] / 127) || 1;
  return { unit, values: Int8Array.from(values, (value) => Math.round(value / unit)) };
}

/** A network in training. A step is `show` for each clue, `read`, the gradient's `output` for each loss, and `adjust`. */
export class Learner {
  readonly gradient: Gradient;
  readonly floats: Float32Array;
  /** The weights and the rows each come with as many slopes after them. The means and squares lie `apart` floats on. */
  private readonly rows: number;
  private readonly rowCount: number;
  private readonly apart: number;
  private readonly rate: number;
  /** Pairs of a token and a row that went into it. */
  private shown: number[] = [];

  /** It starts from what another has learnt, or from nothing. */
  constructor(
    private readonly shape: Shape,
    private readonly clues: Int32Array,
    dice: Dice,
    start?: Learnt,
  ) {
    const places = new Places();
    this.rowCount = clues.length * shape.word;
    this.rows = places.take(2 * this.rowCount);
    const gradient = (this.gradient = new Gradient(shape, BATCH, places));
    const { rowCount } = this;
    const { tables, weightCount } = gradient;
    this.apart = places.take(2 * (rowCount + weightCount));
    this.rate = places.take(1);
    const { floats } = (gradient.matrices = matricesOf(places.end, shape.memory));
    this.floats = floats;
    floats.fill(0.01, this.apart + rowCount, this.apart + 2 * rowCount);
    floats.fill(0.01, this.apart + 2 * rowCount + weightCount, this.rate);
    const restore = ({ values, unit }: Rounded, at: number): void =>
      values.forEach((value, i) => (floats[at + i] = value * unit));
    if (start) restore(start.rows, this.rows);
    else for (let i = 0; i < rowCount; i++) floats[this.rows + i] = (dice() - 0.5) * 0.3;
    tables.forEach(({ at, inputs, outputs }, table) => {
      if (start) return restore(start.weights[table], at);
      for (let i = 0; i < inputs * outputs; i++) floats[at + i] = ((dice() - 0.5) * 2.5) / Math.sqrt(inputs);
      // A memory keeps what it has, until it learns otherwise.
      const keeps = at + inputs * outputs + shape.memory;
      if (table < tableOf(shape.layers) && table % 2 === 0) floats.fill(1, keeps, keeps + shape.memory);
    });
  }

  /** The bias of one of the outputs. */
  bias(output: number): Float32Array {
    const { at, inputs, outputs } = this.gradient.tables[tableOf(this.shape.layers) + output];
    return this.floats.subarray(at + inputs * outputs, at + (inputs + 1) * outputs);
  }

  learnt(fineness: Fineness): Learnt {
    const { floats, clues, rows, rowCount } = this;
    const weights = this.gradient.tables.map(({ at, inputs, outputs }) =>
      rounded(floats.subarray(at, at + (inputs + 1) * outputs), fineness.weights),
    );
    return { clues, rows: rounded(floats.subarray(rows, rows + rowCount), fineness.rows), weights };
  }

  show(token: number, row: number): void {
    if (row >= 0) this.shown.push(token, row);
  }

  read(length: number, batch: number): void {
    const { gradient, shown, rows } = this;
    const { word } = this.shape;
    this.floats.fill(0, gradient.words, gradient.words + length * batch * word);
    for (let i = 0; i < shown.length; i += 2)
      gradient.matrices.add(gradient.words + shown[i] * word, rows + shown[i + 1] * word, word);
    gradient.read(length, batch);
  }

  /** With the rate 0 it has only looked. */
  adjust(rate: number): void {
    const { gradient, floats, shown, rows, rowCount, apart } = this;
    const { matrices, weightCount, tables } = gradient;
    const [{ word }, weights] = [this.shape, tables[0].at];
    this.shown = [];
    if (rate === 0) return void floats.fill(0, weights + weightCount, weights + 2 * weightCount);
    gradient.descend();
    floats[this.rate] = rate;
    const step = (from: number, size: number, all: number): void =>
      matrices.adjust(from, from + all, from + apart, from + apart + all, this.rate, size);
    step(weights, weightCount, weightCount);
    const touched = new Uint8Array(this.clues.length);
    for (let i = 0; i < shown.length; i += 2) {
      touched[shown[i + 1]] = 1;
      matrices.add(rows + rowCount + shown[i + 1] * word, gradient.wordSlopes + shown[i] * word, word);
    }
    for (let row = 0; row < touched.length; row++) if (touched[row]) step(rows + row * word, word, rowCount);
  }
}
