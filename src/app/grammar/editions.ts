import frozen from 'virtual:editions';
import { InputError } from '../../errors/errors.ts';
import type { Editions } from '../../source/edition.ts';
import type { GrammarSource } from '../../source/source.ts';
import { downloadAndKeep } from '../engine/download.ts';
import { GRAMMAR_NAMES } from '../workspace.svelte.ts';

export const EDITIONS: Editions = [
  ...frozen.map(({ grammars, added }) => ({ grammars: Object.keys(grammars), added })),
  { grammars: GRAMMAR_NAMES, added: {} },
];
export const CURRENT_EDITION: number = EDITIONS.length;

/** One built-in grammar in all its editions. A frozen one is fetched when it is first asked for. */
export class Shelf {
  readonly #atHand = new Map<number, GrammarSource>();
  readonly #underWay = new Map<number, Promise<GrammarSource>>();

  constructor(
    readonly grammar: string,
    readonly current: GrammarSource,
  ) {
    this.#atHand.set(CURRENT_EDITION, current);
  }

  atHand(edition: number): GrammarSource | undefined {
    return this.#atHand.get(edition);
  }

  async fetch(edition: number): Promise<GrammarSource> {
    const known = this.#atHand.get(edition) ?? this.#underWay.get(edition);
    if (known) return known;
    const packed = frozen[edition - 1].grammars[this.grammar];
    if (!packed) throw new InputError(`Edition ${edition} has no grammar ${this.grammar}.`);
    const arriving = downloadAndKeep(packed);
    this.#underWay.set(edition, arriving);
    try {
      this.#atHand.set(edition, await arriving);
    } finally {
      this.#underWay.delete(edition);
    }
    return arriving;
  }
}
