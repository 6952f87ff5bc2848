import { type Matrices, matricesOf } from './matrices.ts';

/** How many numbers stand for a word, and for what has been read from one side. */
export const [WORD, MEMORY] = [64, 96];
export const [GATES, BOTH] = [4 * MEMORY, 2 * MEMORY];
/** The columns of the two outputs. Of the alarms only the first two are used. */
export const [ALARMS, LABELS] = [32, 288];
/** The first labels say what is wrong with a token, and the others what is missing before it. */
export const OWN_LABELS = 224;

/** Weights with a last row for the bias. */
export interface Dense {
  readonly at: number;
  readonly inputs: number;
  readonly outputs: number;
}

/** A long short-term memory that reads in one direction. The numbers are places among the floats. */
export interface Direction {
  readonly step: 1 | -1;
  readonly fromWord: Dense;
  readonly fromMemory: Dense;
  readonly gates: number;
  readonly cells: number;
  /** Its half of the layer's output. */
  readonly output: number;
}

export interface Layer {
  readonly input: number;
  readonly output: number;
  readonly directions: readonly Direction[];
}

/** Near the hyperbolic tangent, but quicker, and the same on every machine. */
export function squash(x: number): number {
  const near = Math.min(3, Math.max(-3, x));
  return (near * (27 + near * near)) / (27 + 9 * near * near);
}

/**
 * Two layers that read a sentence from both ends, and two outputs for each token. It takes several sentences of one length
 * at once: a row is a token, first the first of each sentence, then the second.
 */
export class Network {
  /** They lie at the start of the floats, one after the other. */
  readonly weights: Dense[] = [];
  readonly weightCount: number;
  readonly layers: readonly Layer[];
  readonly alarm: Dense;
  readonly label: Dense;
  /** The places of the rows that go in, of what the layers make of them, and of the outputs. */
  readonly words: number;
  readonly top: number;
  readonly alarms: number;
  readonly labels: number;
  /** Where the floats begin that were asked for as `spare`. */
  readonly spare: number;
  readonly matrices: Matrices;

  constructor(rows: number, spare = 0) {
    let end = 0;
    const take = (count: number): number => (end += count) - count;
    const dense = (inputs: number, outputs: number): Dense => {
      this.weights.push({ at: take((inputs + 1) * outputs), inputs, outputs });
      return this.weights[this.weights.length - 1];
    };
    const memories = [WORD, BOTH].map((width) =>
      ([1, -1] as const).map((step) => ({ step, fromWord: dense(width, GATES), fromMemory: dense(MEMORY, GATES) })),
    );
    [this.alarm, this.label] = [dense(BOTH, ALARMS), dense(BOTH, LABELS)];
    this.weightCount = end;
    let output = (this.words = take(rows * WORD));
    this.layers = memories.map((both) => {
      const input = output;
      output = take(rows * BOTH);
      const directions = both.map((one, side) => ({
        ...one,
        gates: take(rows * GATES),
        cells: take(rows * MEMORY),
        output: output + side * MEMORY,
      }));
      return { input, output, directions };
    });
    [this.top, this.alarms, this.labels, this.spare] = [BOTH, ALARMS, LABELS, 0].map((width) => take(rows * width));
    this.matrices = matricesOf(end + spare);
  }

  /** Reads the `words` of `batch` sentences, and fills `top` and `alarms`. */
  read(length: number, batch: number): void {
    const rows = length * batch;
    for (const { input, directions } of this.layers) {
      for (const direction of directions) {
        this.apply(direction.fromWord, input, direction.gates, rows);
        this.recur(direction, length, batch);
      }
    }
    const { floats } = this.matrices;
    const [{ output: lower }, { output: upper }] = this.layers;
    for (let i = 0, { top } = this; i < rows * BOTH; i++) floats[top + i] = floats[lower + i] + floats[upper + i];
    this.apply(this.alarm, this.top, this.alarms, rows);
  }

  apply({ at, inputs, outputs }: Dense, from: number, to: number, rows: number): void {
    const { floats, multiply } = this.matrices;
    const bias = at + inputs * outputs;
    for (let row = 0; row < rows; row++) floats.copyWithin(to + row * outputs, bias, bias + outputs);
    multiply(to, from, at, rows, inputs, outputs, inputs, 1);
  }

  private recur({ step, fromMemory, gates, cells, output }: Direction, length: number, batch: number): void {
    const { floats, multiply } = this.matrices;
    for (let done = 0; done < length; done++) {
      const first = (step > 0 ? done : length - 1 - done) * batch;
      const back = done > 0 ? step * batch : 0;
      if (back)
        multiply(gates + first * GATES, output + (first - back) * BOTH, fromMemory.at, batch, MEMORY, GATES, BOTH, 1);
      for (let row = first; row < first + batch; row++) {
        remember(floats, gates + row * GATES, cells + row * MEMORY, back * MEMORY, output + row * BOTH);
      }
    }
  }
}

/** One step of one memory. The cells of the step before lie `back` floats earlier, if that is not 0. */
function remember(floats: Float32Array, gates: number, cells: number, back: number, output: number): void {
  openGates(floats, gates);
  for (let i = 0; i < MEMORY; i++) {
    const at = gates + i;
    const news = (floats[at + 3 * MEMORY] = squash(floats[at + 3 * MEMORY]));
    const kept = back ? opened[MEMORY + i] * floats[cells + i - back] : 0;
    const cell = (floats[cells + i] = opened[i] * news + kept);
    floats[output + i] = opened[2 * MEMORY + i] * squash(cell);
  }
}

/** The gates that admit, keep and show, before they are rounded to floats. */
const opened = new Float64Array(3 * MEMORY);

/** A loop of its own, so that V8 inlines `squash`: a number that a call returns has to be allocated. */
function openGates(floats: Float32Array, gates: number): void {
  for (let i = 0; i < opened.length; i++) floats[gates + i] = opened[i] = 0.5 + 0.5 * squash(0.5 * floats[gates + i]);
}
