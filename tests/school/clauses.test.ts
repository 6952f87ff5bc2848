import { expect, test } from 'vitest';
import { verbFormNames } from '../../src/school/naming.ts';
import { german } from './written.ts';

/** Each clause as its depth, kind, function, opening words and finite verb. */
function clausesOf(sentence: string): string[] {
  const [{ clauses, words }] = german.parse(sentence).analyses;
  return clauses!.map(({ depth, kind, function: name, opener = [], finite }) =>
    [depth, kind, name, ...[...opener, finite ?? []].flat().map((word) => words[word].form)]
      .filter((one) => one !== undefined)
      .join(' '),
  );
}

test.each([
  ['Wir bleiben, weil es regnet.', ['0 statement bleiben', '1 causal adverbial weil regnet']],
  ['Wir bleiben, denn es regnet.', ['0 statement bleiben', '0 statement regnet']],
  ['Auch wenn es regnet, gehen wir.', ['0 statement gehen', '1 concessive adverbial Auch wenn regnet']],
  ['Regnet es, bleiben wir hier.', ['0 statement bleiben', '1 conditional adverbial Regnet']],
  ['Als er kam, schlief ich.', ['0 statement schlief', '1 temporal adverbial Als kam']],
  ['Er tut so, als ob er schliefe.', ['0 statement tut', '1 modal adverbial als ob schliefe']],
  ['Es regnete, sodass wir blieben.', ['0 statement regnete', '1 consecutive adverbial sodass blieben']],
  ['Dass du kommst, freut mich.', ['0 statement freut', '1 subject subject Dass kommst']],
  ['Weißt du, ob er kommt?', ['0 question Weißt', '1 indirect-question accusative ob kommt']],
  ['Sag mir, mit wem du sprichst!', ['0 command Sag', '1 indirect-question accusative mit wem sprichst']],
  ['Wer liest, lernt.', ['0 statement lernt', '1 relative subject Wer liest']],
  ['Er sagt, er komme morgen.', ['0 statement sagt', '1 speech accusative komme']],
  ['Er spart, um zu reisen.', ['0 statement spart', '1 infinitive adverbial um']],
  ['Die Hoffnung, dass er kommt, bleibt.', ['0 statement bleibt', '1 attribute attribute dass kommt']],
  ['Sie steht auf und macht das Fenster zu.', ['0 statement steht', '0 statement macht']],
  ['Das Zimmer ist hell und das Bett bequem.', ['0 statement ist', '0 elliptic']],
  [
    'Ich weiß, dass er kommt und dass sie geht.',
    ['0 statement weiß', '1 accusative accusative dass kommt', '1 accusative accusative dass geht'],
  ],
  [
    'Ich glaube, dass der Mann, der dort steht, wartet.',
    ['0 statement glaube', '1 accusative accusative dass wartet', '2 relative attribute der steht'],
  ],
  ['Weil es regnet.', ['0 causal Weil regnet']],
  ['Guten Morgen!', []],
])('%s', (sentence, clauses) => expect(clausesOf(sentence)).toEqual(clauses));

test.each([
  ['Er hat das Buch lesen sollen.', 'perfect indicative active', 'Perfekt'],
  ['Er muss das Buch gelesen haben.', 'present indicative active', 'Präsens'],
  ['Er wird abgefahren sein.', 'future-perfect indicative active', 'Futur II'],
  ['Das Dach ist repariert worden.', 'perfect indicative passive', 'Perfekt Passiv'],
  ['Das Dach wird repariert werden.', 'future indicative passive', 'Futur I Passiv'],
  ['Das Dach musste repariert werden.', 'past indicative passive', 'Präteritum Passiv'],
  ['Die Tür war geöffnet.', 'past indicative state-passive', 'Präteritum Zustandspassiv'],
  ['Der Zug war abgefahren.', 'pluperfect indicative active', 'Plusquamperfekt'],
  ['Er wird Arzt.', 'present indicative active', 'Präsens'],
  ['Er gäbe es mir.', 'past subjunctive2 active', 'Konjunktiv II'],
  ['Er hätte es mir gegeben.', 'pluperfect subjunctive2 active', 'Konjunktiv II der Vergangenheit'],
  ['Er würde es mir geben.', 'future subjunctive2 active', 'Konjunktiv II mit würde'],
  ['Er sei abgefahren.', 'perfect subjunctive1 active', 'Konjunktiv I der Vergangenheit'],
  ['Er werde abfahren.', 'future subjunctive1 active', 'Futur I Konjunktiv I'],
  ['Wenn ich Zeit hätte, besuchte ich dich.', 'past subjunctive2 active', 'Konjunktiv II'],
  ['Wenn ich Zeit hatte, besuchte ich dich.', 'past indicative active', 'Präteritum'],
  ['Fahr doch ab!', 'present imperative active', 'Imperativ'],
  ['Seien Sie bitte leise!', 'present imperative active', 'Imperativ'],
])('%s is %s', (sentence, values, name) => {
  const [clause] = german.parse(sentence).analyses[0].clauses!;
  expect([clause.tense, clause.mood, clause.voice].join(' ')).toBe(values);
  expect(verbFormNames(german.school!.terms, clause, 'de', true).join(' ')).toBe(name);
});
