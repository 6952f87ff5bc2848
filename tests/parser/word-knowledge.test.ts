import { describe, expect, test } from 'vitest';
import { readGrammar } from '../../src/cli/folder.ts';
import { Language } from '../../src/language.ts';
import { Associations } from '../../src/parser/ranking/associations.ts';
import { featureOf } from '../../src/parser/ranking/features.ts';
import { Senses } from '../../src/parser/ranking/senses.ts';
import { hashText } from '../../src/strings/hash.ts';
import { associate } from '../../src/tools/training/association.ts';
import { linksOf } from '../../src/tools/training/links.ts';

const source = readGrammar('de');
const german = new Language(source);

describe('senses', () => {
  const senseOf = (lemma, attributes = {}) => german.parser.templates.senses.of({ lemma, attributes });

  test.each([
    ['Dackel', {}, 'animal'],
    ['Zwergdackel', {}, 'animal'],
    ['Mietwohnung', {}, 'building'],
    ['Vereinfachung', {}, 'abstract'],
    ['hinauslaufen', {}, 'moving'],
    ['Küster', { Human: [] }, 'person'],
    ['Mannschaft', { Human: [] }, 'group'],
    ['Quart', {}, undefined],
  ])('%s %j is %s', (lemma, attributes, sense) => expect(senseOf(lemma, attributes)).toBe(sense));

  test.each([
    ['[animal]\nHund\n[thing]\nStuhl Hund', 'senses.txt:4:7: Hund is already listed under [animal]'],
    ['Hund', 'senses.txt:1:1: A word stands under the heading'],
  ])('%j is refused', (text, message) => expect(() => new Senses({ 'ranking/senses.txt': text })).toThrow(message));
});

test('a prefix counts as its whole verb', () => {
  const lattice = german.morphology.lattice(german.tokenizer.tokenize('Sie ruft an der Ecke den Arzt an.'));
  const last = german.parser.prepare(lattice).leaves.filter(({ arc }) => arc.token === 7);
  expect(new Set(last.map(({ lexeme }) => lexeme))).toEqual(new Set(['an', 'anrufen'].map((lemma) => hashText(lemma))));
});

describe('associations', () => {
  const withFeatures = (text) => new Language({ ...source, files: { ...source.files, 'ranking/features.txt': text } });
  const language = withFeatures('counted AccObject\ncount role / head.lexeme / mod.lexeme');
  const { templates } = language.parser.templates.count;
  const linkOf = (verb, object) => linksOf(language, `Ich ${verb} den ${object}.`)[0];
  const times = (count, link) => Array.from({ length: count }, () => link);
  const links = [...times(20, linkOf('trinke', 'Saft')), ...times(40, linkOf('lese', 'Brief'))];
  const levelIn = (associations, verb, object) => associations.level(featureOf(templates[0], linkOf(verb, object)));

  test('say what comes together, what never does, and nothing of the rest', () => {
    const found = Associations.decode(Uint8Array.from(associate(templates, links, 100).encode()), 'file').associations;
    expect(levelIn(found, 'trinke', 'Saft')).toBeGreaterThan(0);
    expect(levelIn(found, 'trinke', 'Brief')).toBeLessThan(0);
    expect(levelIn(found, 'trinke', 'Tee')).toBe(0);
  });

  test('are cut down to those with the most evidence', () => {
    const found = associate(templates, links, 2);
    expect(levelIn(found, 'lese', 'Saft')).toBeLessThan(0);
    expect(levelIn(found, 'lese', 'Brief')).toBe(0);
  });

  test('are not counted in a sentence with an error', () =>
    expect(linksOf(language, 'Ich trinkt den Saft.')).toEqual([]));

  test.each([
    ['count role head.lexeme', 'count GIVEN / ONE / OTHER'],
    ['counted Subjekt', 'There is no role Subjekt'],
    ['join Vptc Sepfix', 'Name the flag of a loose prefix'],
  ])('the line "%s" is refused', (line, message) => expect(() => withFeatures(line)).toThrow(message));
});
