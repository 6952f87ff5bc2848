// Compiles the dictionary: tsx src/tools/dictionary/build.ts FOLDER OUTPUT [--review]
import { writeFileSync } from 'node:fs';
import { encodeDictionary } from '../../morphology/dictionary-file.ts';
import { keysOf } from '../../morphology/inflection.ts';
import { InputError } from '../../errors/errors.ts';
import { compile } from './compile.ts';
import { readPackages } from './packages.ts';
import { readSourceFiles, Sources } from './sources.ts';

const [folder, output, review] = process.argv.slice(2);
try {
  const sources = new Sources(readSourceFiles(folder));
  const { entries, undecided, unused } = compile(sources, readPackages());
  writeFileSync(
    output,
    encodeDictionary(entries, (entry) => keysOf(sources.rules, entry)),
  );
  if (review)
    console.log(
      `Separable verbs without a split:\n${undecided.join(' ')}\n\nLines without an entry:\n${unused.join(' ')}`,
    );
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
