import { isRefusal } from '../../errors/errors.ts';
import type { Language } from '../../language.ts';
import { type Pass, STRICT } from '../../parser/passes.ts';
import { readText } from './labelled.ts';
import { settingsOf } from './treebanks.ts';

/** A narrow search. A sentence that needs more is left out, since there are plenty. */
const QUICK: Pass = { ...STRICT, threshold: -3, odds: -2.8, beam: 4, margin: 5 };
/** No brackets, colons or quotation marks, which mostly come with lists and titles. */
const PLAIN = /^[\p{L}\d,-]+( [\p{L}\d,.-]+)+[.?!]$/u;

/** The sentences that are counted, each once. Short ones are quicker to parse, and more often right. */
export function countedSentences(language: Language, corpora: string): string[] {
  const sentences = settingsOf(language).texts.flatMap(([name, most]) =>
    readText(corpora, name).filter((line) => PLAIN.test(line) && line.split(' ').length <= Number(most)),
  );
  return [...new Set(sentences)];
}

/** For each phrase in a counted role, the values of the atoms. Only a complete parse without a flag has any. */
export function linksOf({ parser, morphology, tokenizer }: Language, sentence: string): Int32Array[] {
  try {
    const prepared = parser.prepare(morphology.lattice(tokenizer.tokenize(sentence)));
    const chart = parser.chart(prepared, QUICK);
    return (chart.sentences().at(0)?.descendants() ?? []).flatMap(({ outcome, headDaughter, modifier }) =>
      outcome?.role && headDaughter && modifier && parser.templates.counted[outcome.role.index]
        ? [prepared.scorer.link(headDaughter, modifier, outcome.role).slice()]
        : [],
    );
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return [];
  }
}
