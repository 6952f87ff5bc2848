import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { decode } from '../text/decode.ts';
import { MAX_GRAMMAR_BYTES, MAX_GRAMMAR_FILES } from '../errors/limits.ts';
import { LEFT_OUT, MANIFEST, readManifest } from '../source/manifest.ts';
import { InputError } from '../errors/errors.ts';
import type { GrammarSource } from '../source/source.ts';

/** The package's folder. The bundle in dist/ lies as deep below it as this file. */
export const ROOT = join(dirname(fileURLToPath(import.meta.url)), '../..');

const WEIGHTS = 'ranking/weights.bin';

export function builtInGrammars(): string[] {
  return readdirSync(join(ROOT, 'grammar')).filter((name) => existsSync(join(ROOT, 'grammar', name, MANIFEST)));
}

/** The folder of a built-in grammar, or the given one. A name wins over a folder: write `./de` for that. */
export function grammarFolder(nameOrFolder: string): string {
  const builtIn = builtInGrammars();
  if (builtIn.includes(nameOrFolder)) return join(ROOT, 'grammar', nameOrFolder);
  if (existsSync(join(nameOrFolder, MANIFEST))) return nameOrFolder;
  if (!existsSync(nameOrFolder)) {
    throw new InputError(`There is no grammar "${nameOrFolder}". Name ${builtIn.join(', ')} or a folder.`);
  }
  throw new InputError(
    statSync(nameOrFolder).isDirectory()
      ? `${nameOrFolder} is not a grammar: it has no ${MANIFEST}. Copy the one in ${join(ROOT, 'grammar', builtIn[0])}.`
      : `${nameOrFolder} is a file. A grammar is a folder; unpack it if it is a zip.`,
  );
}

function readTexts(folder: string): Record<string, string> {
  const files: Record<string, string> = {};
  let [count, size] = [0, 0];
  const visit = (prefix: string): void => {
    for (const name of readdirSync(join(folder, prefix)).sort()) {
      const path = prefix + name;
      if (LEFT_OUT.test(path)) continue;
      const stats = statSync(join(folder, path));
      if (stats.isFile()) size += stats.size;
      if (++count > MAX_GRAMMAR_FILES || size > MAX_GRAMMAR_BYTES) {
        const limit = `${MAX_GRAMMAR_FILES} files and ${MAX_GRAMMAR_BYTES / 1e6} MB`;
        throw new InputError(`${folder} is too large for a grammar. The limit is ${limit}.`);
      }
      if (stats.isDirectory()) visit(`${path}/`);
      else if (stats.isFile()) files[path] = decode(readFileSync(join(folder, path)), path).normalize('NFC');
    }
  };
  visit('');
  return files;
}

/** Reads a built-in grammar or a folder, with the compiled data that its manifest names. */
export function readGrammar(nameOrFolder: string): GrammarSource {
  const folder = grammarFolder(nameOrFolder);
  const files = readTexts(folder);
  const { dictionary, weights } = readManifest(files, builtInGrammars());
  const binaries: Record<string, Uint8Array> = {};
  const compiled = dictionary && join(ROOT, 'generated', dictionary);
  for (const name of compiled && existsSync(compiled) ? readdirSync(compiled) : []) {
    if (name.endsWith('.bin')) binaries[name] = readBytes(join(compiled!, name));
  }
  const trained = [folder, ...(weights ? [join(ROOT, 'grammar', weights)] : [])]
    .map((owner) => join(owner, WEIGHTS))
    .find((path) => existsSync(path));
  if (trained) binaries['weights.bin'] = readBytes(trained);
  return { files, binaries };
}

/** A copy with a buffer of its own: a small Buffer is a view into Node's pool, at any offset. */
function readBytes(path: string): Uint8Array {
  return new Uint8Array(readFileSync(path));
}
