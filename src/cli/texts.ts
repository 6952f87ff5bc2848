import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../errors/errors.ts';
import { MAX_GRAMMAR_BYTES, MAX_GRAMMAR_FILES } from '../errors/limits.ts';
import { LEFT_OUT } from '../source/manifest.ts';
import { decode } from '../text/decode.ts';

/** The paths of the text files within a grammar's folder. */
export function textPaths(folder: string): string[] {
  const paths: string[] = [];
  let count = 0;
  const visit = (prefix: string): void => {
    const entries = readdirSync(`${folder}/${prefix}`, { withFileTypes: true });
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const path = prefix + entry.name;
      if (LEFT_OUT.test(path)) continue;
      if (++count > MAX_GRAMMAR_FILES) refuseSize(folder);
      const kind = entry.isSymbolicLink() ? statSync(join(folder, path)) : entry;
      if (kind.isDirectory()) visit(`${path}/`);
      else if (kind.isFile()) paths.push(path);
    }
  };
  visit('');
  return paths;
}

function refuseSize(folder: string): never {
  const limit = `${MAX_GRAMMAR_FILES} files and ${MAX_GRAMMAR_BYTES / 1e6} MB`;
  throw new InputError(`${folder} is too large for a grammar. The limit is ${limit}.`);
}

/**
 * The text files of a grammar's folder, by their paths within it. With `lazily`, which is for the package's own
 * folders, each is read when it is first used.
 */
export function readTexts(folder: string, lazily = false): Record<string, string> {
  const paths = textPaths(folder);
  const read = (path: string): string => decode(readFileSync(join(folder, path)), path).normalize('NFC');
  if (!lazily) {
    if (paths.reduce((size, path) => size + statSync(join(folder, path)).size, 0) > MAX_GRAMMAR_BYTES)
      refuseSize(folder);
    return Object.fromEntries(paths.map((path) => [path, read(path)]));
  }
  const files: Record<string, string> = {};
  for (const path of paths) {
    let text: string | undefined;
    Object.defineProperty(files, path, {
      enumerable: true,
      configurable: true,
      get: () => (text ??= read(path)),
      set: (other: string) => void (text = other),
    });
  }
  return files;
}
