import type { Language } from '../../language.ts';
import { type Example, readExamples, runExample, type Trial } from '../../workbench/examples.ts';
import { type Cell, type Entry, Inspection, type Span } from '../../workbench/inspection.ts';
import { type Miss, nearestMisses } from '../../workbench/misses.ts';
import type { Explanation } from '../../workbench/verdicts.ts';
import { why } from '../../workbench/why.ts';

export { check } from '../../workbench/check.ts';

const MISSES = 5;
/** Milliseconds of examples between which a keystroke gets its turn. */
const SLICE = 25;

export function chart(language: Language, sentence: string): { words: string[]; tokens: number[]; cells: Cell[] } {
  const inspection = new Inspection(language, sentence);
  return { words: inspection.words, tokens: inspection.tokens, cells: inspection.cells() };
}

export function entries(language: Language, sentence: string, span: Span): Entry[] {
  const inspection = new Inspection(language, sentence);
  return span.to <= inspection.words.length ? inspection.entries(span) : [];
}

export function explain(
  language: Language,
  sentence: string,
  rule: string,
  span: Span | undefined,
  limit: number,
): Explanation {
  const inspection = new Inspection(language, sentence);
  return why(inspection, rule, { span: span && span.to <= inspection.words.length ? span : undefined, limit });
}

export function misses(language: Language, sentence: string): Miss[] {
  return nearestMisses(new Inspection(language, sentence), MISSES);
}

const examplesOf = new WeakMap<Language, Example[]>();

/** Runs the examples from `start` on, for a moment. */
export function trials(language: Language, start: number): { trials: Trial[]; total: number } {
  const examples = examplesOf.get(language) ?? readExamples(language.source.files, []);
  examplesOf.set(language, examples);
  const deadline = performance.now() + SLICE;
  const done: Trial[] = [];
  for (const example of examples.slice(start)) {
    done.push(runExample(language, example));
    if (performance.now() > deadline) break;
  }
  return { trials: done, total: examples.length };
}
