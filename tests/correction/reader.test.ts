import { describe, expect, test, vi } from 'vitest';
import { loadLanguage } from '../../src/cli/load.ts';
import { proofreaderOf } from '../../src/correction/proofreader.ts';
import { differences, labelsOf } from '../../src/correction/reader/alignment.ts';
import { matricesOf, plainMatrices } from '../../src/correction/reader/matrices.ts';
import { Reader } from '../../src/correction/reader/reader.ts';
import { decodeLearnt, encodeLearnt } from '../../src/correction/reader/stored.ts';
import { inventoryOf, lessonOf } from '../../src/tools/correction/reader/lessons.ts';
import { Mistakes } from '../../src/tools/correction/reader/mistakes.ts';
import { Pupil } from '../../src/tools/correction/reader/pupil.ts';
import { Words } from '../../src/tools/correction/reader/words.ts';
import { diceOf } from '../../src/tools/shuffle.ts';

const german = loadLanguage({ grammar: 'de' });
const { lexis } = proofreaderOf(german)!.search;
const stored = german.source.binaries['reader.bin'];
const forms = (text: string) => text.split(' ');
const wordings = (written: string, meant = written) => ({ written: forms(written), meant: forms(meant) });

describe('matrices', () => {
  test.each([
    ['WebAssembly', matricesOf],
    ['plain', plainMatrices],
  ])('%s: the product is added to the sum, with the left one read by its steps', (_, make) => {
    const { floats, multiply } = make(300);
    const [sum, left, right] = [0, 128, 140];
    floats.fill(1, 0, 128).set([1, 2, 3, 4], left);
    for (let column = 0; column < 64; column++) [floats[right + column], floats[right + 64 + column]] = [column, 100];
    multiply(sum, left, right, 2, 2, 64, 1, 2);
    expect([floats[0], floats[63], floats[64], floats[127]]).toEqual([301, 364, 401, 527]);
  });

  test('a browser without SIMD reads a sentence to the same numbers', () => {
    const read = () => new Reader(decodeLearnt(stored), lexis).read(forms('Heute ich sehe der Mond .')).doubts;
    const instance = vi.spyOn(WebAssembly, 'Instance');
    const quick = read();
    expect(instance).toHaveReturnedTimes(1);
    instance.mockRestore();
    const module = vi.spyOn(WebAssembly, 'Module').mockImplementation(function () {
      throw new WebAssembly.CompileError();
    });
    expect(read()).toEqual(quick);
    expect(module).toHaveBeenCalledOnce();
    module.mockRestore();
  });
});

test.each([
  ['Ich sehe der Mond .', 'Ich sehe den Mond .', ['2 =den']],
  ['ein kleine Hund', 'ein kleiner Hund', ['1 -r']],
  ['Heute ich gehe .', 'Heute gehe ich .', ['1 moved', '2 moved']],
  ['weil er ist sehr müde .', 'weil er sehr müde ist .', ['2 moved', '5 moved']],
  ['Er lacht weil es schneit', 'Er lacht , weil es schneit', ['2 =,']],
  ['Er will zu gehen', 'Er will gehen', ['2 dropped']],
  ['ein hund', 'ein Hund', ['1 recased']],
])('from "%s" to "%s" the labels are %j', (written, meant, labels) => {
  const found = differences(forms(written), forms(meant), (form) => lexis.isVerb(form));
  expect(found.map((one) => `${one.at} ${labelsOf(one)[0]}`)).toEqual(labels);
});

describe('the stored reader', () => {
  test('is written as it was read', () => {
    expect(Buffer.compare(encodeLearnt(decodeLearnt(stored)), stored)).toBe(0);
  });

  test.each([
    ['cut off', stored.subarray(0, 500_000)],
    ['cut off in its contents', stored.subarray(0, 30)],
    ['of a later version', Uint8Array.from(stored, (byte, at) => (at === 3 ? 2 : byte))],
  ])('is refused when it is %s', (_, bytes) => {
    expect(() => decodeLearnt(bytes)).toThrow('The data for corrections are damaged');
  });
});

describe('training', () => {
  const words = new Words(lexis);

  test('puts into other sentences the mistakes that learners made with a word', () => {
    const learners = Array(50).fill(wordings('Ich weiß , das er lacht .', 'Ich weiß , dass er lacht .'));
    const mistakes = new Mistakes(words, learners, diceOf(1));
    const made = Array.from({ length: 100 }, () => mistakes.written(forms('Sie hofft , dass es schneit .')).join(' '));
    expect(made).toContain('Sie hofft , das es schneit .');
    expect(made).toContain('Sie hofft , dass es schneit .');
  });

  test('teaches an agreement that spans the sentence, and the reader finds it in what was stored', () => {
    const sample = [
      wordings('weil er dort heute lacht'),
      wordings('weil du dort heute lacht', 'weil du dort heute lachst'),
      wordings('weil wir dort heute lacht', 'weil wir dort heute lachen'),
    ];
    const inventory = inventoryOf(words, sample);
    const pupil = new Pupil(inventory, diceOf(1));
    const lessons = sample.map((one) => lessonOf(words, inventory, one));
    for (let step = 0; step < 300; step++) pupil.study(lessons, 0.002);
    const reader = new Reader(decodeLearnt(encodeLearnt(pupil.learnt)), lexis);
    const advice = sample.map(({ written }) => reader.read(written).advice('own', 4, Math.log(0.8))[0]?.label);
    expect(advice).toEqual([undefined, '-st', '-en']);
  });
});
