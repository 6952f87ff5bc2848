import { detached } from '../strings/detached.ts';
import { GrammarError } from '../errors/errors.ts';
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

/**
 * Reads a file of words separated by spaces, under the given headings. A `#` that begins a word begins a comment.
 * A file that is missing has no rows.
 */
export function readTable(files: GrammarSource['files'], file: string, headings: readonly string[] = []): Row[] {
  const rows: Row[] = [];
  let heading = '';
  (files[file] ?? '').split(/\r\n?|\n/).forEach((text, index) => {
    const content = uncommented(text);
    const cells = content.match(/\S+/g);
    if (!cells) return;
    const fail = (message: string, cell = 0): never => {
      const at = [...content.matchAll(/\S+/g)][cell]?.index ?? content.length;
      throw new GrammarError([{ file, line: index + 1, column: at + 1, length: cells[cell]?.length, message }]);
    };
    const opened = /^\s*\[\s*([A-Za-z][A-Za-z ]*?)\s*\]\s*$/.exec(content)?.[1];
    heading = opened ?? heading;
    if ((opened || headings.length > 0) && !headings.includes(heading)) {
      const known = headings.map((name) => `[${name}]`).join(', ');
      fail(known ? `Expected one of the headings ${known}.` : 'This file has no headings.');
    }
    if (!opened) rows.push({ heading, cells, fail });
  });
  return rows;
}
