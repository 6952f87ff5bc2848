import { expect, test } from 'vitest';
import { rephrase } from '../../src/rephrase/rephrase.ts';
import { readLessons } from '../../src/source/lessons.ts';
import { german, written } from '../school/written.ts';

const examples = readLessons(german.source.files)
  .flatMap(({ name, examples }) => examples.map((example, index) => ({ name: `${name}.${index + 1}`, ...example })))
  .filter(({ parameters }) => parameters.mode === 'school');

const EXPECTED: Record<string, string[]> = {
  'parts.1': ['statement: [subject Der Junge] [predicate schenkt] [dative seiner Oma] [accusative einen Blumenstrauß]'],
  'parts.2': [
    'statement: [subject Tim] [predicate räumt … auf] [temporal am Montag] [accusative sein Zimmer]',
    'statement: [temporal Am Montag] [predicate räumt … auf] [subject Tim] [accusative sein Zimmer]',
  ],
  'parts.3': ['statement: [subject Der alte Hund des Försters] [predicate bellt] [modal laut]'],
  'parts.4': [
    'statement: [causal Wegen des Regens] [predicate spielen] [subject die Kinder] [temporal heute] [modal leise] [local im Keller]',
  ],
  'parts.5': [
    'statement: [subject Lena] [predicate wartet] [prepositional auf den Bus]',
    'statement: [subject Lena] [predicate wartet] [local auf dem Bahnsteig]',
  ],
  'parts.6': [
    'statement: [subject Mein Onkel] [predicate ist] [predicative ein guter Koch]',
    'statement: [subject Mein Onkel] [predicate kennt] [accusative einen guten Koch]',
  ],
  'clauses.1': [
    'statement: [subject Wir] [predicate bleiben] [local zu Hause]',
    'statement: [subject es] [predicate regnet]',
    'statement: [subject Wir] [predicate bleiben] [local zu Hause] [causal weil es regnet]',
    '>causal: [subject es] [predicate regnet]',
  ],
  'clauses.2': [
    'statement: [conditional Wenn die Sonne scheint] [predicate gehen … schwimmen] [subject wir]',
    '>conditional: [subject die Sonne] [predicate scheint]',
  ],
  'clauses.3': [
    'statement: [subject Das Mädchen, das neben mir sitzt] [predicate kommt] [local aus Wien]',
    '>relative: [subject das] [local neben mir] [predicate sitzt]',
  ],
  'clauses.4': [
    'statement: [subject Ich] [predicate weiß] [accusative dass du morgen kommst]',
    '>accusative: [subject du] [temporal morgen] [predicate kommst]',
    'statement: [subject Ich] [predicate weiß] [accusative wann du kommst]',
    '>indirect-question: [temporal wann] [subject du] [predicate kommst]',
  ],
  'clauses.5': [
    'statement: [subject Paul] [predicate spart] [final damit er ein Fahrrad kaufen kann]',
    '>final: [subject er] [accusative ein Fahrrad] [predicate kaufen kann]',
    'statement: [subject Paul] [predicate spart] [final um ein Fahrrad zu kaufen]',
    '>infinitive: [accusative ein Fahrrad] [predicate zu kaufen]',
  ],
  'clauses.6': [
    'statement: [subject Mia] [predicate erzählt] [accusative dass sie den Hund gefunden hat, der gestern weggelaufen ist]',
    '>accusative perfect: [subject sie] [accusative den Hund] [predicate gefunden hat]',
    '>>relative perfect: [subject der] [temporal gestern] [predicate weggelaufen ist]',
  ],
  'voice-and-mood.1': [
    'statement: [subject Der Hund] [predicate beißt] [accusative den Briefträger]',
    'statement passive: [subject Der Briefträger] [predicate wird … gebissen] [prepositional von dem Hund]',
  ],
  'voice-and-mood.2': [
    'statement: [subject Die Ärztin] [predicate hilft] [dative dem Kind]',
    'statement passive: [dative Dem Kind] [predicate wird … geholfen] [prepositional von der Ärztin]',
  ],
  'voice-and-mood.3': [
    'statement passive: [subject Die Tür] [predicate wird geöffnet]',
    'statement state-passive: [subject Die Tür] [predicate ist geöffnet]',
  ],
  'voice-and-mood.4': [
    'statement passive: [subject Das Dach] [predicate wird repariert]',
    'statement perfect passive: [subject Das Dach] [predicate ist repariert worden]',
  ],
  'voice-and-mood.5': [
    'statement: [subject Er] [predicate hat] [accusative keine Zeit]',
    'statement subjunctive1: [subject Er] [predicate habe] [accusative keine Zeit]',
  ],
  'voice-and-mood.6': [
    'statement: [subject Ich] [predicate komme … mit] [modal gern]',
    'statement past subjunctive2: [subject Ich] [predicate käme … mit] [modal gern]',
  ],
  'voice-and-mood.7': [
    'statement future subjunctive2: [conditional Wenn ich Zeit hätte] [predicate würde … besuchen] [subject ich] [accusative dich]',
    '>conditional past subjunctive2: [subject ich] [accusative Zeit] [predicate hätte]',
    'statement pluperfect subjunctive2: [conditional Wenn ich Zeit gehabt hätte] [predicate hätte … besucht] [subject ich] [accusative dich]',
    '>conditional pluperfect subjunctive2: [subject ich] [accusative Zeit] [predicate gehabt hätte]',
  ],
};

/** Each clause of an example's sentences: its kind, its tense, mood and voice where they are not the plain ones, its parts. */
function described(sentence: string): string[] {
  const parse = german.parse(sentence);
  const [{ clauses, errors }] = parse.analyses;
  expect([parse.status, errors]).toEqual(['complete', []]);
  return clauses!.map(({ depth, kind, tense, mood, voice, parts }) => {
    const form = [tense, mood, voice].filter((value) => value && !['present', 'indicative', 'active'].includes(value));
    return `${'>'.repeat(depth)}${[kind, ...form].join(' ')}: ${written(parse, parts)}`;
  });
}

test.each(examples)('$name is divided as its note says', ({ name, parameters: { s, b, as }, note }) => {
  const sentences = [s, as ? rephrase(german, german.parse(s), as).text! : b].filter((text) => text !== undefined);
  expect(sentences.flatMap(described)).toEqual(EXPECTED[name]);
  expect(Object.values(note)).not.toContain('');
});
