import type { GrammarSource } from './source.ts';

/** Folders and edits that name no edition were made on this one. */
export const FIRST_EDITION = 1;

/** The built-in grammars as a release had them. Edits and folders stay with the edition that they were made on. */
export interface Edition {
  readonly grammars: readonly string[];
  /** Text files that say what the program itself knew up to this edition, and now expects to read in the grammar. */
  readonly added: GrammarSource['files'];
}

/** From the first to the current one, whose number is therefore the length. */
export type Editions = readonly Edition[];

/**
 * A grammar's files with those that it is too old to have. What one edition lacks, all before it lack too. The
 * grammar's own file comes first, and then that of the nearest edition.
 */
export function withAdded(files: GrammarSource['files'], edition: number, editions: Editions): GrammarSource['files'] {
  const later = editions.slice(edition - 1).filter(({ added }) => Object.keys(added).length > 0);
  return later.reduce((nearer, { added }) => ({ ...added, ...nearer }), files);
}
