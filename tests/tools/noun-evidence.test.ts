import { expect, test } from 'vitest';
import { loadLanguage } from '../../src/cli/load.ts';
import { nounsIn } from '../../src/tools/dictionary/noun-evidence.ts';
import { occurrencesIn } from '../../src/tools/dictionary/occurrences.ts';
import { tablesOf } from '../../src/wordformation/tables.ts';

const { morphology, source } = loadLanguage({ grammar: 'de' });

function attested(...lines: string[]) {
  const nouns = nounsIn(occurrencesIn(lines, morphology), morphology, tablesOf(source)());
  return nouns
    .filter(({ listed, determined }) => !listed && determined >= 1)
    .map(({ lemma, gender, cut }) => `${lemma.slice(0, cut)}|${lemma.slice(cut)} ${gender}`);
}

test('the determiners choose among the genders of the last part', () => {
  const lines = ['Hier ist das Zitronenband.', 'Wir nehmen das rote Zitronenband.', 'Es fehlt dem Zitronenband.'];
  expect(attested(...lines, 'Er mag Zitronenband.')).toEqual(['Zitronen|band Neut']);
});

test('a word that is rare, or never follows a determiner, is not attested', () => {
  expect(attested('Hier ist das Zitronenband.')).toEqual([]);
  expect(attested(...Array(5).fill('Wir fragen Zitronenband.'))).toEqual([]);
});
