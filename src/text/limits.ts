/** The text files of a grammar together, in bytes. */
export const MAX_GRAMMAR_BYTES = 16_000_000;
export const MAX_GRAMMAR_FILES = 1000;
