// Compiles the dictionary: tsx src/tools/dictionary/build.ts FOLDER OUTPUT [--review]
import { writeFileSync } from 'node:fs';
import { InputError } from '../../errors/errors.ts';
import { compile } from './compile.ts';
import { encodeDictionary } from './encode.ts';
import { readPackages } from './packages.ts';
import { readSourceFiles, Sources } from './sources.ts';

const [folder, output, review] = process.argv.slice(2);
try {
  const sources = new Sources(readSourceFiles(folder));
  const { entries, undecided, unused } = compile(sources, readPackages());
  writeFileSync(output, encodeDictionary(entries, sources.rules));
  if (review)
    console.log(
      `Separable verbs without a split:\n${undecided.join(' ')}\n\nLines without an entry:\n${unused.join(' ')}`,
    );
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
