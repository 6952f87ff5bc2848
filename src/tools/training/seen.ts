// What training and the authors of rules have before them, and held-out sentences must not be among.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Item } from '../../evaluation/sample.ts';
import { SeenText } from '../../evaluation/seen-text.ts';
import { isHeldOut } from './own-sets.ts';

/** Whole folders, so that a new kind of example is covered without being listed. */
export const PROJECT: readonly string[] = ['grammar', 'tests', 'docs', 'src', 'README.md'];

function filesIn(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesIn(join(path, name)));
}

/** Every text file at these paths that is not held out, and the items. */
export function seenIn(paths: readonly string[], items: readonly Item[] = []): SeenText {
  const seen = new SeenText();
  for (const file of paths.flatMap(filesIn)) {
    if (isHeldOut(file)) continue;
    const bytes = readFileSync(file);
    if (bytes.includes(0)) continue;
    const lines = bytes.toString().split('\n');
    // In a string of a program, the letter of \n would stick to the next word.
    lines.forEach((line, i) => seen.add(line.replace(/\\[nrt]/g, '\t'), `${file}:${i + 1}`));
  }
  for (const { place, sentences } of items) for (const sentence of sentences) seen.add(sentence, place);
  return seen;
}
