import type { Term } from '../../rules/term.ts';
import { localised } from '../translate.ts';
import { workspace } from '../workspace.svelte.ts';

/** A name of the grammar in the interface language. */
export interface Meaning {
  readonly name: string;
  /** What a school book calls it. */
  readonly title?: string;
  readonly text: string;
}

const TITLED: readonly Term['kind'][] = ['category', 'role', 'field'];

export function termOf(name: string): Term | undefined {
  return Object.hasOwn(workspace.glossary, name) ? workspace.glossary[name] : undefined;
}

/** Splits "Title. The rest." A title that is a question keeps its mark. */
export function titled(wording: string): { title: string; text: string } {
  const [, title, text = ''] = /^(.*?)(?:(?:\.|(?<=\?))\s+(.*)|\.?)$/s.exec(wording) ?? ['', wording];
  return { title, text };
}

export function meaningOf(name: string | undefined): Meaning | undefined {
  const term = name === undefined ? undefined : termOf(name);
  const text = term && localised(term.explanation);
  if (!name || !text) return undefined;
  return TITLED.includes(term.kind) ? { name, ...titled(text) } : { name, text };
}

/** "Verbalphrase" for VP, or the name itself where the grammar gives none. */
export function titleOf(name: string): string {
  return meaningOf(name)?.title ?? name;
}
