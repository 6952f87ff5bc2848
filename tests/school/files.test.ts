import { expect, test } from 'vitest';
import { loadLanguage } from '../../src/cli/load.ts';
import { WRITERS } from '../../src/formats/writers.ts';
import { Language } from '../../src/language.ts';
import { check } from '../../src/workbench/check.ts';
import { german } from './written.ts';

function edited(file: string, from: string, to: string): Language {
  const { files, binaries } = german.source;
  expect(files[file]).toContain(from);
  return new Language({ binaries, files: { ...files, [file]: files[file].replace(from, to) } });
}

test.each([
  ['school/parts.txt', 'dative        : role=DatObject', 'dativ : role=DatObject', 'Did you mean dative'],
  ['school/parts.txt', 'sibling.is=announcing', 'sister.is=announcing', '"sister" is none of host'],
  ['school/parts.txt', 'class=Copula', 'class=Kopula', '"Kopula" is no word class'],
  ['school/parts.txt', 'adverb      : top=AVP', 'adverb : host.is=shading', 'only use tests above it'],
  ['school/clauses.txt', 'governs  : role=', 'governs : finite.Vform role=', 'asks for the test "governs"'],
  ['school/adverbials.txt', 'in=Reason', 'in=Reasons', 'has no list "Reasons"'],
  ['school/words.txt', 'verb          prefix', 'verb prefixe', 'no "prefixe" under [word classes]'],
  ['school/terms.txt', 'Subjekt | subject', 'Subjekt', 'A term reads'],
])('a fault in %s is named with its place: %s', (file, from, to, message) => {
  const { errors } = check(edited(file, from, to));
  expect(errors).toEqual([expect.objectContaining({ file, message: expect.stringContaining(message) })]);
});

test('an edit of the tables changes the parts', () => {
  const language = edited('school/adverbials.txt', 'conditional : Prep=bei in=', 'temporal : Prep=bei in=');
  expect(language.parse('Bei Regen schläft er.').analyses[0].clauses![0].parts[0].kind).toBe('temporal');
});

test('a grammar without school terms has no clauses, and says why it cannot print them', () => {
  const dutch = loadLanguage({ grammar: 'nl' });
  const parse = dutch.parse('Jan houdt op.');
  expect(parse.analyses[0]).not.toHaveProperty('clauses');
  expect(() => WRITERS.school.write(dutch, parse, 1)).toThrow('no school terms');
});

test('JSON has the clauses, and the school format their names', () => {
  const parse = german.parse('Der alte Baum ist gefällt worden, weil er krank war.');
  expect(JSON.parse(WRITERS.json.write(german, parse, 1) as string).analyses[0].clauses).toHaveLength(2);
  expect((WRITERS.school.write(german, parse, 1) as string).split('\n').slice(2, 15)).toEqual([
    'Hauptsatz, Aussagesatz · Perfekt, Indikativ, Passiv',
    '  Subjekt                Der alte Baum',
    '    Adjektivattribut     alte',
    '  Prädikat               ist gefällt worden',
    '  Adverbial des Grundes  weil er krank war',
    '',
    '    Nebensatz, Kausalsatz, Adverbialsatz · Präteritum, Indikativ, Aktiv',
    '      Konjunktion  weil',
    '      Subjekt      er',
    '      Prädikativ   krank',
    '      Prädikat     war',
    '',
    'Der      bestimmter Artikel  Nominativ Singular Maskulinum',
  ]);
});
