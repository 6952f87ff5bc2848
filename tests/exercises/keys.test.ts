import { describe, expect, test } from 'vitest';
import { patchOf } from '../../src/exercises/compose.ts';
import { draftOf } from '../../src/exercises/draft.ts';
import { marksOf, type Task } from '../../src/exercises/exercise.ts';
import { offersOf } from '../../src/exercises/labels.ts';
import { punctuated } from '../../src/exercises/words.ts';
import { drafted, german, keyOf, made, marks } from './made.ts';

const ROOM = 'Am Montag räumt Tim sein Zimmer auf.';

describe('the key', () => {
  test.each<[Task, string, string]>([
    ['parts', ROOM, 'Am Montag=adverbial | räumt … auf=predicate | Tim=subject | sein Zimmer=accusative'],
    ['parts', 'Weil es regnet, lesen wir.', 'Weil es regnet=adverbial | lesen=predicate | wir=subject'],
    [
      'classes',
      'Der Hund schläft heute im Korb.',
      'Der=article | Hund=noun | schläft=verb | heute=adverb | im=preposition | Korb=noun',
    ],
    [
      'cases',
      'Er gibt dem kleinen Kind im Garten den Ball.',
      'Er=nominative | dem kleinen Kind=dative | im Garten=dative | den Ball=accusative',
    ],
    ['cases', 'Der Hund des Försters wohnt in Berlin.', 'Der Hund=nominative | des Försters=genitive'],
    [
      'fields',
      'Tim hat das Zimmer aufgeräumt, weil Oma kommt.',
      'Tim=VF | hat=LK | das Zimmer=MF | aufgeräumt=RK | weil Oma kommt=NF',
    ],
    ['clauses', 'Der Hund, der oft bellt, schläft.', 'Der Hund … schläft=main | der oft bellt=subordinate'],
    ['clauses', 'Sie liest und er kocht.', 'Sie liest=main | er kocht=main'],
    ['tenses', 'Die Tür wurde geöffnet.', 'wurde geöffnet=past | wurde geöffnet=indicative | wurde geöffnet=passive'],
    ['tenses', 'Ich wäre gern gekommen.', 'wäre … gekommen=subjunctive2 | wäre … gekommen=active'],
    ['commas', 'Der Hund, der bellt, schläft und die Katze spielt.', 'Hund=, | bellt=, | schläft=,?'],
  ])('of %s: %s', (task, sentence, key) => {
    expect(keyOf(made(task, sentence).items[0])).toBe(key);
  });

  test('has the question and the Umstellprobe of each part', () => {
    expect(made('parts', ROOM).items[0].keys[0].at(-1)).toMatchObject({
      ask: 'Was räumt Tim am Montag auf?',
      moved: ['', 'Sein Zimmer', ' räumt Tim am Montag auf.'],
    });
  });

  test('of commas hides them, but not the one in a number', () => {
    const [{ words, keys }] = made('commas', '„Komm“, sagte sie, weil es 2,50 Euro kostet.').items;
    expect(words.join('')).toBe('„Komm“ sagte sie weil es 2,50 Euro kostet.');
    expect(punctuated(words, keys[0])).toBe('„Komm“, sagte sie, weil es 2,50 Euro kostet.');
  });

  test('of a rewriting leaves out what has the form already', () => {
    const { items } = made('rephrase', ['Sie lacht.', 'Sie hat geweint.'], { labels: ['perfect'] });
    expect(items.map(({ texts }) => texts)).toEqual([['Sie hat gelacht.']]);
  });

  test('follows a pin', () => {
    const sentence = 'Die Katze sieht die Maus.';
    const [item] = made('parts', sentence, { pins: ['die Maus=subject'] }).items;
    expect(keyOf(item)).toBe('Die Katze=accusative | sieht=predicate | die Maus=subject');
  });

  test('says why a teacher should look at it', () => {
    const concerns = ['Der Hund bellt.', 'Die Hunde bellt.', 'Bellt Hund der und und.'].map(
      (one) => drafted('parts', one).concern,
    );
    expect(concerns).toEqual([undefined, 'error', 'pieces']);
    const parse = german.parse('Die Katze sieht die Maus.', { analyses: 10 });
    const tied = { ...parse, analyses: parse.analyses.map((analysis) => ({ ...analysis, score: 0 })) };
    expect(draftOf(german, tied, tied.analyses[0], 'parts').concern).toBe('ambiguous');
    expect(draftOf(german, tied, tied.analyses[0], 'commas').concern).toBeUndefined();
  });

  test('is refused for a sentence that is too long', () => {
    expect(() => drafted('parts', 'ja '.repeat(79))).toThrow('the limit is 78');
  });
});

