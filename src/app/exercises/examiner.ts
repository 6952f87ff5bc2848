import grammars from 'virtual:grammars';
import type { GrammarSource } from '../../source/source.ts';
import { downloadData } from '../engine/download.ts';
import { engine } from '../engine/engine.svelte.ts';
import { workspace } from '../workspace.svelte.ts';

export const examiner = engine.service<typeof import('./service.ts')>('exercises');

const fetched = new Map<string, Promise<GrammarSource['binaries']>>();

/** The data that finds errors. A failed download is tried again at the next call. */
export function correctionData(): Promise<GrammarSource['binaries']> {
  const name = workspace.grammarName;
  const data = fetched.get(name) ?? downloadData(grammars[name].later);
  fetched.set(name, data);
  data.catch(() => fetched.delete(name));
  return data;
}
