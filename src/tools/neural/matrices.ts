// What training computes with, in WebAssembly.
import { add, remember, squash } from '../../neural/kernel.ts';
import * as w from '../../neural/wasm.ts';

/** Places and sizes count floats. */
export interface Matrices {
  readonly floats: Float32Array;
  /**
   * Adds `left` times `right` to `sum`. `left` has `rows` times `inner` values, which lie `rowStep` and `innerStep` apart.
   * The other two lie row after row. `columns` is a multiple of 16.
   */
  multiply(
    sum: number,
    left: number,
    right: number,
    rows: number,
    inner: number,
    columns: number,
    rowStep: number,
    innerStep: number,
  ): void;
  add(to: number, from: number, size: number): void;
  remember(gates: number, before: number, cells: number, output: number): void;
  /**
   * Takes `remember` back, and leaves in the gates their slopes. The output's slopes are those `above` and those `carried`
   * from the later step, which it clears. The cells' `slopes` become those of the step before.
   */
  recall(gates: number, before: number, cells: number, above: number, carried: number, slopes: number): void;
  /** A step of Adam with weight decay, at the rate that lies at `rate`. It clears the slopes. */
  adjust(values: number, slopes: number, means: number, squares: number, rate: number, size: number): void;
  /** Rounds to multiples of the float at `unit`. */
  snap(to: number, from: number, unit: number, size: number): void;
}

const { FLOAT_BYTES, VECTOR_BYTES } = w;
/** The vectors that are summed at a time. */
const BLOCK = 4;
const DECAY = 0.02;

/** Turns some parameters from floats into bytes. */
const inBytes = (routine: w.Routine, parameters = [...Array(routine.parameters).keys()]): w.Routine => ({
  ...routine,
  body: [parameters.map((one) => w.set(one, w.multiply(w.get(one), w.constant(FLOAT_BYTES)))), routine.body],
});

function multiply(): w.Routine {
  const [SUM, LEFT, RIGHT, ROWS, INNER, COLUMNS, ROW_STEP, INNER_STEP] = [0, 1, 2, 3, 4, 5, 6, 7];
  const [COLUMN, ROW, TERM, AT_SUM, AT_LEFT, AT_RIGHT, FACTOR, FIRST_SUM] = [8, 9, 10, 11, 12, 13, 14, 15];
  const eachSum = (work: (variable: number, offset: number) => w.Code): w.Code =>
    Array.from({ length: BLOCK }, (_, i) => work(FIRST_SUM + i, i * VECTOR_BYTES));
  const term = [
    w.set(FACTOR, w.loadSpread(w.get(AT_LEFT))),
    eachSum((sum, offset) =>
      w.set(sum, w.plus(w.get(sum), w.times(w.get(FACTOR), w.loadVector(w.get(AT_RIGHT), offset)))),
    ),
    w.advance(AT_LEFT, w.get(INNER_STEP)),
    w.advance(AT_RIGHT, w.get(COLUMNS)),
  ];
  const row = [
    w.set(AT_SUM, w.add(w.add(w.get(SUM), w.get(COLUMN)), w.multiply(w.get(ROW), w.get(COLUMNS)))),
    w.set(AT_LEFT, w.add(w.get(LEFT), w.multiply(w.get(ROW), w.get(ROW_STEP)))),
    w.set(AT_RIGHT, w.add(w.get(RIGHT), w.get(COLUMN))),
    eachSum((sum, offset) => w.set(sum, w.loadVector(w.get(AT_SUM), offset))),
    w.count(TERM, w.get(INNER), 1, term),
    eachSum((sum, offset) => w.storeVector(w.get(AT_SUM), offset, w.get(sum))),
  ];
  const body = [
    w.count(COLUMN, w.get(COLUMNS), BLOCK * VECTOR_BYTES, w.count(ROW, w.get(ROWS), 1, row)),
    w.constant(0),
  ];
  const routine = { name: 'multiply', parameters: COLUMN, variables: FACTOR - COLUMN, vectors: 1 + BLOCK, body };
  return inBytes(routine, [SUM, LEFT, RIGHT, COLUMNS, ROW_STEP, INNER_STEP]);
}

