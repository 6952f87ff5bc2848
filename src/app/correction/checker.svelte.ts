import { untrack } from 'svelte';
import grammars from 'virtual:grammars';
import type { GrammarSource } from '../../source/source.ts';
import { downloadData } from '../engine/download.ts';
import { engine } from '../engine/engine.svelte.ts';
import { rooted } from '../rooted.svelte.ts';
import { workspace } from '../workspace.svelte.ts';

export const service = engine.service<typeof import('./service.ts')>('correction');

/** Fetches the data for corrections once the first trees are there, and has the worker check every parse with them. */
class Checker {
  state = $state<'none' | 'loading' | 'ready' | 'failed'>('none');
  readonly #data: Record<string, Promise<GrammarSource['binaries']> | undefined> = {};
  #parsed = false;

  constructor() {
    const begun = $derived((this.#parsed ||= workspace.sentences.some(({ passage }) => passage)));
    $effect.pre(() => {
      const [name, starts] = [workspace.grammarName, engine.starts];
      const wanted = Object.keys(grammars[name].later).length > 0;
      this.state = wanted ? 'loading' : 'none';
      if (wanted && begun) untrack(() => void this.#start(name, starts));
    });
  }

  async #start(name: string, starts: number): Promise<void> {
    const isWanted = (): boolean => name === workspace.grammarName && starts === engine.starts;
    try {
      await service.start(await (this.#data[name] ??= downloadData(grammars[name].later)));
      if (!isWanted()) return;
      engine.refresh();
      this.state = 'ready';
    } catch {
      this.#data[name] = undefined;
      if (isWanted()) this.state = 'failed';
    }
  }
}

export const checker = rooted(() => new Checker());
