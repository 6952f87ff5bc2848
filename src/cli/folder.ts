import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Editions, withAdded } from '../source/edition.ts';
import {
  BINARIES,
  type Binary,
  CORRECTION_DATA,
  lenderOf,
  MANIFEST,
  readManifest,
  WEIGHTS,
} from '../source/manifest.ts';
import { InputError } from '../errors/errors.ts';
import type { GrammarSource } from '../source/source.ts';
import { FrozenEditions } from './frozen-editions.ts';
import { takeBytes } from './read-ahead.ts';
import { readTexts } from './texts.ts';

/** What is built ahead lies beside the bundle only. */
export const HERE = dirname(fileURLToPath(import.meta.url));
/** The package's folder. The bundle in dist/ lies as deep below it as this file. */
export const ROOT = join(HERE, '../..');

export const frozen = new FrozenEditions(join(ROOT, 'editions'));

const OWN_WEIGHTS = `ranking/${WEIGHTS}`;

export function builtInGrammars(root = ROOT): string[] {
  return readdirSync(join(root, 'grammar')).filter((name) => existsSync(join(root, 'grammar', name, MANIFEST)));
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

/** All editions that this program has, the current one last. */
export function editions(): Editions {
  return [...frozen.list(), { grammars: builtInGrammars(), added: {} }];
}

/** Where a built checkout keeps a file of a built-in grammar's compiled data. */
export function binaryPath(root: string, grammar: string, name: Binary): string {
  if (CORRECTION_DATA.includes(name)) return join(root, 'grammar', grammar, 'correction', name);
  return name === WEIGHTS ? join(root, 'grammar', grammar, OWN_WEIGHTS) : join(root, 'generated', grammar, name);
}

export const binaryPaths = (grammar: string): string[] => BINARIES.map((name) => binaryPath(ROOT, grammar, name));

export const imagePath = (grammar: string, folder = HERE): string => join(folder, `${grammar}.image`);

/** Reads a built-in grammar or a folder, with the compiled data and the added files of the edition that it names. */
export function readGrammar(nameOrFolder: string): GrammarSource {
  const folder = grammarFolder(nameOrFolder);
  // A user's file that is no text is reported whether it is needed or not.
  const files = readTexts(folder, folder !== nameOrFolder);
  const known = editions();
  const manifest = readManifest(files, known);
  const borrowed = (grammar: string, name: Binary): Uint8Array | undefined =>
    manifest.edition < known.length
      ? frozen.binary(manifest.edition, grammar, name)
      : readBytes(binaryPath(ROOT, grammar, name));
  const binaries: Record<string, Uint8Array> = {};
  for (const name of BINARIES) {
    const lender = lenderOf(manifest, name);
    const own = name === WEIGHTS ? readBytes(join(folder, OWN_WEIGHTS)) : undefined;
    const bytes = own ?? (lender && borrowed(lender, name));
    if (bytes) binaries[name] = bytes;
  }
  return { files: withAdded(files, manifest.edition, known), binaries };
}

/** With a buffer of its own: a small Buffer is a view into Node's pool, at any offset. */
export function readBytes(path: string): Uint8Array | undefined {
  if (!existsSync(path)) return undefined;
  const bytes = takeBytes(path) ?? readFileSync(path);
  return bytes.length === bytes.buffer.byteLength ? new Uint8Array(bytes.buffer) : new Uint8Array(bytes);
}
