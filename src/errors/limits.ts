/** The text files of a grammar together, in bytes. */
export const MAX_GRAMMAR_BYTES = 16_000_000;
export const MAX_GRAMMAR_FILES = 1000;

/** Three times the longest word that has stood in a law. */
export const MAX_WORD_LETTERS = 200;
/** Far more than a sentence of the most tokens takes. A stream holds no more than this of one sentence. */
export const MAX_SENTENCE_CHARACTERS = 20_000;
