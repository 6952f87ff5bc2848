import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../errors/errors.ts';
import { MAX_GRAMMAR_BYTES, MAX_GRAMMAR_FILES } from '../errors/limits.ts';
import { LEFT_OUT } from '../source/manifest.ts';
import { decode } from '../text/decode.ts';

/** The text files of a grammar's folder, by their paths within it. With `lazily`, each is read when it is first used. */
export function readTexts(folder: string, lazily = false): Record<string, string> {
  const files: Record<string, string> = {};
  let [count, size] = [0, 0];
  const read = (path: string): string => decode(readFileSync(join(folder, path)), path).normalize('NFC');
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
      else if (stats.isFile() && lazily) {
        let text: string | undefined;
        Object.defineProperty(files, path, {
          enumerable: true,
          configurable: true,
          get: () => (text ??= read(path)),
          set: (other: string) => void (text = other),
        });
      } else if (stats.isFile()) files[path] = read(path);
    }
  };
  visit('');
  return files;
}
