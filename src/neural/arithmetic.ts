import { GATES, type Shape } from './shape.ts';

/** All places and steps count bytes of `buffer`. */
export interface Arithmetic {
  readonly buffer: ArrayBuffer;
  /**
   * For each row of shorts on the left and each on the right, a float: their product times the float at `unit`, plus that
   * column's float at `start`. The rows are `size` bytes long, and `columns` is a multiple of 4.
   */
  multiply(
    to: number,
    start: number,
    unit: number,
    size: number,
    left: number,
    leftStep: number,
    rows: number,
    right: number,
    rightStep: number,
    columns: number,
  ): void;
  /** One step of one memory, in floats. It leaves the gates opened. */
  remember(gates: number, before: number, cells: number, output: number): void;
  /** Makes `size` bytes of shorts from floats, times the float at `scale`. */
  round(to: number, from: number, scale: number, size: number): void;
  /** Adds `size` bytes of shorts to others. */
  add(to: number, from: number, size: number): void;
  /** Adds a word's row of signed bytes to shorts. */
  addRow(to: number, from: number): void;
}

const { fround } = Math;

/** Near the hyperbolic tangent, but quicker, and the same on every machine. */
function squash(x: number): number {
  const near = Math.min(3, Math.max(-3, x));
  const square = fround(near * near);
  return fround(fround(near * fround(27 + square)) / fround(27 + fround(9 * square)));
}

/** For a browser without SIMD. It rounds as the kernel does, so that a sentence has the same results everywhere. */
export function plainArithmetic({ word, memory }: Shape, bytes: number): Arithmetic {
  const buffer = new ArrayBuffer(bytes);
  const [floats, shorts, signed] = [new Float32Array(buffer), new Int16Array(buffer), new Int8Array(buffer)];
  return {
    buffer,
    multiply(to, start, unit, size, left, leftStep, rows, right, rightStep, columns) {
      for (let row = 0, at = to >> 2; row < rows; row++) {
        for (let column = 0; column < columns; column++) {
          let sum = 0;
          let other = (right + column * rightStep) >> 1;
          for (let one = (left + row * leftStep) >> 1, end = one + (size >> 1); one < end; one++)
            sum = (sum + Math.imul(shorts[one], shorts[other++])) | 0;
          floats[at++] = fround(fround(sum) * floats[unit >> 2]) + floats[(start >> 2) + column];
        }
      }
    },
    remember(gates, before, cells, output) {
      const news = (gates >> 2) + (GATES - 1) * memory;
      for (let at = gates >> 2; at < news; at++) floats[at] = 0.5 + 0.5 * squash(0.5 * floats[at]);
      for (let i = 0, at = gates >> 2; i < memory; i++, at++) {
        floats[news + i] = squash(floats[news + i]);
        const kept = fround(floats[at + memory] * floats[(before >> 2) + i]);
        floats[(cells >> 2) + i] = fround(floats[at] * floats[news + i]) + kept;
        floats[(output >> 2) + i] = floats[at + 2 * memory] * squash(floats[(cells >> 2) + i]);
      }
    },
    round(to, from, scale, size) {
      for (let i = 0; i < size >> 1; i++)
        shorts[(to >> 1) + i] = Math.max(
          -0x8000,
          Math.min(0x7fff, fround(floats[(from >> 2) + i] * floats[scale >> 2])),
        );
    },
    add(to, from, size) {
      for (let i = 0; i < size >> 1; i++) shorts[(to >> 1) + i] += shorts[(from >> 1) + i];
    },
    addRow(to, from) {
      for (let i = 0; i < word; i++) shorts[(to >> 1) + i] += signed[from + i];
    },
  };
}
