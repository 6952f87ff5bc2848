import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { unzipSync } from 'fflate';

/** What the first release made and showed. record.ts wrote it. */
export const RECORDING = 'tests/release/ca9969b';

/** Edits that were made on the release's page. */
export interface RecordedEdits {
  readonly grammar: string;
  /** What Share gave, from the `#` on. */
  readonly link: string;
  readonly storage: Readonly<Record<string, string>>;
  /** What that link showed, as `derivationsOn` gives it. */
  readonly derivations: readonly string[];
}

export interface RecordedPage {
  /** What each probe saw. */
  readonly links: Readonly<Record<string, unknown>>;
  readonly edits: Readonly<Record<string, RecordedEdits>>;
  /** The browser's storage after German and the dark theme were chosen. */
  readonly preferences: Readonly<Record<string, string>>;
}

export interface RecordedCommand {
  readonly options: Readonly<Record<string, readonly string[]>>;
  readonly rules: Readonly<Record<string, readonly string[]>>;
  readonly jsonFields: readonly string[];
  /** A hash of each part of the grammars that the release's site served, and of the names of their blocks. */
  readonly hashes: Readonly<Record<string, string>>;
}

export const recorded = (file: string): string => readFileSync(join(RECORDING, file), 'utf8');

export const zipOf = (grammar: string): string => join(RECORDING, `satzklammer-${grammar}.zip`);

/** Unpacks an exported zip as a user would, and returns the grammar's folder. */
export function unpackZip(grammar: string, folder: string): string {
  for (const [path, bytes] of Object.entries(unzipSync(readFileSync(zipOf(grammar))))) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), bytes);
  }
  return join(folder, `satzklammer-${grammar}`);
}
