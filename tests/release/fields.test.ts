import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { frozen } from '../../src/cli/folder.ts';
import { loadLanguage } from '../../src/cli/load.ts';
import { bracketsOf } from '../../src/drawing/sentence-bracket.ts';
import { rephrase } from '../../src/rephrase/rephrase.ts';
import { scratch } from '../cli/run.ts';
import { inFields } from '../teaching/fields.ts';

const { folder } = scratch();
const { files } = frozen.read(1, 'de');
for (const [path, text] of Object.entries(files)) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), text);
}

test('a folder of the first release has no fields.txt, and keeps its bracket and its guessed fields', () => {
  expect(Object.keys(files)).not.toContain('fields.txt');
  const old = loadLanguage({ grammar: folder, disable: ['VPwNPfront', 'VPfinaltoMAINCL'] });
  const { status, analyses } = old.parse('Der Mann hat das Buch gelesen.');
  expect(status).toBe('fitted');
  expect(inFields(old.topology, analyses[0])).toBe('VF(Der Mann) LK(hat) MF(das Buch) RK(gelesen)');
  expect(bracketsOf(old.topology, analyses[0])).toEqual([{ left: [2], right: [5] }]);
});

test('it has no names for rephrasing either, and keeps its forms and its refusals', () => {
  const old = loadLanguage({ grammar: folder });
  const attempt = (sentence, form) => rephrase(old, old.parse(sentence), form);
  expect(attempt('Wenn es regnet, holt er uns ab.', 'subordinate').text).toBe('dass er uns abholt, wenn es regnet');
  expect(attempt('Das Haus wird verkauft.', 'perfect').text).toBe('Das Haus ist verkauft worden.');
  expect(attempt('Er käme gern.', 'past').reason.en).toContain('subjunctive');
  expect(() => attempt('Er kommt.', 'passive')).toThrow('There is no form "passive"');
});
