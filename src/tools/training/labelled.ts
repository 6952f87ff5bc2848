// Sentences with the Satzglieder of their main clause: written out with brackets, or named by their line in a text.
import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { InputError } from '../../errors/errors.ts';
import { edited, readTokenTable, typed } from '../../evaluation/edits.ts';
import { type Bracket, type Labelled, readLabelled } from '../../evaluation/parts.ts';
import type { Item } from '../../evaluation/sample.ts';

export type LabelledItem = Item & Labelled;

/** The texts lie beside the folder of the treebanks. */
export const textPath = (corpora: string, name: string): string => join(corpora, '../text', name);

function unpacked(path: string): string {
  if (!existsSync(path)) throw new InputError(`${path} is missing. docs/figures.md says where the texts are from.`);
  return gunzipSync(readFileSync(path)).toString();
}

/** The lines of a text, a sentence each. */
export const readText = (corpora: string, name: string): string[] =>
  unpacked(textPath(corpora, `${name}.txt.gz`)).split('\n');

/** The same, or the corrected side of a learners' corpus of that name. */
export function readSentences(corpora: string, name: string): string[] {
  const table = join(corpora, '../learners', `${name}.tsv.gz`);
  if (!existsSync(table)) return readText(corpora, name);
  return readTokenTable(unpacked(table)).map((sentence) => typed(edited(sentence)));
}

function itemsOf(path: string, read: (line: string, place: string) => Labelled): LabelledItem[] {
  return readFileSync(path, 'utf8')
    .split(/\r?\n/)
    .flatMap((line, index) => {
      if (/^(#|\s*$)/.test(line)) return [];
      const place = `${basename(path)}:${index + 1}`;
      const labelled = read(line, place);
      return { ...labelled, place, sentences: [labelled.text] };
    });
}

export const bracketedItems = (path: string): LabelledItem[] => itemsOf(path, readLabelled);

/** A line has a line number of the text, that sentence's number of words, and parts such as `subject:1-2`. */
export function numberedItems(path: string, lines: readonly string[]): LabelledItem[] {
  return itemsOf(path, (line, place) => {
    const [number, count, ...parts] = line.trim().split(/\s+/);
    const text = lines[Number(number) - 1] ?? '';
    const words = [...text.matchAll(/\S+/g)];
    if (words.length !== Number(count)) {
      throw new InputError(`${place}: Line ${number} of the text has ${words.length} words, not ${count}.`);
    }
    const brackets = parts.map((part): Bracket => {
      const [, labels, from, to = from] = /^([a-z|]+):(\d+)(?:-(\d+))?$/.exec(part) ?? [];
      const [first, last] = [words[Number(from) - 1], words[Number(to) - 1]];
      if (!first || !last) throw new InputError(`${place}: "${part}" is no label with its words, as subject:1-2.`);
      return { labels: labels.split('|'), start: first.index, end: last.index + last[0].length };
    });
    return { text, brackets };
  });
}
