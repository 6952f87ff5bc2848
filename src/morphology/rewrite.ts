import { forLatin } from '../strings/latin.ts';
import type { Fail } from './declarations.ts';

/** `/pattern/>replacement`, with `$1` for what a group matched. */
export interface Rewrite {
  readonly pattern: RegExp;
  /** The same for a Latin word, and much quicker to compile. */
  readonly latin: RegExp;
  readonly replacement: string | undefined;
}

export function readRewrite(text: string, fail: Fail, cell: number): Rewrite {
  const [, source, replacement] = /^\/(.+)\/(?:>(.*))?$/.exec(text) ?? [];
  if (!source) fail(`Expected /pattern/>replacement, not "${text}".`, cell);
  const compiled = (): RegExp => {
    try {
      return new RegExp(source, 'u');
    } catch (error) {
      return fail(`${(error as Error).message}.`, cell);
    }
  };
  // A class cannot be an end of a range, but the characters that replace it could.
  const narrowed = /\\p\{\w+\}-[^\]]|[^[]-\\p/.test(source) ? undefined : latinPattern(source);
  let general = narrowed ? undefined : compiled();
  return {
    get pattern() {
      return (general ??= compiled());
    },
    latin: narrowed ?? general!,
    replacement,
  };
}

/** None where that is the pattern itself, or where it has a fault. */
function latinPattern(source: string): RegExp | undefined {
  try {
    return source.includes('\\p{') ? new RegExp(forLatin(source), 'u') : undefined;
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
