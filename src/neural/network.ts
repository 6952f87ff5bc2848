import { type Arithmetic, BLOCK, pairAt, plainArithmetic } from './arithmetic.ts';
import { kernelCode } from './kernel.ts';
import type { Learnt } from './learnt.ts';
import { GATES, Places, type Shape, STEPS, type Table, tableOf, tablesOf } from './shape.ts';
import { FLOAT_BYTES, instantiate, SHORT_BYTES } from './wasm.ts';

/** What 1 is as a short: in the output of a layer, and in outputs that are compared. */
const [LAYER_SCALE, OUTPUT_SCALE] = [4096, 256];
/** The places of those two as floats, and of what a product of compared outputs is worth. */
const [LAYER_SCALE_AT, OUTPUT_SCALE_AT, COMPARED_UNIT_AT] = [0, 4, 8];
const LINE_BYTES = 64;

const inBlocks = (columns: number): number => Math.ceil(columns / BLOCK) * BLOCK;

/** The places of a table's floats and shorts. */
interface Placed extends Table {
  readonly unit: number;
  readonly bias: number;
  readonly weights: number;
}

type Area =
  | 'rows'
  | 'zeros'
  | 'words'
  | 'layer'
  | 'top'
  | 'gates'
  | 'cells'
  | 'shown'
  | 'outputs'
  | 'rounded'
  | 'others'
  | 'pairs';

/** A trained network as plain data that is ready to run. */
export interface Plan {
  readonly shape: Shape;
  /** The most tokens that it reads at once. */
  readonly tokens: number;
  readonly clues: Int32Array;
  readonly tables: readonly Placed[];
  readonly at: Readonly<Record<Area, number>>;
  /** What the memory begins with, and its whole size. */
  readonly filled: Uint8Array;
  readonly size: number;
  readonly code: Uint8Array<ArrayBuffer>;
}

export function planOf(shape: Shape, learnt: Learnt, tokens: number): Plan {
  const places = new Places(LINE_BYTES);
  const take = (bytes: number): number => places.take(Math.ceil(bytes / LINE_BYTES) * LINE_BYTES);
  const tables = tablesOf(shape).map(({ inputs, outputs }) => ({
    inputs,
    outputs,
    unit: take(FLOAT_BYTES),
    bias: take(outputs * FLOAT_BYTES),
    weights: take(inputs * outputs * SHORT_BYTES),
  }));
  const rows = take(learnt.rows.values.length);
  const filled = new Uint8Array(places.end);
  const [floats, shorts] = [new Float32Array(filled.buffer), new Int16Array(filled.buffer)];
  floats.set([LAYER_SCALE, OUTPUT_SCALE, OUTPUT_SCALE ** -2]);
  filled.set(learnt.rows.values, rows);
  tables.forEach(({ inputs, outputs, unit, bias, weights }, table) => {
    const { values, unit: worth } = learnt.weights[table];
    const readsWords = STEPS.some((_, side) => table === tableOf(0, side));
    floats[unit / FLOAT_BYTES] = worth * (readsWords ? learnt.rows.unit : 1 / LAYER_SCALE);
    for (let column = 0; column < outputs; column++) {
      for (let input = 0; input < inputs; input++)
        shorts[weights / SHORT_BYTES + 2 * pairAt(input >> 1, column, inputs / 2) + (input & 1)] =
          values[input * outputs + column];
      floats[bias / FLOAT_BYTES + column] = values[inputs * outputs + column] * worth;
    }
  });
  const { word, memory } = shape;
  const [columns, padded] = [Math.max(...shape.outputs), inBlocks(tokens)];
  const at = {
    rows,
    zeros: take(Math.max(memory, padded) * FLOAT_BYTES),
    words: take(tokens * word * SHORT_BYTES),
    layer: take(tokens * 2 * memory * SHORT_BYTES),
    top: take(tokens * 2 * memory * SHORT_BYTES),
    gates: take(tokens * GATES * memory * FLOAT_BYTES),
    cells: take(memory * FLOAT_BYTES),
    shown: take(memory * FLOAT_BYTES),
    outputs: take(tokens * columns * FLOAT_BYTES),
    rounded: take(tokens * columns * SHORT_BYTES),
    others: take(padded * columns * SHORT_BYTES),
    pairs: take(tokens * padded * FLOAT_BYTES),
  };
  const size = places.end;
  return { shape, tokens, clues: learnt.clues, tables, at, filled, size, code: kernelCode(shape, size) };
}

/** Safari has SIMD only from 16.4, and a host's policy may forbid WebAssembly. */
function arithmeticOf({ shape, size, code }: Plan): Arithmetic {
  try {
    return instantiate<Arithmetic>(code);
  } catch {
    return plainArithmetic(shape, size);
  }
}

/** Reads one sentence at a time, mostly in whole numbers. What it gives is valid until it is used again. */
export class Network {
  private readonly arithmetic: Arithmetic;
  private readonly bytes: Uint8Array;
  private readonly pairs: Int32Array;
  /** The bytes of what a layer has for a token. */
  private readonly width: number;
  private length = 0;

