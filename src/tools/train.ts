import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { grammarFolder, readGrammar } from '../cli/folder.ts';
import { complain } from '../cli/output.ts';
import { InputError } from '../errors/errors.ts';
import { separate } from '../evaluation/sample.ts';
import { Language } from '../language.ts';
import { ownHeldOutSamples } from './training/own-sets.ts';
import { seenIn } from './training/seen.ts';
import { train } from './training/train.ts';
import { exampleOf, heldOutSentences, trainingSentences } from './training/treebanks.ts';
import { ownTrees } from './training/trees.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { grammar: { type: 'string', default: 'de' } },
});
if (positionals.length !== 1) {
  console.error(
    'Usage: npm run train -- FOLDER [--grammar NAME]\nFOLDER holds the files that ranking/treebanks.txt names.',
  );
  process.exit(2);
}

function run(corpora: string, grammar: string): void {
  const { files, binaries } = readGrammar(grammar);
  const untrained = Object.fromEntries(Object.entries(binaries).filter(([name]) => name !== 'weights.bin'));
  const language = new Language({ files, binaries: untrained });
  const folder = grammarFolder(grammar);
  const sentences = trainingSentences(language, corpora);

  const heldOut = [...heldOutSentences(language, corpora), ...ownHeldOutSamples().flatMap(({ items }) => items)];
  const { overlaps } = separate(heldOut, [seenIn([folder], sentences)]);
  for (const overlap of overlaps) console.error(`Held out, but seen: ${overlap}`);

  const examples = sentences.map((sentence) => exampleOf(sentence, language));
  train(language.parser, [...examples, ...ownTrees(language, folder)], console.error);
  const bytes = language.parser.model.encode();
  writeFileSync(join(folder, 'ranking', 'weights.bin'), bytes);
  console.error(`Wrote ranking/weights.bin, ${bytes.length} bytes`);
}

try {
  run(positionals[0], values.grammar);
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  complain(error.message);
}
