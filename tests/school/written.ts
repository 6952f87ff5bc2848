import { loadLanguage } from '../../src/cli/load.ts';
import { textOf } from '../../src/school/text.ts';
import type { Parse } from '../../src/trees/analysis.ts';
import type { Part } from '../../src/trees/clause.ts';

export const german = loadLanguage({ grammar: 'de' });

/** `[temporal Am Montag] [predicate räumt … auf]`, with `(negation nicht)` for what is no Satzglied. */
export function written(parse: Parse, parts: readonly Part[], others: readonly Part[] = []): string {
  return [...parts, ...others]
    .sort((a, b) => a.words[0] - b.words[0])
    .map((part) => {
      const inside = `${part.kind ?? part.function} ${textOf(parse, part.tokens)}`;
      return others.includes(part) ? `(${inside})` : `[${inside}]`;
    })
    .join(' ');
}

export function partsOf(sentence: string, clause = 0): string {
  const parse = german.parse(sentence);
  const { parts, others } = parse.analyses[0].clauses![clause];
  return written(parse, parts, others);
}
