import type { Fail } from './declarations.ts';

/** `/pattern/>replacement`, with `$1` for what a group matched. */
export interface Rewrite {
  readonly pattern: RegExp;
  readonly replacement: string | undefined;
}

export function readRewrite(text: string, fail: Fail, cell: number): Rewrite {
  const [, source, replacement] = /^\/(.+)\/(?:>(.*))?$/.exec(text) ?? [];
  if (!source) fail(`Expected /pattern/>replacement, not "${text}".`, cell);
  try {
    return { pattern: new RegExp(source, 'u'), replacement };
  } catch (error) {
    return fail(`${(error as Error).message}.`, cell);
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
