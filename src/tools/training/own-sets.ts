// The project's own sets of sentences and words. The name of a file says whether it is held out.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { InputError } from '../../errors/errors.ts';
import type { Item, Sample } from '../../evaluation/sample.ts';
import { bracketedItems, type LabelledItem, numberedItems } from './labelled.ts';

export interface Row extends Item {
  readonly cells: readonly string[];
}

export interface Layout {
  readonly folder: string;
  readonly files: RegExp;
  /** A line of just these names is a heading. Every column but `kind` is text to be kept apart. */
  readonly columns: readonly string[];
}

export const OWN_SETS = {
  textbook: { folder: 'tests/data', files: /^textbook.*\.txt$/, columns: ['sentence'] },
  pairs: { folder: 'tests/data', files: /pairs.*\.tsv$/, columns: ['kind', 'good', 'bad'] },
  errors: { folder: 'tests/data', files: /errors.*\.tsv$/, columns: ['kind', 'wrong', 'corrected'] },
  order: { folder: 'tests/data', files: /^word-order.*\.tsv$/, columns: ['kind', 'sentence', 'subject', 'object'] },
  compounds: { folder: 'tests/wordformation', files: /^compounds-.*\.tsv$/, columns: ['word', 'left', 'right'] },
} as const satisfies Record<string, Layout>;

export const isHeldOut = (path: string): boolean => basename(path).includes('-held-out.');

/** A sample for each file. */
export function ownSamples({ folder, files, columns }: Layout): Sample<Row>[] {
  const names = readdirSync(folder).filter((name) => files.test(name));
  if (names.length === 0) throw new InputError(`${folder} has no file that matches ${files}.`);
  return names.sort().map((name) => {
    const lines = readFileSync(join(folder, name), 'utf8').split(/\r?\n/);
    const items = lines.flatMap((line, i): Row[] => {
      if (/^(#|\s*$)/.test(line) || line === columns.join('\t')) return [];
      const [place, cells] = [`${name}:${i + 1}`, line.split('\t')];
      if (cells.length !== columns.length) {
        throw new InputError(`${place}: Expected the columns ${columns.join(', ')}, but found ${cells.length}.`);
      }
      return [{ place, cells, sentences: cells.filter((_, column) => columns[column] !== 'kind') }];
    });
    return { name, heldOut: isHeldOut(name), items };
  });
}

const WORKSHEETS = 'tests/data/worksheet-parts-held-out.txt';
const ENCYCLOPEDIA = 'tests/data/encyclopedia-parts-held-out.tsv';

export function worksheetSample(): Sample<LabelledItem> {
  return { name: basename(WORKSHEETS), heldOut: true, items: bracketedItems(WORKSHEETS) };
}

/** Its sentences are no part of the project, so without their text it has no items. */
export function encyclopediaSample(lines?: readonly string[]): Sample<LabelledItem> {
  return { name: basename(ENCYCLOPEDIA), heldOut: true, items: lines ? numberedItems(ENCYCLOPEDIA, lines) : [] };
}

export function ownHeldOutSamples(): Sample<Item>[] {
  const tables: Sample<Item>[] = Object.values(OWN_SETS).flatMap(ownSamples);
  return [...tables, worksheetSample(), encyclopediaSample()].filter(({ heldOut }) => heldOut);
}
