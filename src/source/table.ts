import { detached } from '../strings/detached.ts';
import { GrammarError } from '../errors/errors.ts';
import { ahead } from './ahead.ts';
import type { GrammarSource } from './source.ts';

/** A line of a grammar's table: its words, without the comment. */
export interface Row {
  /** The `[heading]` that it stands under, or the empty string. */
  readonly heading: string;
  readonly cells: readonly string[];
  /** Throws a GrammarError that points at a cell. */
  fail(message: string, cell?: number): never;
}

/** A line without its comment, composed. */
export function uncommented(line: string): string {
  return detached(line.replace(/(^|\s)#.*/, '')).normalize('NFC');
}

const linesOf = (files: GrammarSource['files'], file: string): string[] => (files[file] ?? '').split(/\r\n?|\n/);

function failAt(files: GrammarSource['files'], file: string, line: number, message: string, cell = 0): never {
  const content = uncommented(linesOf(files, file)[line - 1]);
  const found = [...content.matchAll(/\S+/g)][cell];
  const column = (found?.index ?? content.length) + 1;
  throw new GrammarError([{ file, line, column, length: found?.[0].length, message }]);
}

function readRows(
  files: GrammarSource['files'],
  file: string,
  headings: readonly string[],
): (Omit<Row, 'fail'> & { readonly line: number })[] {
  const rows: ReturnType<typeof readRows> = [];
  let heading = '';
  linesOf(files, file).forEach((text, index) => {
    const content = uncommented(text);
    const cells = content.match(/\S+/g);
    if (!cells) return;
    const opened = /^\s*\[\s*([A-Za-z][A-Za-z ]*?)\s*\]\s*$/.exec(cells.join(' '))?.[1];
    heading = opened ?? heading;
    if ((opened || headings.length > 0) && !headings.includes(heading)) {
      const known = headings.map((name) => `[${name}]`).join(', ');
      failAt(files, file, index + 1, known ? `Expected one of the headings ${known}.` : 'This file has no headings.');
    }
    if (!opened) rows.push({ heading, cells, line: index + 1 });
  });
  return rows;
}

/**
 * Reads a file of words separated by spaces, under the given headings. A `#` that begins a word begins a comment.
 * A file that is missing has no rows.
 */
export function readTable(files: GrammarSource['files'], file: string, headings: readonly string[] = []): Row[] {
  return ahead(files, file, () => readRows(files, file, headings)).map(({ heading, cells, line }) => ({
    heading,
    cells,
    fail: (message, cell) => failAt(files, file, line, message, cell),
  }));
}
