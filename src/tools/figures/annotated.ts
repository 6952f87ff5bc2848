import { readdirSync } from 'node:fs';
import { InputError } from '../../errors/errors.ts';
import type { Sample } from '../../evaluation/sample.ts';
import { type CorpusSentence, readCorpus } from '../training/treebanks.ts';

/** The sentences of fields-*.conllup. The odd ones of each file serve rule writing, and the even ones are held out. */
export function annotatedSamples(folder: string): Sample<CorpusSentence>[] {
  const names = readdirSync(folder).filter((name) => /^fields-.*\.conllup$/.test(name));
  if (names.length === 0) throw new InputError(`${folder} has no file fields-*.conllup.`);
  const files = names.sort().map((name) => readCorpus(folder, name));
  const half = (rest: number): CorpusSentence[] => files.flatMap((all) => all.filter((_, i) => i % 2 === rest));
  return [
    { name: 'The odd sentences', heldOut: false, items: half(0) },
    { name: 'The even sentences', heldOut: true, items: half(1) },
  ];
}