/** Loads and stores at a place that a parameter gives, as far on as the variable `at` says. */
function along(
  at: number,
): [(from: number, offset?: number) => w.Code, (to: number, value: w.Code, offset?: number) => w.Code] {
  const place = (start: number): w.Code => w.add(w.get(start), w.get(at));
  return [
    (from, offset) => w.loadVector(place(from), offset),
    (to, value, offset = 0) => w.storeVector(place(to), offset, value),
  ];
}

function recall(memory: number): w.Routine {
  const [GATES, BEFORE, CELLS, ABOVE, CARRIED, SLOPES, AT] = [0, 1, 2, 3, 4, 5, 6];
  const [SPARE, SHOWN, SLOPE, CELL, FIRST_GATE] = [7, 9, 10, 11, 12];
  const [load, store] = along(AT);
  const size = memory * FLOAT_BYTES;
  const [shown, slope, cell] = [SHOWN, SLOPE, CELL].map(w.get);
  const gates = [0, 1, 2, 3].map((gate) => w.get(FIRST_GATE + gate));
  const [admit, keep, show, news] = gates;
  const opening = (gate: w.Code): w.Code => w.times(gate, w.minus(w.spread(1), gate));
  const squashing = (value: w.Code): w.Code => w.minus(w.spread(1), w.times(value, value));
  const slopes = [
    [cell, news, opening(admit)],
    [cell, load(BEFORE), opening(keep)],
    [slope, shown, opening(show)],
    [cell, admit, squashing(news)],
  ];
  const step = [
    gates.map((_, gate) => w.set(FIRST_GATE + gate, load(GATES, gate * size))),
    w.set(SHOWN, squash(load(CELLS), SPARE)),
    w.set(SLOPE, w.plus(load(ABOVE), load(CARRIED))),
    w.set(CELL, w.plus(load(SLOPES), w.times(w.times(slope, show), squashing(shown)))),
    slopes.map((factors, gate) => store(GATES, factors.reduce(w.times), gate * size)),
    store(SLOPES, w.times(cell, keep)),
    store(CARRIED, w.spread(0)),
  ];
  const body = [w.count(AT, w.constant(size), VECTOR_BYTES, step), w.constant(0)];
  return inBytes({ name: 'recall', parameters: AT, variables: 1, vectors: 9, body });
}

function adjust(): w.Routine {
  const [VALUES, SLOPES, MEANS, SQUARES, RATE, SIZE, AT] = [0, 1, 2, 3, 4, 5, 6];
  const [load, store] = along(AT);
  const approach = (place: number, goal: w.Code, share: number): w.Code =>
    store(place, w.plus(load(place), w.times(w.spread(share), w.minus(goal, load(place)))));
  // Without the small addition, what gets no slope would fade into subnormal numbers, which are very slow.
  const slope = w.plus(load(SLOPES), w.spread(1e-12));
  const change = w.plus(
    w.over(load(MEANS), w.root(w.plus(load(SQUARES), w.spread(1e-8)))),
    w.times(w.spread(DECAY), load(VALUES)),
  );
  const step = [
    approach(MEANS, slope, 0.1),
    approach(SQUARES, w.times(slope, slope), 0.01),
    store(VALUES, w.minus(load(VALUES), w.times(w.loadSpread(w.get(RATE)), change))),
    store(SLOPES, w.spread(0)),
  ];
  const body = [w.count(AT, w.get(SIZE), VECTOR_BYTES, step), w.constant(0)];
  return inBytes({ name: 'adjust', parameters: AT, variables: 1, body });
}

function snap(): w.Routine {
  const [TO, FROM, UNIT, SIZE, AT] = [0, 1, 2, 3, 4];
  const [load, store] = along(AT);
  const unit = w.loadSpread(w.get(UNIT));
  const step = store(TO, w.times(w.nearest(w.over(load(FROM), unit)), unit));
  const body = [w.count(AT, w.get(SIZE), VECTOR_BYTES, step), w.constant(0)];
  return inBytes({ name: 'snap', parameters: AT, variables: 1, body });
}

/** Room for `size` floats, for memories of this many cells. */
export function matricesOf(size: number, memory: number): Matrices {
  const routines = [multiply(), inBytes(add(w.plus)), inBytes(remember(memory)), recall(memory), adjust(), snap()];
  const made = w.instantiate<Omit<Matrices, 'floats'>>(w.assemble(routines, size * FLOAT_BYTES));
  return { ...made, floats: new Float32Array(made.buffer) };
}
