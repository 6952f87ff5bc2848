import { expect, test } from 'vitest';
import { adviceOn } from '../../src/app/exercise-player/advice.ts';
import { ADVICE_FILE, readAdvice } from '../../src/exercises/advice.ts';
import { TASKS } from '../../src/exercises/exercise.ts';
import { offersOf } from '../../src/exercises/labels.ts';
import { german, made } from './made.ts';

const advice = readAdvice(german.source.files);

test.each(TASKS)('the advice for %s is on labels of that task, in both languages', (task) => {
  const offered = offersOf(german, task).map(({ name }) => name);
  for (const [name, { de, en }] of advice[task]) {
    expect(offered).toContain(name);
    expect([de, en], name).not.toContain('');
  }
});

test("the player has the advice of the exercise's grammar, unless the label brings its own", () => {
  const exercise = made('cases', 'Er hilft dem Kind.');
  const dative = exercise.labels.find(({ name }) => name === 'dative');
  expect(adviceOn(exercise, dative)).toBe('Its question is: Wem?');
  expect(adviceOn(exercise, { ...dative, about: { de: 'Eigen', en: 'Own' } })).toBe('Own');
  expect(adviceOn({ ...exercise, lang: 'nl' }, dative)).toBe('');
});

test.each([
  ['[cases]\n  de: Wem?', /advice.txt:2:3: Advice stands below its label/],
  ['[cases]\ndative Wem?', /advice.txt:2:1: Expected a label alone/],
])('a fault in the file is named with its place', (text, message) => {
  expect(() => readAdvice({ [ADVICE_FILE]: text })).toThrow(message);
});
