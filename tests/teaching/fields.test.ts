import { expect, test } from 'vitest';
import { columnsOf, rowsOf, wordsOf } from '../../src/app/fields/rows.ts';
import { loadLanguage } from '../../src/cli/load.ts';
import { toConllu } from '../../src/formats/conllu.ts';
import { clausesOf } from '../../src/trees/fields.ts';
import { inFields } from './fields.ts';

const german = loadLanguage({ grammar: 'de' });
const best = (sentence: string) => german.parse(sentence).analyses[0];

test.each([
  ['Ich kenne den Mann, der dort steht.', 'VF(Ich) LK(kenne) MF(den Mann) NF(LK(der) MF(dort) RK(steht))'],
  [
    'Ich habe den Mann, der dort steht, gesehen.',
    'VF(Ich) LK(habe) MF(den Mann LK(der) MF(dort) RK(steht)) RK(gesehen)',
  ],
  [
    'Aber wenn es regnet, dann bleiben wir zu Hause.',
    'KOORD(Aber) LV(LK(wenn) MF(es) RK(regnet)) VF(dann) LK(bleiben) MF(wir zu Hause)',
  ],
  [
    'Wir haben gegessen, getrunken und gelacht.',
    'VF(Wir) LK(haben) RK(gegessen) | RK(getrunken) | KOORD(und) RK(gelacht)',
  ],
  ['Gelesen hat sie das Buch nicht.', 'VF(RK(Gelesen)) LK(hat) MF(sie das Buch nicht)'],
  ['Er kommt, ohne dass wir ihn rufen.', 'VF(Er) LK(kommt) NF(LK(ohne dass) MF(wir ihn) RK(rufen))'],
  ['Sie sah ihn verzückt an.', 'VF(Sie) LK(sah) MF(ihn verzückt) RK(an)'],
])('%s', (sentence, fields) => {
  expect(inFields(german.topology, best(sentence))).toBe(fields);
});

// Without these rules the sentences fall into pieces, whatever else the grammar learns to parse.
const broken = loadLanguage({
  grammar: 'de',
  disable: ['VPwNPfront', 'SUBCLwSCONJ', 'SUBCLwMAINCL', 'VPfinaltoMAINCL'],
});

test.each([
  ['Der Mann hat das Buch gelesen.', 'VF(Der Mann) LK(hat) MF(das Buch) RK(gelesen)'],
  ['Ich kaufe ein Auto.', 'VF(Ich) LK(kaufe) MF(ein Auto)'],
  [
    'Heute weiß ich, dass er das Buch gelesen hat.',
    'VF(Heute) LK(weiß) MF(ich) | LK(dass) MF(er das Buch) RK(gelesen hat)',
  ],
  ['das Buch auf dem Tisch', 'das Buch auf dem Tisch'],
])('the pieces of "%s" get fields', (sentence, fields) => {
  const { status, analyses } = broken.parse(sentence);
  expect([status, inFields(german.topology, analyses[0])]).toEqual(['fitted', fields]);
});

test('CoNLL-U has the outermost field first, and none for a mark between fields', () => {
  const parse = german.parse('Er sagt, dass er kommt.');
  const lines = toConllu(german, parse, parse.analyses[0]).match(/^\d.*/gm)!;
  const fields = lines.map((line) => /Field=([A-Z-]+)/.exec(line)?.[1] ?? '_');
  expect(fields.join(' ')).toBe('VF LK _ NF-LK NF-MF NF-RK _');
});

test('the table gives a nested clause its own row, and cuts a long one short in the row above', () => {
  const analysis = best('Und er sagt, dass der alte Zug heute sehr spät abfährt.');
  const rows = rowsOf(clausesOf(german.topology, analysis));
  expect(rows.map(({ path, opens }) => [path.join(), opens])).toEqual([
    ['', false],
    ['NF', true],
  ]);
  expect(columnsOf(german.topology, rows).join(' ')).toBe('KOORD VF LK MF RK NF');
  expect(wordsOf(rows[0].cells.get('NF')!).map((word) => analysis.words[word].form)).toEqual(['dass', 'abfährt']);
});
