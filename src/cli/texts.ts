import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../errors/errors.ts';
import { MAX_GRAMMAR_BYTES, MAX_GRAMMAR_FILES } from '../errors/limits.ts';
import { LEFT_OUT } from '../source/manifest.ts';
import { decode } from '../text/decode.ts';

/** The text files of a grammar's folder, by their paths within it. */
export function readTexts(folder: string): Record<string, string> {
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
