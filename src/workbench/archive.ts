import { strToU8, unzipSync, zipSync } from 'fflate';
import { decode } from '../text/decode.ts';
import { MAX_GRAMMAR_BYTES, MAX_GRAMMAR_FILES } from '../errors/limits.ts';
import { LEFT_OUT, MANIFEST } from '../source/manifest.ts';
import { InputError } from '../errors/errors.ts';
import { checkSize, type Files, isGrammarPath } from './edits.ts';

/** The zip itself. It may hold a whole grammar folder, with the dictionary's sources and the weights. */
export const MAX_ZIP_BYTES = 50_000_000;

/** A zip of one folder, which `--grammar` reads once it is unpacked. */
export function zipGrammar(files: Files, folder: string): Uint8Array<ArrayBuffer> {
  const entries = Object.entries(files).map(([path, text]) => [`${folder}/${path}`, strToU8(text)]);
  return zipSync(Object.fromEntries(entries)) as Uint8Array<ArrayBuffer>;
}

/** Windows' own tools have written backslashes, and macOS takes umlauts apart. */
const pathOf = (name: string): string => name.replaceAll('\\', '/').normalize('NFC');

function unzip(zip: Uint8Array, wanted: (name: string, size: number) => boolean): Record<string, Uint8Array> {
  try {
    return unzipSync(zip, { filter: ({ name, originalSize }) => wanted(pathOf(name), originalSize) });
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError('This is not a zip file, or it is damaged or encrypted.');
  }
}

/** The text files of the grammar folder in a zip, at whatever depth it lies. `binaries` names the data it passes over. */
export function unzipGrammar(zip: Uint8Array): { files: Files; binaries: string[] } {
  if (zip.length > MAX_ZIP_BYTES) throw new InputError(`The zip has more than ${MAX_ZIP_BYTES / 1e6} MB.`);
  const tooLarge = new InputError(
    `The zip holds too much for a grammar. The limit is ${MAX_GRAMMAR_FILES} files and ${MAX_GRAMMAR_BYTES / 1e6} MB.`,
  );
  const names: string[] = [];
  unzip(zip, (name) => {
    if (names.push(name) > 10 * MAX_GRAMMAR_FILES) throw tooLarge;
    return false;
  });
  const folders = names
    .filter((name) => `/${name}`.endsWith(`/${MANIFEST}`) && !name.includes('__MACOSX/'))
    .map((name) => name.slice(0, -MANIFEST.length));
  if (folders.length === 0) throw new InputError(`The zip holds no grammar: it has no ${MANIFEST}.`);
  if (folders.length > 1) throw new InputError(`The zip holds several grammars: ${folders.join(', ')}. Pack one.`);

  const [folder] = folders;
  const binaries: string[] = [];
  let [count, total] = [0, 0];
  const entries = unzip(zip, (name, size) => {
    const path = name.slice(folder.length);
    if (!name.startsWith(folder) || name.endsWith('/')) return false;
    if (path.endsWith('.bin')) binaries.push(path);
    if (LEFT_OUT.test(path)) return false;
    if (!isGrammarPath(path)) throw new InputError(`"${path}" cannot be the name of a grammar's file. Rename it.`);
    // A file is unpacked into a buffer of its stated size, so a false statement cannot make it larger.
    if (++count > MAX_GRAMMAR_FILES || (total += size) > MAX_GRAMMAR_BYTES) throw tooLarge;
    return true;
  });
  const texts = Object.entries(entries).map(([name, bytes]) => {
    const path = pathOf(name).slice(folder.length);
    return [path, decode(bytes, path).normalize('NFC').replace(/\r\n?/g, '\n')];
  });
  const files = Object.fromEntries(texts);
  checkSize(files);
  return { files, binaries };
}
