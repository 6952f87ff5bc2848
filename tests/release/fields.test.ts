import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { frozen } from '../../src/cli/folder.ts';
import { loadLanguage } from '../../src/cli/load.ts';
import { bracketsOf } from '../../src/drawing/sentence-bracket.ts';
import { scratch } from '../cli/run.ts';
import { inFields } from '../teaching/fields.ts';

const { folder } = scratch();

test('a folder of the first release has no fields.txt, and keeps its bracket and its guessed fields', () => {
  const { files } = frozen.read(1, 'de');
  expect(Object.keys(files)).not.toContain('fields.txt');
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  const old = loadLanguage({ grammar: folder, disable: ['VPwNPfront', 'VPfinaltoMAINCL'] });
  const { status, analyses } = old.parse('Der Mann hat das Buch gelesen.');
  expect(status).toBe('fitted');
  expect(inFields(old.topology, analyses[0])).toBe('VF(Der Mann) LK(hat) MF(das Buch) RK(gelesen)');
  expect(bracketsOf(old.topology, analyses[0])).toEqual([{ left: [2], right: [5] }]);
});
