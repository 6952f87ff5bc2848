import * as w from '../../parser/ranking/wasm.ts';

/**
 * Adds `left` times `right` to `sum`. All three are places in the same floats. `left` has `rows` times `inner` values,
 * which lie `rowStep` and `innerStep` apart. The other two lie row after row. `columns` is a multiple of 32.
 */
export type Multiply = (
  sum: number,
  left: number,
  right: number,
  rows: number,
  inner: number,
  columns: number,
  rowStep: number,
  innerStep: number,
) => void;

export interface Matrices {
  readonly floats: Float32Array;
  readonly multiply: Multiply;
}

/** The bytes of a float and of a vector, and the vectors that are summed at a time. */
const [FLOAT, VECTOR, BLOCK] = [4, 16, 8];

/** `Multiply` for 32 columns at a time. Places, steps and columns count bytes once it has begun. */
function kernel(): w.Routine {
  const [SUM, LEFT, RIGHT, ROWS, INNER, COLUMNS, ROW_STEP, INNER_STEP] = [0, 1, 2, 3, 4, 5, 6, 7];
  const [COLUMN, ROW, TERM, AT_SUM, AT_LEFT, AT_RIGHT, FACTOR, FIRST_SUM] = [8, 9, 10, 11, 12, 13, 14, 15];
  const advance = (variable: number, by: w.Code): w.Code => w.set(variable, w.add(w.get(variable), by));
  const count = (variable: number, end: number, step: number, body: w.Code): w.Code => [
    w.set(variable, w.constant(0)),
    w.repeat(w.less(w.get(variable), w.get(end)), [body, advance(variable, w.constant(step))]),
  ];
  const eachSum = (work: (variable: number, offset: number) => w.Code): w.Code =>
    Array.from({ length: BLOCK }, (_, i) => work(FIRST_SUM + i, i * VECTOR));
  const term = [
    w.set(FACTOR, w.loadSpread(w.get(AT_LEFT))),
    eachSum((sum, offset) =>
      w.set(sum, w.addVectors(w.get(sum), w.multiplyVectors(w.get(FACTOR), w.loadVector(w.get(AT_RIGHT), offset)))),
    ),
    advance(AT_LEFT, w.get(INNER_STEP)),
    advance(AT_RIGHT, w.get(COLUMNS)),
  ];
  const row = [
    w.set(AT_SUM, w.add(w.add(w.get(SUM), w.get(COLUMN)), w.multiply(w.get(ROW), w.get(COLUMNS)))),
    w.set(AT_LEFT, w.add(w.get(LEFT), w.multiply(w.get(ROW), w.get(ROW_STEP)))),
    w.set(AT_RIGHT, w.add(w.get(RIGHT), w.get(COLUMN))),
    eachSum((sum, offset) => w.set(sum, w.loadVector(w.get(AT_SUM), offset))),
    count(TERM, INNER, 1, term),
    eachSum((sum, offset) => w.storeVector(w.get(AT_SUM), offset, w.get(sum))),
  ];
  const toBytes = [SUM, LEFT, RIGHT, COLUMNS, ROW_STEP, INNER_STEP].map((one) =>
    w.set(one, w.multiply(w.get(one), w.constant(FLOAT))),
  );
  const body = [toBytes, count(COLUMN, COLUMNS, BLOCK * VECTOR, count(ROW, ROWS, 1, row)), w.constant(0)];
  return { name: 'multiply', parameters: COLUMN, variables: FACTOR - COLUMN, vectors: 1 + BLOCK, body };
}

/** It rounds as the kernel does, so that a sentence has the same findings everywhere. */
export function plainMatrices(size: number): Matrices {
  const floats = new Float32Array(size);
  const multiply: Multiply = (sum, left, right, rows, inner, columns, rowStep, innerStep) => {
    for (let row = 0; row < rows; row++, sum += columns) {
      for (let term = 0, at = right; term < inner; term++, at += columns) {
        const factor = floats[left + row * rowStep + term * innerStep];
        for (let column = 0; column < columns; column++)
          floats[sum + column] += Math.fround(factor * floats[at + column]);
      }
    }
  };
  return { floats, multiply };
}

/** Room for `size` floats. Safari has SIMD only from 16.4, and a host's policy may forbid WebAssembly. */
export function matricesOf(size: number): Matrices {
  try {
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(w.assemble([kernel()], size * FLOAT)));
    return {
      floats: new Float32Array((exports.memory as WebAssembly.Memory).buffer),
      multiply: exports.multiply as Multiply,
    };
  } catch {
    return plainMatrices(size);
  }
}
