import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { loadLanguage } from '../../src/cli/load.ts';
import { parseChecked } from '../../src/correction/checked.ts';
import { commasOf } from '../../src/correction/commas.ts';
import { searchOf } from '../../src/correction/proofreader.ts';
import { correctText, linesIn } from '../../src/correction/text.ts';
import { toConllu } from '../../src/formats/conllu.ts';
import { Language } from '../../src/language.ts';

const german = loadLanguage({ grammar: 'de' });
const linesOf = (file: string) =>
  readFileSync(new URL(file, import.meta.url), 'utf8')
    .split('\n')
    .filter((line) => line !== '' && !line.startsWith('#'));
const findingsOf = (text: string) => correctText(german, text).findings;

describe('repairs', () => {
  const cases = linesOf('corrections.tsv')
    .slice(1)
    .map((line) => line.split('\t'));
  test.each(cases)('%s → %s', (sentence, result) => {
    expect(correctText(german, sentence).text).toBe(result);
    expect(findingsOf(result)).toEqual([]);
  });

  test.each([
    ['Der Katze schlafen auf das Sofa.', 'Die Katze schläft auf dem Sofa.'],
    ['Wir stellen die Stühle neben der Tür.', 'Wir stellen die Stühle neben die Tür.'],
    [
      'Die Katze schläft jeden Nachmittag auf das weiche Kissen neben der Heizung.',
      'Die Katze schläft jeden Nachmittag auf dem weichen Kissen neben der Heizung.',
    ],
    ['Der Ball rollt unter das Auto.', 'Der Ball rollt unter das Auto.'],
    ['Ich krank.', 'Ich bin krank.'],
  ])('that need the verb or each other: %s → %s', (sentence, result) => {
    expect(correctText(german, sentence).text).toBe(result);
  });

  test.each([
    'Die Idee stammt von meiner Schwester.',
    'Der Brief wird in den Umschlag gesteckt.',
    'Die Gäste gelangen auf einem schmalen Pfad zur Hütte.',
    'Vasco da Gama segelte nach Indien.',
    'Die Antillen liegen in der Karibik.',
    'Das Kosovo hat keine Küste.',
  ])('are not made in "%s"', (sentence) => {
    expect(parseChecked(german, sentence).analyses[0].errors).toEqual([]);
    expect(findingsOf(sentence)).toEqual([]);
  });

  test('leave all else as it was typed, and give their places in the text', () => {
    const text = '  Hans  kommt.\r\n\r\n„Ich fahre mit  den Bus“,\tsagt er.  ';
    const { text: repaired, findings } = correctText(german, text);
    expect(repaired).toBe(text.replace('den', 'dem'));
    expect(findings.map(({ start, end }) => text.slice(start, end))).toEqual(['mit  den Bus']);
  });

  test('pass over a sentence that is past a limit', () => {
    const text = `${'a'.repeat(500)}\nIch fahre mit den Bus.`;
    const { text: repaired, refused } = correctText(german, text, linesIn(text));
    expect(repaired).toBe(text.replace('den', 'dem'));
    expect(refused).toMatchObject([{ start: 0, end: 500 }]);
  });

  test.each([
    ['Ich fahre mit den Bus.', 'mit verlangt den Dativ: mit dem Bus.'],
    ['Ich habe ein Hund.', 'haben verlangt hier den Akkusativ: einen Hund.'],
    ['Ich habe ein Katze.', 'Katze ist feminin: eine Katze.'],
    ['Ich habe das Buch gelest.', 'Das Partizip von lesen heißt gelesen.'],
    ['Er lacht weil es schneit.', 'Ein Komma trennt den Nebensatz mit weil ab: lacht, weil.'],
    ['Ich warte für den Bus.', 'warten steht mit auf und dem Akkusativ: auf den Bus.'],
    ['Das Buch liegt auf den Tisch.', 'Auf die Frage wo steht auf mit dem Dativ: auf dem Tisch.'],
  ])('name the words at hand in "%s"', (sentence, reason) => {
    expect(findingsOf(sentence).map((finding) => finding.reason.de)).toEqual([reason]);
  });

  test('have a label and a reason in both languages', () => {
    const { kinds, diagnoses, doubts, commas } = searchOf(german)!.catalogue;
    const lines = [...[...Object.values(diagnoses).flat(), ...doubts].filter(({ kind }) => kind), ...commas];
    const wordings = [...[...kinds.values()].map(({ label }) => label), ...lines.map(({ reason }) => reason)];
    expect(wordings.filter(({ de, en }) => !de || !en)).toEqual([]);
  });
});

