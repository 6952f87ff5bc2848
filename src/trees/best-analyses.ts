import type { Lattice } from '../morphology/reading.ts';
import type { Parser, Result } from '../parser/parser.ts';
import type { Analysis } from './analysis.ts';
import { analysesOf } from './from-chart.ts';

/** Several derivations may turn out to be one analysis. */
const DERIVATIONS_PER_ANALYSIS = 4;
/** Among so many analyses a clean one is looked for. */
const RIVALS = 8;

interface Found {
  readonly result: Result;
  readonly found: readonly Analysis[];
}

function search(parser: Parser, lattice: Lattice, count: number, reads?: readonly string[]): Found {
  const result = parser.parse(lattice, count > 1 ? count * DERIVATIONS_PER_ANALYSIS : 1);
  return { result, found: analysesOf(result, parser.states, count, reads) };
}

/**
 * Up to `count` analyses, best first. The chart does not see the flag of a modifier that finds no phrase to belong to,
 * so a clean analysis that scores nearly as well goes before one with such a flag.
 */
export function bestAnalyses(parser: Parser, lattice: Lattice, count: number, reads?: readonly string[]): Found {
  const first = search(parser, lattice, count, reads);
  const { margin } = parser.lastLook;
  const [best] = first.found;
  if (margin === undefined || best.errors.length === 0 || first.result.covers[0].pieces[0].errors > 0) return first;
  const { result, found } = count < RIVALS ? search(parser, lattice, RIVALS, reads) : first;
  const clean = found.slice(0, RIVALS).find(({ errors, score }) => errors.length === 0 && score >= best.score - margin);
  return { result, found: (clean ? [clean, ...found.filter((other) => other !== clean)] : found).slice(0, count) };
}
