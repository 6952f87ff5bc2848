import type { Drawing } from '../../drawing/drawing.ts';
import { layoutStairs, type Stair } from '../../drawing/stairs-layout.ts';
import { stepsOf } from '../../school/line.ts';
import type { Sentence } from '../parsing/sentence.svelte.ts';
import { caveatOf } from '../school/caveat.ts';
import { school } from '../school/school.svelte.ts';
import { t } from './messages.ts';

export function stairsOf({ parse, analysis }: Sentence): Stair[] {
  if (!parse || !analysis) return [];
  const deep = analysis.clauses?.some(({ depth }) => depth > 1);
  const tokenOf = (word: number): number => analysis.words[word].token;
  return stepsOf(parse, analysis).map(({ clause, tokens, first }) => {
    const { depth, opener = [], finite } = clause;
    const [type, ...kinds] = school.clauseNames(clause);
    const name = deep && depth > 0 ? t.degree(type, depth) : type;
    return {
      depth,
      words: tokens.map((token) => ({
        text: parse.tokens[token].text + (parse.tokens[token].spaceAfter ? ' ' : ''),
        opens: opener.map(tokenOf).includes(token),
        finite: finite !== undefined && tokenOf(finite) === token,
      })),
      labels: first ? [name, kinds.join(', '), school.verbForm(clause)].filter(Boolean) : [name, t.continued],
    };
  });
}

export function drawStairs(sentence: Sentence): Drawing {
  return layoutStairs(stairsOf(sentence), [t.legend, caveatOf(sentence)].filter(Boolean).join(' '));
}
