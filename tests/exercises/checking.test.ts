import { describe, expect, test } from 'vitest';
import { check } from '../../src/exercises/check.ts';
import { type Exercise, marksOf, TASKS } from '../../src/exercises/exercise.ts';
import { scoreOf, standingOf } from '../../src/exercises/progress.ts';
import { judge } from '../../src/exercises/rewriting.ts';
import { quote } from '../../src/exercises/words.ts';
import { german, made, marks } from './made.ts';

function faults(exercise: Exercise, answer: string): string[] {
  const [item] = exercise.items;
  return check(exercise, item, marks(item, answer)).faults.map(
    ({ kind, question, marks }) => `${kind} ${quote(item.words, (question ?? marks[0]).tokens)}`,
  );
}

describe('marked parts', () => {
  const exercise = made('parts', 'Heute hat Tim sein Zimmer nicht aufgeräumt.');
  const REST = 'Heute=adverbial | Tim=subject | sein Zimmer=accusative';

  test.each([
    [`${REST} | hat aufgeräumt=predicate`, []],
    [`${REST} | hat=predicate | aufgeräumt=predicate`, []],
    [`${REST} | hat nicht aufgeräumt=predicate`, []],
    [`${REST} | hat aufgeräumt=predicate | nicht=adverbial`, []],
    [`${REST} | hat=predicate`, ['extent hat … aufgeräumt']],
    [`${REST} | hat=predicate | aufgeräumt=predicative`, ['label hat … aufgeräumt']],
    [REST, ['missing hat … aufgeräumt']],
    ['Heute=adverbial | hat aufgeräumt=predicate | Tim sein Zimmer=subject', ['extent Tim', 'extent sein Zimmer']],
    [
      'Heute=adverbial | hat aufgeräumt=predicate | Tim=subject | sein=accusative | Zimmer=accusative',
      ['extent sein Zimmer'],
    ],
  ])('%s', (answer, expected) => expect(faults(exercise, answer)).toEqual(expected));

  test('a part of an unknown kind must stay unmarked', () => {
    const few = made('parts', 'Tim malt ein Bild.', { labels: ['subject', 'predicate'] });
    expect(faults(few, 'Tim=subject | malt=predicate')).toEqual([]);
    expect(faults(few, 'Tim=subject | malt=predicate | ein Bild=subject')).toEqual(['stray ein Bild']);
  });

  test('a name that is true but not exact is told apart', () => {
    expect(faults(made('parts', 'Heute regnet es.', { labels: ['adverbial', 'temporal'] }), 'Heute=adverbial')).toEqual(
      ['near Heute'],
    );
  });

  test('either of two keys counts, and a mixture does not', () => {
    const [item] = made('parts', 'Tim sieht Anna.').items;
    const patch = { gone: [], added: marks(item, 'Tim=accusative | Anna=subject') };
    const both = made('parts', 'Tim sieht Anna.', { revision: { also: [patch] } });
    expect(faults(both, 'Tim=subject | sieht=predicate | Anna=accusative')).toEqual([]);
    expect(faults(both, 'Tim=accusative | sieht=predicate | Anna=subject')).toEqual([]);
    expect(faults(both, 'Tim=subject | sieht=predicate | Anna=subject')).toHaveLength(1);
  });
});

test('a field needs all of its words, however they were put there', () => {
  const exercise = made('fields', 'Heute liest sie ein Buch.');
  expect(faults(exercise, 'Heute=VF | liest=LK | sie=MF | ein Buch=MF')).toEqual([]);
  expect(faults(exercise, 'Heute=VF | liest=LK | sie=MF')).toEqual(['missing sie ein Buch']);
  expect(faults(exercise, 'Heute liest=VF | sie ein Buch=MF')).toEqual(['label liest']);
});

test('tense, mood and voice are checked each by itself', () => {
  expect(faults(made('tenses', 'Sie lachte.'), 'lachte=past | lachte=passive')).toEqual([
    'missing lachte',
    'label lachte',
  ]);
});

test('an optional comma is right either way', () => {
  const exercise = made('commas', 'Er lacht, weil sie singt.');
  expect(faults(exercise, 'lacht=,')).toEqual([]);
  expect(faults(exercise, 'weil=,')).toEqual(['missing lacht', 'stray weil']);
  for (const sentence of ['Er kocht und sie liest.', 'Er kocht, und sie liest.']) {
    expect(['', 'kocht=,'].flatMap((answer) => faults(made('commas', sentence), answer))).toEqual([]);
  }
});