describe('the labels that the class knows', () => {
  test('decide what is asked', () => {
    expect(keyOf(made('parts', ROOM, { labels: ['subject', 'predicate'] }).items[0])).toBe(
      'räumt … auf=predicate | Tim=subject',
    );
    expect(made('parts', ROOM, { labels: ['dative'] }).items).toEqual([]);
    expect(keyOf(made('tenses', ROOM, { labels: ['present', 'past', 'active'] }).items[0])).toBe('räumt … auf=present');
  });

  test('ask for the most exact name', () => {
    const [question] = made('parts', ROOM, { labels: ['adverbial', 'temporal'] }).items[0].keys[0];
    expect(question).toMatchObject({ labels: ['temporal'], near: ['adverbial'] });
    const labels = ['main', 'subordinate', 'accusative'];
    expect(keyOf(made('clauses', 'Sie hofft darauf, dass er kommt.', { labels }).items[0])).toContain(
      'dass er kommt=accusative',
    );
  });

  test('are offered once each', () => {
    const titles = offersOf(german, 'clauses').map(({ title }) => title.de);
    expect(titles).toContain('Objektsatz');
    expect(new Set(titles).size).toBe(titles.length);
  });
});

describe("a teacher's revision", () => {
  function revised(task: Task, sentence: string, answer: string, as: 'key' | 'also', labels?: string[]) {
    const [item] = made(task, sentence).items;
    const patch = patchOf(marksOf(item.keys[0]), marks(item, answer));
    return made(task, sentence, { labels, revision: as === 'key' ? { key: patch } : { also: [patch] } }).items[0];
  }
  const OTHER = 'Am Montag=prepositional | räumt auf=predicate | Tim=subject | sein Zimmer=accusative';

  test('changes the key, and drops the question of the old label', () => {
    const [changed, , kept] = revised('parts', ROOM, OTHER, 'key').keys[0];
    expect([changed.labels, changed.ask, changed.moved?.[1]]).toEqual([['prepositional'], undefined, 'Am Montag']);
    expect(kept.ask).toMatch(/^Wer /);
  });

  test('allows a second label', () => {
    expect(keyOf(revised('parts', ROOM, OTHER, 'also'))).toMatch(/^Am Montag=adverbial\/prepositional \| /);
  });

  test('allows a second division as a whole', () => {
    const swapped = 'Am Montag=adverbial | räumt auf=predicate | Tim=accusative | sein Zimmer=subject';
    const item = revised('parts', ROOM, swapped, 'also');
    expect([keyOf(item), keyOf(item, 1)].map((key) => /Tim=\S+/.exec(key)?.[0])).toEqual([
      'Tim=subject',
      'Tim=accusative',
    ]);
  });

  test('makes a comma optional', () => {
    expect(keyOf(revised('commas', 'Er lacht, weil sie singt.', 'weil=,', 'also'))).toBe('lacht=,? | weil=,?');
  });

  test('outlasts a change of the labels', () => {
    const item = revised('parts', ROOM, 'Am Montag=adverbial | räumt auf=predicate | Tim=dative', 'key', [
      'temporal',
      'dative',
      'accusative',
    ]);
    expect(keyOf(item)).toBe('Am Montag=temporal | Tim=dative');
  });
});
