import { describe, expect, test } from 'vitest';
import { loadLanguage } from '../../src/cli/load.ts';
import { proofreaderOf } from '../../src/correction/proofreader.ts';
import { differences, labelsOf } from '../../src/correction/reader/alignment.ts';
import { Reader } from '../../src/correction/reader/reader.ts';
import { decodeReader, encodeReader } from '../../src/correction/reader/stored.ts';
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
    expect(Buffer.compare(encodeReader(decodeReader(stored)), stored)).toBe(0);
  });

  test.each([
    ['cut off', stored.subarray(0, 500_000)],
    ['cut off in its contents', stored.subarray(0, 30)],
    ['of a later version', Uint8Array.from(stored, (byte, at) => (at === 3 ? 2 : byte))],
  ])('is refused when it is %s', (_, bytes) => {
    expect(() => decodeReader(bytes)).toThrow('The data for corrections are damaged');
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
    const reader = new Reader(decodeReader(encodeReader(pupil.learnt)), lexis);
    const advice = sample.map(({ written }) => reader.read(written).advice('own', 4, Math.log(0.8))[0]?.label);
    expect(advice).toEqual([undefined, '-st', '-en']);
  });
});
