import { isRefusal } from '../../../errors/errors.ts';
import type { Language } from '../../../language.ts';
import { STRICT } from '../../../parser/passes.ts';
import { readText } from '../labelled.ts';
import { settingsOf } from '../treebanks.ts';
import type { Lesson, Textbook } from './lessons.ts';

/** Running text, with its brackets and quotations. Much else in an encyclopedia is lists and formulas. */
const PROSE = /^["„]?[\p{Lu}\d][\p{L}\d ,.:;"„“()%–-]+[.?!]["“]?$/u;
const MOST_WORDS = 32;

/** The sentences of the texts that the guide learns from. With `every`, only each so manieth. */
export function proseOf(language: Language, corpora: string, every = 1): string[] {
  const isProse = (line: string): boolean => PROSE.test(line) && line.split(' ').length <= MOST_WORDS;
  return settingsOf(language).prose.flatMap(([name, nth]) =>
    readText(corpora, name).filter((line, i) => i % (Number(nth) * every) === 0 && isProse(line)),
  );
}

/** The parser's own tree, if its strict pass finds one. */
export function parsedLesson(
  { parser, morphology, tokenizer }: Language,
  sentence: string,
  textbook: Textbook,
): Lesson[] {
  try {
    const prepared = parser.prepare(morphology.lattice(tokenizer.tokenize(sentence)));
    const best = parser.chart(prepared, STRICT).sentences().at(0);
    return best ? [textbook.parsed(prepared, best)] : [];
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return [];
  }
}
