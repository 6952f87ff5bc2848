import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { manifestOf, pageOf } from '../../src/app/exercise-maker/scorm/files.ts';
import { gather } from '../../src/app/exercise-results/gathering.ts';
import { toCsv } from '../../src/exercises/csv.ts';
import { type Exercise, LIMITS, marksOf, TASKS } from '../../src/exercises/exercise.ts';
import { attempt } from '../../src/exercises/formats.ts';
import { type Progress, scoreOf, standingsOf } from '../../src/exercises/progress.ts';
import { tally } from '../../src/exercises/tally.ts';
import { pack } from '../../src/strings/packed.ts';
import { formats, made, marks } from './made.ts';

const SENTENCES = [
  'Nach dem Essen räumt Tim sein Zimmer auf.',
  'Die Kinder freuen sich auf die langen Ferien.',
  'Weil es regnet, bleiben wir heute im Haus.',
  'Der Hund, der immer bellt, jagt unsere Katze.',
  'Meine Tante schickt dem Lehrer z. B. einen Brief.',
  'Im Herbst fliegen viele Vögel in den Süden.',
  '„Komm her“, ruft der Bauer seinem Sohn zu.',
  'Am Abend liest der Vater den Kindern ein Märchen vor.',
];
const plain = (value: unknown) => JSON.parse(JSON.stringify(value));
const troubleOf = (packed: string) => attempt(() => formats.readExercise(packed)).trouble;
const laughing = made('parts', 'Sie lacht.');
const result = (name: string, ...answers: string[]): Progress => ({
  name,
  work: [{ tries: answers.map((answer) => ({ marks: marks(laughing.items[0], answer) })) }],
});

describe('an exercise in a link', () => {
  test.each(TASKS)('of %s is read as it was written, and eight sentences make a plain QR code', (task) => {
    const exercise = {
      ...made(task, SENTENCES, task === 'rephrase' ? { labels: ['past'] } : {}),
      title: '<b>„7b“</b> 😀',
    };
    const packed = formats.writeExercise(exercise);
    const emptied = (value: Exercise) =>
      JSON.parse(
        JSON.stringify(value, (name, own) =>
          (name === 'cue' && own?.length === 0) || (name === 'optional' && !own) ? undefined : own,
        ),
      );
    expect(emptied(formats.readExercise(packed))).toEqual(emptied(exercise));
    expect(packed).toMatch(/^1\.[\w.-]{1,1350}$/);
  });

  test('that is cut or has a wrong letter never gives another exercise', () => {
    const packed = formats.writeExercise(laughing);
    for (let at = 0; at < packed.length - 1; at++) {
      expect(troubleOf(packed.slice(0, at))).toBe('damaged');
      const changed = packed.slice(0, at) + (packed[at] === 'A' ? 'B' : 'A') + packed.slice(at + 1);
      expect(attempt(() => formats.writeExercise(formats.readExercise(changed))).value ?? packed).toBe(packed);
    }
  });

  test('that is newer, too large or unsound is told apart', () => {
    const written = (items: unknown) => pack(1, JSON.stringify(['parts', 'de', [['subject', ['Subjekt']]], '', items]));
    const item = (question: unknown) => ['Sie lacht', [[question]]];
    expect(troubleOf(written([item(['0', '0'])]))).toBeUndefined();
    for (const question of [
      ['2', '0'],
      ['0', '1'],
      ['10', '0'],
      ['', '0'],
      ['0', ''],
      [0, 0],
    ]) {
      expect(troubleOf(written([item(question)]))).toBe('damaged');
    }
    expect(troubleOf(written([]))).toBe('damaged');
    expect(troubleOf(written(Array(LIMITS.sentences + 1).fill(item(['0', '0']))))).toBe('damaged');
    expect(troubleOf(pack(2, '[]'))).toBe('newer');
    expect(troubleOf(pack(1, ' '.repeat(1_000_001)))).toBe('large');
  });
});

