// Writes a grammar's weights: npm run train -- FOLDER
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { grammarFolder } from '../cli/folder.ts';
import { separate } from '../evaluation/sample.ts';
import { command } from './training/command.ts';
import { TrainingData } from './training/data.ts';
import { ownHeldOutSamples } from './training/own-sets.ts';
import { seenIn } from './training/seen.ts';
import { heldOutSentences } from './training/treebanks.ts';

command('train', (corpora, grammar) => {
  const data = new TrainingData(grammar, corpora);
  const folder = grammarFolder(grammar);
  const heldOut = [...heldOutSentences(data.language, corpora), ...ownHeldOutSamples().flatMap(({ items }) => items)];
  const { overlaps } = separate(heldOut, [
    seenIn([folder], [...data.treebanks, ...data.written, ...data.real, ...data.headed]),
  ]);
  for (const overlap of overlaps) console.error(`Held out, but seen: ${overlap}`);

  const bytes = data.weights(console.error);
  writeFileSync(join(folder, 'ranking', 'weights.bin'), bytes);
  console.error(`Wrote ranking/weights.bin, ${bytes.length} bytes`);
});
