import { forLatin } from '../strings/latin.ts';
import type { Fail } from './declarations.ts';

/** `/pattern/>replacement`, with `$1` for what a group matched. */
export interface Rewrite {
  readonly source: string;
  /** The same for a Latin word, and much quicker to compile. */
  readonly latinSource: string;
  readonly replacement: string | undefined;
  /** `patternOf` makes them when they are first needed. */
  pattern: RegExp | undefined;
  latin: RegExp | undefined;
}

export function readRewrite(text: string, fail: Fail, cell: number): Rewrite {
  const [, source, replacement] = /^\/(.+)\/(?:>(.*))?$/.exec(text) ?? [];
  if (!source) fail(`Expected /pattern/>replacement, not "${text}".`, cell);
  // A class cannot be an end of a range, but the characters that replace it could.
  const narrows = source.includes('\\p{') && !/\\p\{\w+\}-[^\]]|[^[]-\\p/.test(source);
  const narrowed = narrows ? latinPattern(source) : undefined;
  try {
    if (narrowed === undefined) new RegExp(source, 'u');
  } catch (error) {
    fail(`${(error as Error).message}.`, cell);
  }
  return { source, latinSource: narrowed ?? source, replacement, pattern: undefined, latin: undefined };
}

/** With `latin`, a pattern that is right for Latin words only. */
export function patternOf(rewrite: Rewrite, latin = false): RegExp {
  return latin
    ? (rewrite.latin ??= new RegExp(rewrite.latinSource, 'u'))
    : (rewrite.pattern ??= new RegExp(rewrite.source, 'u'));
}

/** None where it has a fault. */
function latinPattern(source: string): string | undefined {
  try {
    const narrowed = forLatin(source);
    new RegExp(narrowed, 'u');
    return narrowed;
  } catch {
    return undefined;
  }
}

export function capitalise(word: string): string {
  const first = word.charAt(0).toUpperCase();
  // Some letters have only a capital of two letters, which could not be turned back.
  return first.length === 1 ? first + word.slice(1) : word;
}

export function decapitalise(word: string): string {
  return word.charAt(0).toLowerCase() + word.slice(1);
}
