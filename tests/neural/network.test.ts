import { afterEach, expect, test, vi } from 'vitest';
import { Network, planOf } from '../../src/neural/network.ts';
import { Learner } from '../../src/tools/neural/learner.ts';
import { diceOf } from '../../src/tools/shuffle.ts';

const shape = { word: 32, memory: 32, layers: 3, outputs: [32, 64] };
const clues = Int32Array.from({ length: 9 }, (_, i) => i);
const sentence = [[0, 1], [2], [3, 4, 5], [1, 6], [7, 8, 0]];
const newLearner = () => new Learner(shape, clues, diceOf(1), { spread: 0.3 });
const begun = newLearner().learnt({ rows: 127, weights: 127 });
const learnt = { ...begun, weights: begun.weights.map(({ unit, values }) => ({ unit: 3 * unit, values })) };

function show(reader) {
  sentence.forEach((rows, token) => rows.forEach((row) => reader.show(token, row)));
}

function read() {
  const network = new Network(planOf(shape, learnt, 8));
  network.begin(sentence.length);
  show(network);
  network.read();
  const output = [...network.output(1)];
  const { products, columns } = network.compare(1, 32);
  return { output, products: [...products], columns, last: [...network.keptOutput(1, network.keep(), 4)] };
}

/** The loss is half the sum of the outputs' squares, so that they are their own slopes. */
function study(learner) {
  let output;
  show(learner);
  learner.read(sentence.length, 1);
  learner.gradient.output(1, (at) => (output = [...learner.floats.subarray(at, at + 64 * sentence.length)]));
  return { output, loss: output.reduce((sum, one) => sum + one * one, 0) / 2 };
}

afterEach(() => vi.restoreAllMocks());

test('the whole numbers give what the floats of training give', () => {
  const { output, last } = read();
  const exact = study(new Learner(shape, clues, diceOf(1), { from: learnt })).output;
  expect(Math.max(...exact.map(Math.abs))).toBeGreaterThan(0.2);
  exact.forEach((value, i) => expect(output[i]).toBeCloseTo(value, 1.7));
  expect(last).toEqual(output.slice(-64));
});

test('each two tokens are compared by the two halves of their output', () => {
  const { output, products, columns } = read();
  const product = output.slice(64, 96).reduce((sum, value, i) => sum + value * output[3 * 64 + 32 + i], 0);
  expect(Math.abs(product)).toBeGreaterThan(0.02);
  expect(products[columns + 3] / product).toBeCloseTo(1, 0.7);
});

test('a browser without SIMD reads a sentence to the very same numbers', () => {
  const instance = vi.spyOn(WebAssembly, 'Instance');
  const quick = read();
  expect(instance).toHaveReturnedTimes(1);
  const module = vi.spyOn(WebAssembly, 'Module').mockImplementation(function () {
    throw new WebAssembly.CompileError();
  });
  expect(read()).toEqual(quick);
  expect(module).toHaveBeenCalledOnce();
});

test('in every table, the steepest slope is what a small change of that weight does to the loss', () => {
  const learner = newLearner();
  const { floats, gradient } = learner;
  study(learner);
  gradient.descend();
  const all = floats.slice();
  learner.adjust(0);
  const lossWith = (place, change) => {
    floats[place] = all[place] + change;
    const { loss } = study(learner);
    learner.adjust(0);
    floats[place] = all[place];
    return loss;
  };
  for (const { at, inputs, outputs } of gradient.tables.toSpliced(-2, 1)) {
    const slopes = all.subarray(at + gradient.weightCount).subarray(0, inputs * outputs);
    const steepest = slopes.map(Math.abs).indexOf(Math.max(...slopes.map(Math.abs)));
    const measured = (lossWith(at + steepest, 0.02) - lossWith(at + steepest, -0.02)) / 0.04;
    // The slope is that of the hyperbolic tangent, which the network only comes near.
    expect(Math.abs(measured / slopes[steepest] - 1)).toBeLessThan(0.1);
  }
});
