import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run, scratch } from './run.ts';

const { folder, write } = scratch();
const SVG = ['parse', '--lines', '--format', 'svg'];
const LINE = 'Der alte Mann hat dem Kind gestern im Garten ein Buch geschenkt.\n';
const sizes = (svg) => /width="(\d+)" height="(\d+)" viewBox="0 0 (\d+) (\d+)"/.exec(svg).slice(1).map(Number);

test('a picture of many sentences is scaled to what librsvg draws, and says so', async () => {
  const { out, err, status } = await run(SVG, LINE.repeat(100));
  const [width, height, wholeWidth, wholeHeight] = sizes(out);
  expect([status, height]).toEqual([0, 32_767]);
  expect(wholeHeight).toBeGreaterThan(32_767);
  expect(width / height).toBeCloseTo(wholeWidth / wholeHeight, 3);
  expect(err).toMatch(/scaled to \d+ %.* 32767 pixels .*--split FOLDER/);
});

test('--split writes a file per sentence, and overwrites none', async () => {
  const pictures = join(folder, 'new', 'pictures');
  expect(await run([...SVG, '--split', pictures], `${LINE}Sie lacht.`)).toEqual({ out: '', err: '', status: 0 });
  expect(readdirSync(pictures)).toEqual(['0001.svg', '0002.svg']);
  expect(readFileSync(join(pictures, '0002.svg'), 'utf8')).toBe((await run(SVG, 'Sie lacht.')).out);
  expect((await run([...SVG, '--split', pictures], LINE)).err).toContain('has numbered pictures already');
});

test('--split needs pictures and a folder', async () => {
  expect((await run(['parse', '--split', folder], LINE)).err).toContain('--split goes with --format svg');
  expect((await run([...SVG, '--split', write('file', '')], LINE)).err).toContain('Cannot write to the folder');
});