describe('progress', () => {
  test('is refused for another exercise', () => {
    const packed = formats.writeProgress(laughing, result('Ada', 'Sie=subject'));
    expect(plain(formats.readProgress(laughing, packed))).toEqual(result('Ada', 'Sie=subject'));
    expect(attempt(() => formats.readProgress(made('parts', ['Sie lacht.', 'Er weint.']), packed)).trouble).toBe(
      'damaged',
    );
  });

  test('fits the 4096 characters of SCORM with its score, however much was written', () => {
    const one = made('rephrase', 'Sie lacht.', { labels: ['past'] });
    const exercise = { ...one, items: Array(LIMITS.sentences).fill(one.items[0]) };
    const noise = (seed: string) =>
      Array.from({ length: 6 }, (_, at) =>
        createHash('sha512')
          .update(seed + at)
          .digest('base64'),
      ).join('');
    const answer = (seed: string, kind: 'right' | 'verbs') => ({
      marks: [],
      text: noise(seed),
      judgement: { kind, details: [] },
    });
    const work = exercise.items.map((_, at) => ({
      tries: [answer(`a${at}`, 'verbs'), answer(`b${at}`, at % 2 ? 'right' : 'verbs')],
    }));
    work[0].tries.pop();
    const packed = formats.writeProgressWithin(exercise, { name: '', work }, 4096);
    expect(packed.length).toBeLessThanOrEqual(4096);
    const resumed = formats.readProgress(exercise, packed);
    expect(scoreOf(standingsOf(exercise, resumed))).toBe(25);
    expect(plain(resumed.work[0])).toEqual(work[0]);
  });
});

describe('version 1', () => {
  const stored = JSON.parse(readFileSync('tests/exercises/version-1.json', 'utf8'));

  test.each(TASKS)('of %s and its result still open whole', (task) => {
    const { x, r, exercise, progress, score } = stored.exercises[task];
    const read = formats.readExercise(x);
    expect(plain(read)).toEqual(exercise);
    expect(plain(formats.readProgress(read, r))).toEqual(progress);
    expect(scoreOf(standingsOf(read, formats.readProgress(read, r)))).toBe(score);
  });

  test("of a teacher's revisions still opens", () => {
    expect(formats.readRevisions(stored.key)).toEqual(stored.revisions);
  });

  test('has the phrases that it was packed with', () => {
    const phrases = readFileSync('src/app/exercise-player/phrases-1.txt', 'utf8').replace(/\r?\n/g, '');
    expect(createHash('sha256').update(phrases).digest('hex')).toBe(stored.phrases);
  });
});

describe("a class's results", () => {
  const x = formats.writeExercise(laughing);
  const results = [
    result('Ada', 'Sie=dative | lacht=predicate', 'Sie=subject | lacht=predicate'),
    result('Bo', 'Sie=accusative'),
    result('Cem'),
  ];
  const [ada, bo, cem] = results.map(
    (one) => `http://localhost/#view=results&x=${x}&r=${formats.writeProgress(laughing, one)}&v=1`,
  );

  test('are found in any text, and each refusal has its reason', () => {
    const other = ada.replace(x, formats.writeExercise({ ...laughing, title: 'Other' }));
    const text = `Hallo #1!\n<${ada}>, ${bo.replaceAll('&', '&amp;')}${cem} ${ada}\n${other}\n${bo.slice(0, -12)}`;
    const { results, refusals } = gather(formats, { x: undefined, results: [] }, text);
    expect(results.map((packed) => formats.readProgress(laughing, packed).name)).toEqual(['Ada', 'Bo', 'Cem']);
    expect(refusals).toEqual([
      { link: 4, why: 'twice' },
      { link: 5, why: 'other' },
      { link: 6, why: 'damaged' },
    ]);
  });

  test('count the first tries of those who answered', () => {
    expect(tally(laughing, results).map(({ wrong, answered }) => [[...wrong.keys()], answered])).toEqual([
      [[0, 1], 2],
      [[1], 2],
    ]);
    const right = { name: '', work: [{ tries: [{ marks: marksOf(laughing.items[0].keys[0]) }] }] };
    expect(tally(laughing, [right]).map(({ wrong }) => wrong.size)).toEqual([0, 0]);
  });
});

describe('text stays text', () => {
  test('in a CSV file', () => {
    const rows = [['=1+1', ' +x', '-x', '@x', '\tx', 'a;"ä"\nb', 7]];
    expect(toCsv(rows, ';')).toBe(`\uFEFF"'=1+1";"' +x";"'-x";"'@x";"'\tx";"a;""ä""\nb";7\r\n`);
  });

  test('in the manifest and the page of a package', () => {
    const title = '</title><b a="1">&\u0001';
    for (const file of [manifestOf(title, 'a', []), pageOf(title, 'de', [])]) {
      expect(file).toContain('<title>&#60;/title&#62;&#60;b a=&#34;1&#34;&#62;&#38; </title>');
    }
  });
});
