import type { Word } from '../../trees/analysis.ts';
import type { Span } from '../../workbench/inspection.ts';

/**
 * The stretch of the chart that some words of an analysis cover. The chart has a position for each part of a token
 * that can be split, also where the analysis takes the token whole.
 */
export function spanOf({ from, to }: Span, words: readonly Word[], parts: readonly number[]): Span {
  const position = (index: number): number => {
    if (index >= words.length) return parts.length;
    const { token } = words[index];
    return parts.indexOf(token) + index - words.findIndex((word) => word.token === token);
  };
  return { from: position(from), to: position(to) };
}
