import { GrammarError } from '../errors/errors.ts';
import type { GrammarSource } from './source.ts';
import { readTable } from './table.ts';

export const MANIFEST = 'grammar.txt';
const FORMAT = 1;
/** The paths in a grammar's folder that are not read as its text. */
export const LEFT_OUT = new RegExp(
  [
    // Compiled data, and what only the dictionary compiler and training read.
    /\.bin$|^(lexicon\/sources|ranking\/trees)(\/|$)/,
    // What editors and file managers leave behind.
    /(^|\/)(\.|~\$|__MACOSX(\/|$)|Thumbs\.db$|desktop\.ini$|#[^/]*#$)|(~|\.(bak|zip))$/,
    // Handouts and pictures that are kept with a grammar.
    /\.(pdf|docx?|xlsx?|pptx?|od[tsp]|png|jpe?g|gif)$/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'i',
);

/** The built-in grammars whose compiled data a folder uses. */
export interface Manifest {
  readonly dictionary?: string;
  readonly weights?: string;
}

export function readManifest(files: GrammarSource['files'], builtIn: readonly string[]): Manifest {
  const manifest: Record<string, string> = {};
  for (const { cells, fail } of readTable(files, MANIFEST)) {
    const [, key, value] = /^(format|dictionary|weights) ?: ?(\S+)$/.exec(cells.join(' ')) ?? [];
    if (!key) fail('Expected "format: 1", "dictionary: NAME" or "weights: NAME".');
    if (key === 'format' && value !== String(FORMAT)) {
      fail(`This version of Satzklammer reads format ${FORMAT}, not ${value}. Update Satzklammer.`, 1);
    }
    if (key !== 'format' && !builtIn.includes(value)) {
      fail(`There is no built-in grammar "${value}". Name one of: ${builtIn.join(', ')}.`, 1);
    }
    manifest[key] = value;
  }
  if (!manifest.format) {
    throw new GrammarError([{ file: MANIFEST, line: 1, column: 1, message: `Add the line "format: ${FORMAT}".` }]);
  }
  return manifest;
}