test.each(TASKS.filter((task) => task !== 'rephrase'))('the key of %s is right, and no answer is not', (task) => {
  const exercise = made(task, 'Der Hund, der oft bellt, hat sich gestern nicht über den Knochen gefreut.');
  const [item] = exercise.items;
  expect([marksOf(item.keys[0]), []].map((answer) => check(exercise, item, answer).share)).toEqual([1, 0]);
});

test('what only the second try gets right counts half', () => {
  const exercise = made('parts', 'Sie lacht.');
  const [item] = exercise.items;
  const [right, half] = ['Sie=subject | lacht=predicate', 'Sie=subject'].map((one) => ({ marks: marks(item, one) }));
  const standings = [[], [half], [right], [half, right], [half, half]].map((tries) =>
    standingOf(exercise, item, { tries }),
  );
  expect(standings.map(({ state, points }) => `${state} ${points}`)).toEqual([
    'open 0',
    'again 50',
    'right 100',
    'mended 75',
    'shown 50',
  ]);
  expect(scoreOf(standings)).toBe(55);
});

describe('a rewritten sentence', () => {
  const CINEMA = 'Wir gehen heute ins Kino.';
  const judged = (form: string, sentence: string, answer: string) =>
    judge(german, made('rephrase', sentence, { labels: [form] }).items[0], answer);

  test.each([
    ['perfect', CINEMA, 'Wir sind heute ins Kino gegangen', 'right'],
    ['perfect', CINEMA, 'Heute sind wir in das Kino gegangen.', 'right'],
    ['perfect', CINEMA, 'Ins Kino sind wir heute gegangen.', 'right'],
    ['perfect', 'Tim liest das Buch.', 'Das Buch hat Tim gelesen.', 'right'],
    ['perfect', 'Weil es schneit, bleiben wir im Haus.', 'Wir sind im Haus geblieben, weil es geschneit hat.', 'right'],
    ['passive', 'Der Hund beißt den Mann.', 'Vom Hund wird der Mann gebissen.', 'right'],
    ['subordinate', 'Er kauft heute das Buch.', '…, dass er das Buch heute kauft.', 'right'],
    ['perfect', 'Der Wal ist ein Säugetier.', 'Ein Säugetier ist der Wal gewesen.', 'right'],
    ['past', 'Es gibt eine Feuerwehr.', 'Eine Feuerwehr gab es.', 'right'],
    ['perfect', CINEMA, CINEMA, 'unchanged'],
    ['perfect', CINEMA, 'Heute wir sind ins Kino gegangen.', 'finding'],
    ['perfect', CINEMA, 'Wir sind heute ins Kino gegeht.', 'finding'],
    ['perfect', CINEMA, 'Wir gingen heute ins Kino.', 'form'],
    ['perfect', CINEMA, 'Wir sind heute ins Kino gelaufen.', 'verbs'],
    ['perfect', CINEMA, 'Wir sind ins Kino gegangen.', 'missing'],
    ['perfect', CINEMA, 'Wir sind heute nicht ins Kino gegangen.', 'extra'],
    ['perfect', CINEMA, 'Sind wir heute ins Kino gegangen.', 'order'],
    ['question', 'Er kauft heute ein Buch.', 'Heute kauft er ein Buch?', 'order'],
    ['passive', 'Der Hund beißt den Mann.', 'Der Hund wird vom Mann gebissen.', 'swapped'],
    ['active', 'Die Maus wird von der Katze gejagt.', 'Die Maus jagt die Katze.', 'swapped'],
  ])('%s of %s: %s is %s', (form, sentence, answer, kind) => {
    expect(judged(form, sentence, answer).kind).toBe(kind);
  });

  test('with a wrong form gets its finding', () => {
    const [{ de, en }] = judged('perfect', CINEMA, 'Wir haben heute ins Kino gegangen.').details;
    expect([de, en]).toEqual([expect.stringContaining('mit „sein“'), expect.stringContaining('with “sein”')]);
  });

  test('is right if the key has it, whatever the grammar says', () => {
    expect(judge(german, { words: ['Ja'], texts: ['Blorf der der zwickte.'] }, 'Blorf der  der zwickte').kind).toBe(
      'right',
    );
  });

  test.each(['?!', 'ja '.repeat(301), 'a'.repeat(300)])('that is nonsense is wrong (%#)', (answer) => {
    expect(judged('perfect', CINEMA, answer).kind).not.toBe('right');
  });
});
