import type { Analysis, Parse } from '../trees/analysis.ts';
import type { Part } from '../trees/clause.ts';
import { partsOf } from './phrases.ts';

/** An analysis that scores this much less than another is taken as 1/e times as likely. */
const SPREAD = 1.5;

/** How likely each analysis is among those given. The shares add up to 1. */
export function sharesOf(analyses: readonly Analysis[]): number[] {
  const odds = analyses.map(({ score }) => Math.exp((score - analyses[0].score) / SPREAD));
  const sum = odds.reduce((total, value) => total + value, 0);
  return odds.map((value) => value / sum);
}

const keyOf = (part: Part): string => `${part.function} ${part.tokens.join()}`;

/**
 * How unsure the parser is about Satzglieder of its first analysis, by default all of them: the share of the analyses
 * that lack one, from 0 to 1. It needs a parse with several analyses; ten are enough. A FITTED tree has 1.
 */
export function doubtOf({ status, analyses }: Parse, parts: readonly Part[] = partsOf(analyses[0])): number {
  if (status === 'fitted') return 1;
  const lacks = (analysis: Analysis): boolean => {
    const own = new Set(partsOf(analysis).map(keyOf));
    return !parts.every((part) => own.has(keyOf(part)));
  };
  return sharesOf(analyses).reduce((total, share, index) => total + (lacks(analyses[index]) ? share : 0), 0);
}
