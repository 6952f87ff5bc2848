import { GATES, type Places, type Shape, STEPS, type Table, tableOf, tablesOf } from '../../neural/shape.ts';
import type { Matrices } from './matrices.ts';

export interface Placed extends Table {
  readonly at: number;
}

/** A long short-term memory that reads in one direction. The numbers are places among the floats. */
interface Direction {
  readonly step: number;
  readonly fromWord: Placed;
  readonly fromMemory: Placed;
  readonly gates: number;
  readonly cells: number;
  /** Where its half of the layer's output begins in a row. */
  readonly half: number;
}

interface Layer {
  readonly input: number;
  readonly output: number;
  /** Its output, added to its input from the second layer on. */
  readonly sum: number;
  readonly directions: readonly Direction[];
}

/**
 * The network in floats. From the slopes of a loss at its outputs, it works out those at its weights and words. It takes
 * several sentences of one length at once: a row is a token, first the first of each sentence, then the second.
 */
export class Gradient {
  /** They lie one after the other, and their slopes `weightCount` floats later. */
  readonly tables: readonly Placed[];
  readonly weightCount: number;
  readonly words: number;
  readonly wordSlopes: number;
  readonly outputs: readonly number[];
  /** To be set once all places are taken. */
  matrices!: Matrices;
  private readonly layers: readonly Layer[];
  private readonly at: Readonly<
    Record<'zeros' | 'slopes' | 'transposed' | 'carried' | 'cells' | 'picked' | 'spare', number>
  >;
  private readonly both: number;
  private length = 0;
  private batch = 0;

  constructor(
    private readonly shape: Shape,
    rows: number,
    places: Places,
  ) {
    const { word, memory } = shape;
    const both = (this.both = 2 * memory);
    const take = (width: number): number => places.take(rows * width);
    const start = places.end;
    this.tables = tablesOf(shape).map((table) => ({ ...table, at: places.take((table.inputs + 1) * table.outputs) }));
    places.take((this.weightCount = places.end - start));
    [this.words, this.wordSlopes] = [take(word), take(word)];
    let sum = this.words;
    this.layers = Array.from({ length: shape.layers }, (_, layer) => {
      const [input, output] = [sum, take(both)];
      sum = layer === 0 ? output : take(both);
      const directions = STEPS.map((step, side) => {
        const [fromWord, fromMemory] = this.tables.slice(tableOf(layer, side));
        return { step, fromWord, fromMemory, gates: take(GATES * memory), cells: take(memory), half: side * memory };
      });
      return { input, output, sum, directions };
    });
    this.outputs = shape.outputs.map(take);
    this.at = {
      zeros: places.take(memory),
      slopes: take(both),
      transposed: places.take(Math.max(...this.tables.map(({ inputs, outputs }) => inputs * outputs))),
      carried: take(memory),
      cells: take(memory),
      picked: take(both),
      spare: take(both),
    };
  }

  /** Reads the `words` of `batch` sentences. */
  read(length: number, batch: number): void {
    [this.length, this.batch] = [length, batch];
    const { floats, add } = this.matrices;
    const size = length * batch * this.both;
    for (const { input, output, sum, directions } of this.layers) {
      for (const direction of directions) {
        this.apply(direction.fromWord, input, direction.gates, length * batch);
        this.recur(direction, output + direction.half);
      }
      if (sum === output) continue;
      floats.copyWithin(sum, output, output + size);
      add(sum, input, size);
    }
    floats.fill(0, this.at.slopes, this.at.slopes + size);
  }

  /** Fills one of the `outputs` for some rows, or for all. `compare` replaces them by their slopes. */
  output(index: number, compare: (at: number) => void, rows?: readonly number[]): void {
    const { floats, add } = this.matrices;
    const { both } = this;
    const { slopes, picked, spare } = this.at;
    const [top, table] = [this.layers[this.layers.length - 1].sum, this.tables[tableOf(this.shape.layers) + index]];
    const [input, below, count] = rows ? [picked, spare, rows.length] : [top, slopes, this.length * this.batch];
    rows?.forEach((row, i) => floats.copyWithin(picked + i * both, top + row * both, top + (row + 1) * both));
    if (rows) floats.fill(0, spare, spare + count * both);
    this.apply(table, input, this.outputs[index], count);
    compare(this.outputs[index]);
    this.through(table, input, this.outputs[index], below, count);
    rows?.forEach((row, i) => add(slopes + row * both, spare + i * both, both));
  }

