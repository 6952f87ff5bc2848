/** A grammar folder in memory. */
export interface GrammarSource {
  /** The text files by path within the folder, such as `rules/clauses.g`. `lexicon/sources/` is left out. */
  readonly files: Readonly<Record<string, string>>;
  /** Compiled and trained data by file name: `dictionary.bin`, `automaton.bin`, `weights.bin`. Each is optional. */
  readonly binaries: Readonly<Record<string, Uint8Array>>;
}
