import { GATES, type Shape } from './shape.ts';

/** A matrix lies in blocks of so many columns, and has each two inputs of a column side by side. */
export const BLOCK = 16;

/** Where a column has one of its `pairs` of inputs, counted in pairs. */
export function pairAt(pair: number, column: number, pairs: number): number {
  return (column - (column % BLOCK)) * pairs + pair * BLOCK + (column % BLOCK);
}

/** All places and steps count bytes of `buffer`. */
export interface Arithmetic {
  readonly buffer: ArrayBuffer;
  /**
   * Multiplies rows of shorts, each `size` bytes long, by a matrix of shorts that lies as `pairAt` says. A row of the result is
   * `width` bytes of floats: the products times the float at `unit`, plus the floats at `start`.
   */
  multiply(
    to: number,
    start: number,
    unit: number,
    left: number,
    leftStep: number,
    rows: number,
    size: number,
    right: number,
    width: number,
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
    multiply(to, start, unit, left, leftStep, rows, size, right, width) {
      for (let row = 0, at = to >> 2; row < rows; row++) {
        for (let column = 0; column < width >> 2; column++) {
          let sum = 0;
          let other = (right >> 1) + 2 * pairAt(0, column, size >> 2);
          for (let one = (left + row * leftStep) >> 1, end = one + (size >> 1); one < end; one += 2, other += 2 * BLOCK)
            sum = (sum + shorts[one] * shorts[other] + shorts[one + 1] * shorts[other + 1]) | 0;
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
