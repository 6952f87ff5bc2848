import type { Sentence } from '../parsing/sentence.svelte.ts';
import { workspace } from '../workspace.svelte.ts';

/** The part that is open, as a branch's path. The link counts from 1. */
export function pathOf({ key }: Sentence): number[] {
  return (workspace.link.get(`${key}.part`)?.match(/\d+/g) ?? []).map((step) => Number(step) - 1);
}

/** The token that was clicked in it. */
export function tokenOf({ key, parse }: Sentence): number | undefined {
  const token = (workspace.link.number(`${key}.word`) ?? 0) - 1;
  return parse?.tokens[token] && token;
}

export function select({ key }: Sentence, path: readonly number[] = [], token?: number): void {
  workspace.link.set({
    [`${key}.part`]: path.map((step) => step + 1).join('.') || undefined,
    [`${key}.word`]: token === undefined ? undefined : token + 1,
  });
}
