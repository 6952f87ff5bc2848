import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { grammarFolder, readGrammar } from '../cli/folder.ts';
import { Language } from '../language.ts';
import { train } from './training/train.ts';
import { exampleOf, trainingSentences } from './training/treebanks.ts';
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

const { files, binaries } = readGrammar(values.grammar);
const untrained = Object.fromEntries(Object.entries(binaries).filter(([name]) => name !== 'weights.bin'));
const language = new Language({ files, binaries: untrained });
const examples = trainingSentences(language, positionals[0]).map((sentence) => exampleOf(sentence, language));
train(language.parser, [...examples, ...ownTrees(language, grammarFolder(values.grammar))], console.error);
const bytes = language.parser.model.encode();
writeFileSync(join(grammarFolder(values.grammar), 'ranking', 'weights.bin'), bytes);
console.error(`Wrote ranking/weights.bin, ${bytes.length} bytes`);
