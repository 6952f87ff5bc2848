// `Arithmetic` in WebAssembly. tests/neural/network.test.ts holds it to the results of the plain one.
import type { Shape } from './shape.ts';
import * as w from './wasm.ts';

const { FLOAT_BYTES, VECTOR_BYTES, SHORT_BYTES } = w;
const DONE = w.constant(0);
const sum = (first: number, second: number): w.Code => w.add(w.get(first), w.get(second));

/** Four columns at a time, and two vectors of each. */
function multiply(): w.Routine {
  const [TO, START, UNIT, SIZE, LEFT, LEFT_STEP, ROWS, RIGHT, RIGHT_STEP, COLUMNS] = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9];
  const [COLUMN, ROW, AT_LEFT, END, AT_RIGHT, FACTOR, SUM] = [10, 11, 12, 13, 14, 18, 19];
  const four = (work: (column: number) => w.Code): w.Code => [0, 1, 2, 3].map(work);
  const stepped = (from: number, steps: w.Code, step: number): w.Code =>
    w.add(w.get(from), w.multiply(steps, w.get(step)));
  const terms = [0, VECTOR_BYTES, 2 * VECTOR_BYTES, 3 * VECTOR_BYTES].map((offset) => [
    w.set(FACTOR, w.loadVector(w.get(AT_LEFT), offset)),
    four((i) => {
      const products = w.multiplyPairs(w.get(FACTOR), w.loadVector(w.get(AT_RIGHT + i), offset));
      return w.set(SUM + i, w.addIntegers(w.get(SUM + i), products));
    }),
  ]);
  const stride = w.constant(terms.length * VECTOR_BYTES);
  /** Adds up the lanes of two sums that these lists name. */
  const fold = (first: number, second: number, ...lanes: number[][]): w.Code => {
    const [one, other] = lanes.map((picked) => w.pick(w.get(first), w.get(second), picked));
    return w.set(first, w.addIntegers(one, other));
  };
  const floatAt = (from: number, index: w.Code): w.Code =>
    w.add(w.get(from), w.multiply(index, w.constant(FLOAT_BYTES)));
  const row = [
    w.set(END, w.add(w.setAndGet(AT_LEFT, stepped(LEFT, w.get(ROW), LEFT_STEP)), w.get(SIZE))),
    four((i) => [
      w.set(AT_RIGHT + i, stepped(RIGHT, w.add(w.get(COLUMN), w.constant(i)), RIGHT_STEP)),
      w.set(SUM + i, w.spread(0)),
    ]),
    w.repeat(w.less(w.get(AT_LEFT), w.get(END)), [
      terms,
      w.advance(AT_LEFT, stride),
      four((i) => w.advance(AT_RIGHT + i, stride)),
    ]),
    [SUM, SUM + 2].map((first) => fold(first, first + 1, [0, 4, 1, 5], [2, 6, 3, 7])),
    fold(SUM, SUM + 2, [0, 1, 4, 5], [2, 3, 6, 7]),
    w.storeVector(
      floatAt(TO, stepped(COLUMN, w.get(ROW), COLUMNS)),
      0,
      w.plus(w.times(w.toFloats(w.get(SUM)), w.loadSpread(w.get(UNIT))), w.loadVector(floatAt(START, w.get(COLUMN)))),
    ),
  ];
  const body = [w.count(COLUMN, w.get(COLUMNS), 4, w.count(ROW, w.get(ROWS), 1, row)), DONE];
  return { name: 'multiply', parameters: COLUMN, variables: FACTOR - COLUMN, vectors: 5, body };
}

/** It needs the vector variable `spare` and the next. */
export function squash(x: w.Code, spare: number): w.Code {
  const [near, square] = [spare, spare + 1].map(w.get);
  return [
    w.set(spare, w.least(w.most(x, w.spread(-3)), w.spread(3))),
    w.set(spare + 1, w.times(near, near)),
    w.over(w.times(near, w.plus(w.spread(27), square)), w.plus(w.spread(27), w.times(w.spread(9), square))),
  ];
}

export function remember(memory: number): w.Routine {
  const [GATES, BEFORE, CELLS, OUTPUT, AT, SPARE, CELL] = [0, 1, 2, 3, 4, 5, 7];
  const size = memory * FLOAT_BYTES;
  const [admit, keep, show, news] = [0, 1, 2, 3].map((gate) => w.loadVector(sum(GATES, AT), gate * size));
  const half = w.spread(0.5);
  const opening = w.storeVector(sum(GATES, AT), 0, w.plus(half, w.times(half, squash(w.times(half, admit), SPARE))));
  const cells = [
    w.storeVector(sum(GATES, AT), 3 * size, squash(news, SPARE)),
    w.set(CELL, w.plus(w.times(admit, news), w.times(keep, w.loadVector(sum(BEFORE, AT))))),
    w.storeVector(sum(CELLS, AT), 0, w.get(CELL)),
    w.storeVector(sum(OUTPUT, AT), 0, w.times(show, squash(w.get(CELL), SPARE))),
  ];
  const body = [
    w.count(AT, w.constant(3 * size), VECTOR_BYTES, opening),
    w.count(AT, w.constant(size), VECTOR_BYTES, cells),
    DONE,
  ];
  return { name: 'remember', parameters: AT, variables: 1, vectors: 3, body };
}

function round(): w.Routine {
  const [TO, FROM, SCALE, SIZE, AT] = [0, 1, 2, 3, 4];
  const [low, high] = [0, VECTOR_BYTES].map((offset) =>
    w.toIntegers(w.times(w.loadVector(w.add(sum(FROM, AT), w.get(AT)), offset), w.loadSpread(w.get(SCALE)))),
  );
  const body = [w.count(AT, w.get(SIZE), VECTOR_BYTES, w.storeVector(sum(TO, AT), 0, w.narrow(low, high))), DONE];
  return { name: 'round', parameters: AT, variables: 1, body };
}

/** Adds vectors with this operator. */
export function add(operator: typeof w.plus): w.Routine {
  const [TO, FROM, SIZE, AT] = [0, 1, 2, 3];
  const added = operator(w.loadVector(sum(TO, AT)), w.loadVector(sum(FROM, AT)));
  const body = [w.count(AT, w.get(SIZE), VECTOR_BYTES, w.storeVector(sum(TO, AT), 0, added)), DONE];
  return { name: 'add', parameters: AT, variables: 1, body };
}

function addRow(word: number): w.Routine {
  const [to, from] = [0, 1].map(w.get);
  const steps = Array.from({ length: (word * SHORT_BYTES) / VECTOR_BYTES }, (_, i) => {
    const at = i * VECTOR_BYTES;
    return w.storeVector(to, at, w.addShorts(w.loadVector(to, at), w.loadWidened(from, at / SHORT_BYTES)));
  });
  return { name: 'addRow', parameters: 2, variables: 0, body: [steps, DONE] };
}

export function kernelCode({ word, memory }: Shape, bytes: number): Uint8Array<ArrayBuffer> {
  return w.assemble([multiply(), remember(memory), round(), add(w.addShorts), addRow(word)], bytes);
}
