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

export interface Beginning {
  /** What another has learnt. */
  readonly from?: Learnt;
  /** Without that, the range in which the rows are drawn. */
  readonly spread?: number;
  /** It works with rounded numbers all along, and so learns to make up for their coarseness. */
  readonly rounding?: Fineness;
}

/** The rows, or one table of weights. The numbers are places among the floats, but for `size`. */
interface Part {
  readonly size: number;
  readonly values: number;
  readonly slopes: number;
  /** What is adjusted. It is `values`, unless those are rounded to the `unit`. */
  readonly exact: number;
  readonly unit: number;
  readonly means: number;
  readonly squares: number;
}

/** A few large values may be cut, for finer steps among all the others. */
function unitOf(values: Float32Array, steps: number): number {
  const sizes = values.map(Math.abs).sort();
  return Math.max(sizes[Math.floor(sizes.length * 0.999)] / steps, sizes[sizes.length - 1] / 127) || 1;
}

/** A network in training. A step is `show` for each clue, `read`, the gradient's `output` for each loss, and `adjust`. */
export class Learner {
  readonly gradient: Gradient;
  readonly floats: Float32Array;
  /** The rows come first. */
  private readonly parts: readonly Part[];
  private readonly rate: number;
  /** Pairs of a token and a row that went into it. */
  private shown: number[] = [];

  constructor(
    private readonly shape: Shape,
    private readonly clues: Int32Array,
    dice: Dice,
    { from, spread = 0, rounding }: Beginning,
  ) {
    const places = new Places();
    const gradient = (this.gradient = new Gradient(shape, BATCH, places));
    const partOf = (size: number, values = places.take(size), slopes = places.take(size)): Part => {
      const [exact, means, squares] = [rounding ? places.take(size) : values, places.take(size), places.take(size)];
      return { size, values, slopes, exact, means, squares, unit: places.take(16) };
    };
    this.parts = [
      partOf(clues.length * shape.word),
      ...gradient.tables.map(({ at, inputs, outputs }) =>
        partOf((inputs + 1) * outputs, at, at + gradient.weightCount),
      ),
    ];
    this.rate = places.take(1);
    const { floats } = (gradient.matrices = matricesOf(places.end, shape.memory));
    this.floats = floats;
    if (!from) this.draw(dice, spread);
    this.parts.forEach((part, i) => {
      const known = from && (i === 0 ? from.rows : from.weights[i - 1]);
      known?.values.forEach((value, at) => (floats[part.exact + at] = value * known.unit));
      floats.fill(0.01, part.squares, part.squares + part.size);
      if (!rounding) return;
      floats[part.unit] = this.unitOf(i, rounding);
      gradient.matrices.snap(part.values, part.exact, part.unit, part.size);
    });
  }

  /** The bias of one of the outputs. */
  bias(output: number): Float32Array {
    const { exact, size } = this.parts[1 + tableOf(this.shape.layers) + output];
    return this.floats.subarray(exact + size - this.shape.outputs[output], exact + size);
  }

  /** One that has been rounding keeps its units. */
  learnt(fineness: Fineness): Learnt {
    const [rows, ...weights] = this.parts.map((part, i): Rounded => {
      const unit = this.floats[part.unit] || this.unitOf(i, fineness);
      const values = this.floats.subarray(part.values, part.values + part.size);
      return {
        unit,
        values: Int8Array.from(values, (value) => Math.max(-127, Math.min(127, Math.round(value / unit)))),
      };
    });
    return { clues: this.clues, rows, weights };
  }

  show(token: number, row: number): void {
    if (row >= 0) this.shown.push(token, row);
  }

  read(length: number, batch: number): void {
    const { gradient, shown } = this;
    const [{ word }, [rows]] = [this.shape, this.parts];
    this.floats.fill(0, gradient.words, gradient.words + length * batch * word);
    for (let i = 0; i < shown.length; i += 2)
      gradient.matrices.add(gradient.words + shown[i] * word, rows.values + shown[i + 1] * word, word);
    gradient.read(length, batch);
  }

  /** With the rate 0 it has only looked. */
  adjust(rate: number): void {
    const { gradient, floats, shown } = this;
    const [{ word }, [rows, ...tables]] = [this.shape, this.parts];
    this.shown = [];
    if (rate === 0) return tables.forEach(({ slopes, size }) => floats.fill(0, slopes, slopes + size));
    gradient.descend();
    floats[this.rate] = rate;
    for (const table of tables) this.step(table, 0, table.size);
    const touched = new Uint8Array(this.clues.length);
    for (let i = 0; i < shown.length; i += 2) {
      touched[shown[i + 1]] = 1;
      gradient.matrices.add(rows.slopes + shown[i + 1] * word, gradient.wordSlopes + shown[i] * word, word);
    }
    for (let row = 0; row < touched.length; row++) if (touched[row]) this.step(rows, row * word, word);
  }

  private step({ values, slopes, exact, unit, means, squares }: Part, from: number, size: number): void {
    const { adjust, snap } = this.gradient.matrices;
    adjust(exact + from, slopes + from, means + from, squares + from, this.rate, size);
    if (exact !== values) snap(values + from, exact + from, unit, size);
  }

  private unitOf(part: number, { rows, weights }: Fineness): number {
    const { exact, size } = this.parts[part];
    return unitOf(this.floats.subarray(exact, exact + size), part === 0 ? rows : weights);
  }

  private draw(dice: Dice, spread: number): void {
    const { floats, shape } = this;
    const [rows, ...tables] = this.parts;
    for (let i = 0; i < rows.size; i++) floats[rows.exact + i] = (dice() - 0.5) * spread;
    this.gradient.tables.forEach(({ inputs, outputs }, table) => {
      const { exact } = tables[table];
      for (let i = 0; i < inputs * outputs; i++) floats[exact + i] = ((dice() - 0.5) * 2.5) / Math.sqrt(inputs);
      // A memory keeps what it has, until it learns otherwise.
      const keeps = exact + inputs * outputs + shape.memory;
      if (table < tableOf(shape.layers) && table % 2 === 0) floats.fill(1, keeps, keeps + shape.memory);
    });
  }
}