  constructor(readonly plan: Plan) {
    this.arithmetic = arithmeticOf(plan);
    this.bytes = new Uint8Array(this.arithmetic.buffer);
    this.pairs = new Int32Array(this.arithmetic.buffer);
    this.bytes.set(plan.filled);
    this.width = 2 * plan.shape.memory * SHORT_BYTES;
  }

  /** Begins a sentence of so many tokens. */
  begin(length: number): void {
    const { at, shape } = this.plan;
    this.length = length;
    this.bytes.fill(0, at.words, at.words + length * shape.word * SHORT_BYTES);
  }

  /** Tells it a clue about a token, by the clue's row. With -1 it tells nothing. */
  show(token: number, row: number): void {
    const { at, shape } = this.plan;
    if (row >= 0) this.arithmetic.addRow(at.words + token * shape.word * SHORT_BYTES, at.rows + row * shape.word);
  }

  read(): void {
    const { at, shape, tables } = this.plan;
    const size = this.length * this.width;
    for (let layer = 0; layer < shape.layers; layer++) {
      for (let side = 0; side < STEPS.length; side++) {
        this.apply(tables[tableOf(layer, side)], layer === 0 ? at.words : at.top, at.gates, this.length);
        this.recur(
          tables[tableOf(layer, side) + 1],
          STEPS[side],
          (layer === 0 ? at.top : at.layer) + (side * this.width) / 2,
        );
      }
      if (layer > 0) this.arithmetic.add(at.top, at.layer, size);
    }
  }

  /** What it has made of the sentence, to ask for outputs after it has read others. */
  keep(): Uint8Array {
    const { top } = this.plan.at;
    return this.bytes.slice(top, top + this.length * this.width);
  }

  /** One of the outputs, with a row for each token. */
  output(index: number): Float32Array {
    return this.outputAt(index, this.plan.at.top, this.length);
  }

  /** The same for one token of a sentence that was kept. */
  keptOutput(index: number, kept: Uint8Array, token: number): Float32Array {
    const { layer } = this.plan.at;
    this.bytes.set(kept.subarray(token * this.width, (token + 1) * this.width), layer);
    return this.outputAt(index, layer, 1);
  }

  /**
   * For each two tokens, the product of the first `size` columns of one's last output with the next `size` of the other's.
   * A row has `columns`, which may be more than there are tokens.
   */
  compare(index: number, size: number): { readonly products: Float32Array; readonly columns: number } {
    const { at, shape } = this.plan;
    const { arithmetic, length, pairs } = this;
    const [step, bytes, columns] = [shape.outputs[index] * SHORT_BYTES, size * SHORT_BYTES, inBlocks(length)];
    arithmetic.round(at.rounded, at.outputs, OUTPUT_SCALE_AT, length * step);
    for (let token = 0; token < length; token++) {
      const from = (at.rounded + token * step + bytes) >> 2;
      const to = (at.others >> 2) + pairAt(0, token, size / 2);
      for (let pair = 0; pair < size / 2; pair++) pairs[to + pair * BLOCK] = pairs[from + pair];
    }
    arithmetic.multiply(
      at.pairs,
      at.zeros,
      COMPARED_UNIT_AT,
      at.rounded,
      step,
      length,
      bytes,
      at.others,
      columns * FLOAT_BYTES,
    );
    return { products: new Float32Array(arithmetic.buffer, at.pairs, length * columns), columns };
  }

  private outputAt(index: number, from: number, rows: number): Float32Array {
    const { at, shape, tables } = this.plan;
    this.apply(tables[tableOf(shape.layers) + index], from, at.outputs, rows);
    return new Float32Array(this.arithmetic.buffer, at.outputs, rows * shape.outputs[index]);
  }

  private apply({ inputs, outputs, unit, bias, weights }: Placed, from: number, to: number, rows: number): void {
    const size = inputs * SHORT_BYTES;
    this.arithmetic.multiply(to, bias, unit, from, size, rows, size, weights, outputs * FLOAT_BYTES);
  }

  private recur({ inputs, outputs, unit, weights }: Placed, step: number, output: number): void {
    const { arithmetic, length, width } = this;
    const { gates, zeros, cells, shown } = this.plan.at;
    const size = inputs * SHORT_BYTES;
    for (let done = 0, token = step > 0 ? 0 : length - 1; done < length; done++, token += step) {
      const own = gates + token * outputs * FLOAT_BYTES;
      if (done > 0)
        arithmetic.multiply(
          own,
          own,
          unit,
          output + (token - step) * width,
          0,
          1,
          size,
          weights,
          outputs * FLOAT_BYTES,
        );
      arithmetic.remember(own, done > 0 ? cells : zeros, cells, shown);
      arithmetic.round(output + token * width, shown, LAYER_SCALE_AT, size);
    }
  }
}
