import { describe, expect, test } from 'vitest';
import { readGrammar } from '../../src/cli/folder.ts';
import { bracketsOf } from '../../src/drawing/sentence-bracket.ts';
import { problemsOf } from '../../src/errors/errors.ts';
import { Language } from '../../src/language.ts';
import { Topology } from '../../src/trees/topology.ts';
import { inFields } from '../teaching/fields.ts';

const source = readGrammar('de');
const FILE = source.files['fields.txt'];
const german = new Language(source);
const topologyOf = (text: string) => new Topology({ 'fields.txt': text }, () => german.glossary);
const best = (sentence: string) => german.parse(sentence).analyses[0];

// Without these rules the sentences fall into pieces, whatever else the grammar learns to parse.
const broken = new Language(source, { disable: ['VPwNPfront', 'SUBCLwSCONJ', 'SUBCLwMAINCL', 'VPfinaltoMAINCL'] });
const inPieces = broken.parse('Der Mann hat das Buch gelesen.').analyses[0];

describe('the file decides', () => {
  test('where a clause at the end stands', () => {
    const analysis = best('Ich kenne den, der schläft.');
    expect(inFields(german.topology, analysis)).toBe('VF(Ich) LK(kenne) MF(den) NF(LK(der) RK(schläft))');
    const without = topologyOf(FILE.replace(/^NF : field=MF.*/m, ''));
    expect(inFields(without, analysis)).toBe('VF(Ich) LK(kenne) MF(den LK(der) RK(schläft))');
  });

  test('the guesses', () => {
    const changed = topologyOf(FILE.replace('[loose phrases]', '$&\nLV : category=DET next.lemma=haben'));
    expect(inFields(changed, inPieces)).toBe('LV(Der Mann) LK(hat) MF(das Buch) RK(gelesen)');
  });

  test('the bracket', () => {
    const changed = topologyOf(FILE.replace(/^LK RK$/m, 'VF RK'));
    expect(bracketsOf(changed, best('Hans fährt heute ab.'))).toEqual([{ left: [0], right: [3] }]);
  });
});

test('a grammar without the file has the fields of its rules, with no bracket and no guesses', () => {
  const files = Object.fromEntries(Object.entries(source.files).filter(([path]) => path !== 'fields.txt'));
  const { topology } = new Language({ ...source, files });
  const analysis = best('Hans fährt heute ab.');
  expect(inFields(topology, analysis)).toBe('VF(Hans) LK(fährt) MF(heute) RK(ab)');
  expect(inFields(topology, best('Er kommt, er geht.'))).toBe('VF(Er) LK(kommt) | VF(er) LK(geht)');
  expect(bracketsOf(topology, analysis)).toEqual([]);
  expect(inFields(topology, inPieces)).toBe('Der Mann LK(hat) MF(das Buch) RK(gelesen)');
});

test.each([
  ['[guesses]', '3:1', 'Expected one of the headings'],
  ['VF', '3:1', 'VF is listed twice'],
  ['[usual]\nVF MV', '4:4', 'There is no field MV in [order]. Did you mean MF?'],
  ['[bracket]\nLK', '4:1', 'Expected two fields'],
  ['[bracket]\nRK LK', '4:1', 'the left one and the right one'],
  ['[loose phrases]\nXY : single', '4:1', 'There is no field XY'],
  ['[loose phrases]\nMF single', '4:4', 'Expected a colon'],
  ['[loose phrases]\nMF : singel', '4:6', 'Did you mean single?'],
  ['[loose phrases]\nMF : single before.field=KL', '4:13', 'Did you mean LK?'],
  ['[loose phrases]\nMF : after.field=LK', '4:6', 'Before a dot stands one of'],
  ['[loose phrases]\nMF : field=', '4:6', 'Expected Flag, Name=Value'],
  ['[corrections]\nMF : is=open', '4:6', 'Expected a name from [tests]'],
  ['[tests]\nopen : is=open', '4:1', 'only use tests above it'],
  ['[tests]\ndependant : single', '4:1', 'Did you mean dependent?'],
])('%j is refused at %s', (text, place, message) => {
  const [problem] = problemsOf(() => topologyOf(`[order]\nVF LK MF RK\n${text}`));
  expect(`${problem.file}:${problem.line}:${problem.column}`).toBe(`fields.txt:${place}`);
  expect(problem.message).toContain(message);
});
