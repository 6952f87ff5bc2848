import { gzipSync } from 'node:zlib';
import type { Note } from '../../evaluation/sample.ts';
import type { Language } from '../../language.ts';
import { readDecisions } from '../../morphology/prefix-classes.ts';
import { partsOf } from '../../wordformation/tree.ts';
import type { Row } from '../training/own-sets.ts';
import { shareOf } from './lines.ts';

/** Rows of a compound and the lemmas of its two immediate parts. */
export function compounds(language: Language, rows: readonly Row[], note: Note): string[] {
  const isRight = ({ cells: [word, ...parts] }: Row): boolean => {
    const [best] = language.morphology.recognise(word).readings;
    const [wanted, found] = [parts.join('+'), partsOf(best && language.structure(best))?.join('+') ?? 'no compound'];
    if (found !== wanted) note(`${word}: ${wanted} → ${found}`);
    return found === wanted;
  };
  return [shareOf('The right first split', rows, isRight)];
}

export function dictionarySize({ morphology, source }: Language): string[] {
  const { length } = gzipSync(source.binaries['dictionary.bin'], { level: 9 });
  return [
    `Entries: ${[...morphology.dictionary.all()].length}`,
    `Common prefixes: ${readDecisions(source.files).common.size}`,
    `dictionary.bin with gzip: ${Math.round(length / 1000)} KB`,
  ];
}