describe('a checked parse', () => {
  const conllu = (sentence: string) => {
    const parse = parseChecked(german, sentence);
    return toConllu(german, parse, parse.analyses[0]);
  };

  test('has a misformed word under its true lemma, as an error', () => {
    expect(conllu('Sie hat mir gehelft.')).toMatch(/# errors = Misformed\(4\)\n[^]*\tgehelft\thelfen\tVERB\tVVPP\t/);
  });

  test('keeps hints apart from errors', () => {
    expect(conllu('Ich habe ein hund.')).toContain('# errors = CaseAfterVerb(3,4)\n# hints = Capital(4)\n');
  });

  test('points out a word that looks wrong where it has no repair, and changes nothing', () => {
    const sentence = 'Sie hat eine Superioritäat gezeigt.';
    const [{ errors, hints }] = parseChecked(german, sentence).analyses;
    expect([errors, hints]).toMatchObject([[], [{ name: 'Doubt', words: [3] }]]);
    expect(hints![0].repair).toBeUndefined();
    expect(correctText(german, sentence)).toMatchObject({ text: sentence, findings: [] });
  });

  test.each([
    'Die Kollegen, mit denen ich seit Jahren sehr gern arbeite, raucht nicht.',
    'Ich glaube schon seit gestern, dass Anna und ihr Bruder krank ist.',
  ])('keeps the flag for agreement over a distance in "%s"', (sentence) => {
    expect(conllu(sentence)).toContain('# errors = SubjectVerb');
  });

  test('has the tree that a sentence would have with its commas', () => {
    const relations = (sentence: string) => {
      const { status, analyses } = parseChecked(german, sentence);
      const [{ words, dependencies, derivation, clauses }] = analyses;
      expect([status, derivation.to, clauses?.length]).toEqual(['complete', words.length, 2]);
      return dependencies.flatMap(({ head, relation }, i) =>
        relation === 'punct' ? [] : `${words[i].form} ${relation} ${words[head]?.form}`,
      );
    };
    expect(relations('Der Mann der dort steht ist mein Onkel.')).toEqual(
      relations('Der Mann, der dort steht, ist mein Onkel.'),
    );
  });

  test('is the plain one where nothing is found, or the grammar has no corrections', () => {
    expect(parseChecked(german, 'Hans fährt heute ab.')).toEqual(german.parse('Hans fährt heute ab.'));
    const dutch = loadLanguage({ grammar: 'nl' });
    expect(parseChecked(dutch, 'Jan belt op.')).toEqual(dutch.parse('Jan belt op.'));
    expect(() => correctText(dutch, 'Jan belt op.')).toThrow('This grammar has no corrections');
  });
});

describe('the commas of a correct sentence', () => {
  // A comma in brackets may be put or left out. After + it is not there.
  test.each([
    'Der Mann, der dort steht, ist mein Onkel.',
    'Ich lese(,) und mein Bruder spielt.',
    'Ich lese(+) und mein Bruder spielt.',
    'Ich lese ein Buch und höre Musik.',
    'Er sagt, dass er kommt, und sie freut sich.',
    'Sie hofft, den Zug zu erreichen.',
    'Er versucht(,) zu schlafen.',
    'Er versucht(+) zu schlafen.',
    'Sie scheint zu schlafen.',
    'Wir kaufen Äpfel, Birnen und Nüsse.',
  ])('%s', (marked) => {
    const parse = german.parse(marked.replace('(,)', ',').replace('(+)', ''));
    const commas = commasOf(german, parse)!;
    const written = parse.tokens.map(({ text, spaceAfter }, token) => {
      const comma = commas.find(({ after }) => after === token);
      const mark = !comma ? '' : comma.required ? ',' : comma.present ? '(,)' : '(+)';
      return (text === ',' ? '' : text) + mark + (spaceAfter ? ' ' : '');
    });
    expect(written.join('').trim()).toBe(marked);
  });
});

test.each([
  ['errors.txt', '[phrase]\nSubjectVerbb : clash', /errors\.txt:\d+.*Did you mean .?SubjectVerb/],
  ['words.txt', '[tests]\nloop : is=loop', /words\.txt:\d+.*only use tests above it/],
  ['features.txt', '[spot]\nverb : 0.lema', /features\.txt:\d+.*no fact "lema"/],
])('a fault in %s is reported with its place', (name, added, message) => {
  const { files, binaries } = german.source;
  const path = `correction/${name}`;
  const edited = Object.assign(Object.create(Language.prototype), german, {
    source: { files: { ...files, [path]: `${files[path]}\n${added}` }, binaries },
  });
  expect(() => searchOf(edited)).toThrow(message);
});