  /** Takes the slopes of the outputs down to the words. */
  descend(): void {
    const { words, wordSlopes, at } = this;
    const rows = this.length * this.batch;
    this.matrices.floats.fill(0, wordSlopes, wordSlopes + rows * this.shape.word);
    for (const { input, output, directions } of this.layers.toReversed()) {
      for (const direction of directions) this.unwind(direction, output + direction.half);
      for (const { fromWord, gates } of directions)
        this.through(fromWord, input, gates, input === words ? wordSlopes : at.slopes, rows);
    }
  }

  private apply({ at, inputs, outputs }: Placed, from: number, to: number, rows: number): void {
    const { floats, multiply } = this.matrices;
    const bias = at + inputs * outputs;
    for (let row = 0; row < rows; row++) floats.copyWithin(to + row * outputs, bias, bias + outputs);
    multiply(to, from, at, rows, inputs, outputs, inputs, 1);
  }

  private recur({ step, fromMemory, gates, cells }: Direction, output: number): void {
    const { multiply, remember } = this.matrices;
    const { length, batch, both } = this;
    const { at, inputs: memory, outputs: width } = fromMemory;
    for (let done = 0; done < length; done++) {
      const first = (step > 0 ? done : length - 1 - done) * batch;
      if (done > 0)
        multiply(gates + first * width, output + (first - step * batch) * both, at, batch, memory, width, both, 1);
      for (let row = first; row < first + batch; row++) {
        const before = done > 0 ? cells + (row - step * batch) * memory : this.at.zeros;
        remember(gates + row * width, before, cells + row * memory, output + row * both);
      }
    }
  }

  /** From the `slopes` at the outputs of some weights, adds to those of the weights, and to those at their `input`. */
  private through(table: Placed, input: number, slopes: number, below: number, rows: number): void {
    const { multiply, add } = this.matrices;
    const { inputs, outputs } = table;
    const at = table.at + this.weightCount;
    multiply(at, input, slopes, inputs, rows, outputs, 1, inputs);
    for (let row = 0; row < rows; row++) add(at + inputs * outputs, slopes + row * outputs, outputs);
    multiply(below, slopes, this.transpose(table), rows, outputs, inputs, outputs, 1);
  }

  private transpose({ at, inputs, outputs }: Placed): number {
    const { transposed } = this.at;
    const { floats } = this.matrices;
    for (let k = 0; k < outputs; k++) {
      for (let i = 0; i < inputs; i++) floats[transposed + k * inputs + i] = floats[at + i * outputs + k];
    }
    return transposed;
  }

  /** Goes back through a direction's steps, and leaves in its gates their slopes. */
  private unwind({ step, fromMemory, gates, cells, half }: Direction, output: number): void {
    const { floats, multiply, recall } = this.matrices;
    const { length, batch, both, at } = this;
    const { inputs: memory, outputs: width } = fromMemory;
    const transposed = this.transpose(fromMemory);
    floats.fill(0, at.cells, at.cells + batch * memory);
    for (let done = length - 1; done >= 0; done--) {
      const first = (step > 0 ? done : length - 1 - done) * batch;
      for (let row = first, own = 0; row < first + batch; row++, own += memory) {
        const before = done > 0 ? cells + (row - step * batch) * memory : at.zeros;
        recall(
          gates + row * width,
          before,
          cells + row * memory,
          at.slopes + row * both + half,
          at.carried + own,
          at.cells + own,
        );
      }
      if (done > 0) multiply(at.carried, gates + first * width, transposed, batch, width, memory, width, 1);
    }
    const [earlier, later] = step > 0 ? [0, batch] : [batch, 0];
    const slopes = fromMemory.at + this.weightCount;
    multiply(slopes, output + earlier * both, gates + later * width, memory, (length - 1) * batch, width, 1, both);
  }
}
