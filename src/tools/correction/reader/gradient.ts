import {
  BOTH,
  type Dense,
  type Direction,
  GATES,
  MEMORY,
  Network,
  squash,
  WORD,
} from '../../../correction/reader/network.ts';

/** A network that also works out, from the slopes of a loss at its outputs, those at its weights and words. */
export class Gradient {
  readonly network: Network;
  /** The slopes of the weights, in their order. */
  readonly weights: number;
  readonly words: number;
  /** The rows of `top` whose labels are wanted. */
  private readonly picked: number;
  private readonly top: number;
  private readonly lower: number;
  private readonly transposed: number;
  private readonly carried: number;
  private readonly cells: Float32Array;

  constructor(rows: number) {
    const { weightCount } = new Network(1);
    const sizes = [weightCount, rows * WORD, rows * BOTH, rows * BOTH, rows * BOTH, BOTH * GATES, rows * MEMORY];
    const before = (count: number): number => sizes.slice(0, count).reduce((sum, size) => sum + size, 0);
    this.network = new Network(rows, before(sizes.length));
    const places = sizes.map((_, i) => this.network.spare + before(i));
    [this.weights, this.words, this.picked, this.top, this.lower, this.transposed, this.carried] = places;
    this.cells = new Float32Array(rows * MEMORY);
  }

  /** Fills the network's `labels` for some rows. */
  label(rows: readonly number[]): void {
    const { network, picked } = this;
    const { top, matrices } = network;
    rows.forEach((row, i) => matrices.floats.copyWithin(picked + i * BOTH, top + row * BOTH, top + (row + 1) * BOTH));
    if (rows.length > 0) network.apply(network.label, picked, network.labels, rows.length);
  }

  /** The caller has replaced the network's `alarms`, and the `labels` of the rows `labelled`, by their slopes. */
  descend(length: number, batch: number, labelled: readonly number[]): void {
    const { network, top, lower, words } = this;
    const { floats } = network.matrices;
    const rows = length * batch;
    floats.fill(0, this.weights, words + rows * WORD).fill(0, top, top + rows * BOTH);
    this.through(network.alarm, network.top, network.alarms, top, rows);
    if (labelled.length > 0) {
      floats.fill(0, lower, lower + labelled.length * BOTH);
      this.through(network.label, this.picked, network.labels, lower, labelled.length);
      labelled.forEach((row, i) => {
        for (let k = 0; k < BOTH; k++) floats[top + row * BOTH + k] += floats[lower + i * BOTH + k];
      });
    }
    floats.copyWithin(lower, top, top + rows * BOTH);
    const [first, second] = network.layers;
    for (const [layer, above, below] of [
      [second, top, lower],
      [first, lower, words],
    ] as const) {
      for (const direction of layer.directions) {
        this.unwind(direction, above + direction.output - layer.output, length, batch);
        this.through(direction.fromWord, layer.input, direction.gates, below, rows);
      }
    }
  }

  /** From the `slopes` at the outputs of some weights, adds to those of the weights, and to those at their `input`. */
  private through(dense: Dense, input: number, slopes: number, below: number, rows: number): void {
    const { floats, multiply } = this.network.matrices;
    const { at, inputs, outputs } = dense;
    multiply(this.weights + at, input, slopes, inputs, rows, outputs, 1, inputs);
    const bias = this.weights + at + inputs * outputs;
    for (let row = 0; row < rows; row++) {
      for (let k = 0, from = slopes + row * outputs; k < outputs; k++) floats[bias + k] += floats[from + k];
    }
    multiply(below, slopes, this.transpose(dense), rows, outputs, inputs, outputs, 1);
  }

  private transpose({ at, inputs, outputs }: Dense): number {
    const { transposed } = this;
    const { floats } = this.network.matrices;
    for (let k = 0; k < outputs; k++) {
      for (let i = 0; i < inputs; i++) floats[transposed + k * inputs + i] = floats[at + i * outputs + k];
    }
    return transposed;
  }

  /** Goes back through a direction's steps, and leaves in its gates their slopes. */
  private unwind(
    { step, fromMemory, gates, cells, output }: Direction,
    above: number,
    length: number,
    batch: number,
  ): void {
    const { floats, multiply } = this.network.matrices;
    const { carried, cells: cellSlopes } = this;
    const transposed = this.transpose(fromMemory);
    floats.fill(0, carried, carried + batch * MEMORY);
    cellSlopes.fill(0, 0, batch * MEMORY);
    for (let done = length - 1; done >= 0; done--) {
      const first = (step > 0 ? done : length - 1 - done) * batch;
      for (let sentence = 0; sentence < batch; sentence++) {
        const row = first + sentence;
        for (let i = 0, own = sentence * MEMORY; i < MEMORY; i++, own++) {
          const at = gates + row * GATES + i;
          const admit = floats[at];
          const keep = floats[at + MEMORY];
          const show = floats[at + 2 * MEMORY];
          const news = floats[at + 3 * MEMORY];
          const shown = squash(floats[cells + row * MEMORY + i]);
          const slope = floats[above + row * BOTH + i] + floats[carried + own];
          const cell = cellSlopes[own] + slope * show * (1 - shown * shown);
          floats[at] = cell * news * admit * (1 - admit);
          floats[at + MEMORY] =
            done > 0 ? cell * floats[cells + (row - step * batch) * MEMORY + i] * keep * (1 - keep) : 0;
          floats[at + 2 * MEMORY] = slope * shown * show * (1 - show);
          floats[at + 3 * MEMORY] = cell * admit * (1 - news * news);
          cellSlopes[own] = cell * keep;
          floats[carried + own] = 0;
        }
      }
      if (done > 0) multiply(carried, gates + first * GATES, transposed, batch, GATES, MEMORY, GATES, 1);
    }
    const [earlier, later] = step > 0 ? [0, batch] : [batch, 0];
    const rows = (length - 1) * batch;
    if (rows > 0)
      multiply(
        this.weights + fromMemory.at,
        output + earlier * BOTH,
        gates + later * GATES,
        MEMORY,
        rows,
        GATES,
        1,
        BOTH,
      );
  }
}
