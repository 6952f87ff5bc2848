// `Arithmetic` in WebAssembly. tests/neural/network.test.ts holds it to the results of the plain one.
import { BLOCK } from './arithmetic.ts';
import type { Shape } from './shape.ts';
import * as w from './wasm.ts';

const { FLOAT_BYTES, VECTOR_BYTES, SHORT_BYTES } = w;
const PAIR_BYTES = 2 * SHORT_BYTES;
const BLOCK_BYTES = BLOCK * PAIR_BYTES;
const DONE = w.constant(0);
const sum = (first: number, second: number): w.Code => w.add(w.get(first), w.get(second));

/** A block of columns at a time, which stays in the nearest cache for all rows. Two rows share what is loaded of it. */
function multiply(): w.Routine {
  const [TO, START, UNIT, LEFT, LEFT_STEP, ROWS, SIZE, RIGHT, WIDTH] = [0, 1, 2, 3, 4, 5, 6, 7, 8];
  const [COLUMN, ROW, AT_LEFT, END, AT, WEIGHTS, FACTOR, SUM] = [9, 10, 11, 12, 13, 14, 15, 17];
  const vectors = BLOCK_BYTES / VECTOR_BYTES;
  const each = (count: number, work: (index: number) => w.Code): w.Code =>
    Array.from({ length: count }, (_, index) => work(index));
  const sumOf = (row: number, vector: number): number => SUM + row * vectors + vector;
  const accumulate = (rows: number, pair: number): w.Code => [
    each(rows, (row) =>
      w.set(FACTOR + row, w.loadSpread(row > 0 ? sum(AT_LEFT, LEFT_STEP) : w.get(AT_LEFT), pair * PAIR_BYTES)),
    ),
    each(vectors, (vector) => [
      w.set(WEIGHTS, w.loadVector(w.get(AT), pair * BLOCK_BYTES + vector * VECTOR_BYTES)),
      each(rows, (row) => {
        const products = w.multiplyPairs(w.get(FACTOR + row), w.get(WEIGHTS));
        return w.set(sumOf(row, vector), w.addIntegers(w.get(sumOf(row, vector)), products));
      }),
    ]),
  ];
  const store = (row: number): w.Code => [
    w.set(END, w.add(sum(TO, COLUMN), w.multiply(w.get(ROW), w.get(WIDTH)))),
    each(vectors, (vector) => {
      const scaled = w.times(w.toFloats(w.get(sumOf(row, vector))), w.loadSpread(w.get(UNIT)));
      const offset = vector * VECTOR_BYTES;
      return w.storeVector(w.get(END), offset, w.plus(scaled, w.loadVector(sum(START, COLUMN), offset)));
    }),
    w.advance(ROW, w.constant(1)),
  ];
  // V8 loads all of a loop's vectors first, so with more of them it would run out of registers.
  const next = (rows: number, pairs: number): w.Code => [
    w.set(END, w.add(w.setAndGet(AT_LEFT, w.add(w.get(LEFT), w.multiply(w.get(ROW), w.get(LEFT_STEP)))), w.get(SIZE))),
    w.set(AT, w.get(RIGHT)),
    each(rows * vectors, (own) => w.set(SUM + own, w.spread(0))),
    w.repeat(w.less(w.get(AT_LEFT), w.get(END)), [
      each(pairs, (pair) => accumulate(rows, pair)),
      w.advance(AT_LEFT, w.constant(pairs * PAIR_BYTES)),
      w.advance(AT, w.constant(pairs * BLOCK_BYTES)),
    ]),
    each(rows, store),
  ];
  const block = [
    w.set(ROW, w.constant(0)),
    w.repeat(w.less(w.add(w.get(ROW), w.constant(1)), w.get(ROWS)), next(2, 1)),
    w.when(w.less(w.get(ROW), w.get(ROWS)), next(1, 2)),
    w.set(RIGHT, w.get(AT)),
  ];
  const body = [w.count(COLUMN, w.get(WIDTH), BLOCK_BYTES, block), DONE];
  return { name: 'multiply', parameters: COLUMN, variables: WEIGHTS - COLUMN, vectors: 3 + 2 * vectors, body };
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
