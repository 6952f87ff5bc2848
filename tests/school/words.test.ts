import { expect, test } from 'vitest';
import { universal } from '../../src/universal/sentence.ts';
import { german } from './written.ts';

function described(sentence: string, form: string): string {
  const parse = german.parse(sentence);
  const [analysis] = parse.analyses;
  const { terms, words } = german.school!;
  const all = words.describe(analysis, universal(german, parse, analysis).words);
  expect(all).not.toContain(undefined);
  const word = all[analysis.words.findIndex((one) => one.form === form)]!;
  const names = [terms['word classes'][word.class], ...word.form.map((value) => terms['word forms'][value])];
  return `${word.lemma}: ${names.map(({ name }) => name.de).join(' ')}`;
}

test.each([
  ['Tim räumt auf.', 'auf', 'aufräumen: Verbzusatz'],
  ['Tim räumt auf.', 'räumt', 'aufräumen: Vollverb 3. Person Singular Präsens'],
  ['Er hilft der Frau.', 'Frau', 'Frau: Nomen Dativ Singular Femininum'],
  ['Er hilft den alten Frauen.', 'alten', 'alt: Adjektiv Dativ Plural'],
  ['Wir müssen gehen.', 'müssen', 'müssen: Modalverb 1. Person Plural Präsens'],
  ['Sie kann Englisch.', 'kann', 'können: Modalverb 3. Person Singular Präsens'],
  ['Ich mag dich.', 'mag', 'mögen: Vollverb 1. Person Singular Präsens'],
  ['Du hättest gelacht.', 'hättest', 'haben: Hilfsverb 2. Person Singular Konjunktiv II'],
  ['Du hättest gelacht.', 'gelacht', 'lachen: Vollverb Partizip II'],
  ['Du hast Zeit.', 'hast', 'haben: Vollverb 2. Person Singular Präsens'],
  ['Er wird müde.', 'wird', 'werden: Kopulaverb 3. Person Singular Präsens'],
  ['Kommen Sie mit!', 'Kommen', 'mitkommen: Vollverb Höflichkeitsform Imperativ'],
  ['Sie läuft schneller als er.', 'schneller', 'schnell: Adjektiv Komparativ'],
  ['Sie läuft schneller als er.', 'als', 'als: Konjunktion'],
  ['Das Kind, das lacht, spielt.', 'das', 'der: Relativpronomen Nominativ Singular Neutrum'],
  ['Er fährt zum SPD-Parteitag.', 'SPD-Parteitag', 'SPD-Parteitag: Nomen Dativ Singular Maskulinum'],
])('%s %s', (sentence, form, expected) => expect(described(sentence, form)).toBe(expected));
