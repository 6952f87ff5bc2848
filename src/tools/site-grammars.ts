import { constants, gzipSync } from 'node:zlib';
import type { Plugin } from 'vite';
import type { PackedEdition, PackedFile, PackedGrammar, PackedSource } from '../app/engine/download.ts';
import { builtInGrammars, frozen, readGrammar } from '../cli/folder.ts';
import { TEXTS } from '../cli/frozen-editions.ts';
import { readLessons } from '../source/lessons.ts';
import { BINARIES, CORRECTION_DATA } from '../source/manifest.ts';
import { fingerprintOf, publishing } from './published-assets.ts';

/** The folder of the site that holds the frozen editions. Few visitors need them, so they are not fetched ahead. */
export const FROZEN_ASSETS = 'assets/editions';

/** In trained weights, what repeats does so by chance, and costs more to point to than to spell out. */
function smallestGzip(content: Uint8Array | string): Uint8Array {
  const [usual, plain] = [constants.Z_DEFAULT_STRATEGY, constants.Z_RLE].map((strategy) =>
    gzipSync(content, { level: 9, strategy }),
  );
  return plain.length < usual.length ? plain : usual;
}

/**
 * Puts each folder of grammar/ and each frozen edition on the site, and lists them in two modules. The files are
 * compressed and the page unpacks them, since many static hosts send a type that they don't know as it is.
 */
export function siteGrammars(): Plugin {
  const assets = new Map<string, Uint8Array>();
  const publish = (name: string, packed: Uint8Array): PackedFile => {
    const url = `${name.replace(/\.bin$/, '')}-${fingerprintOf(packed)}.bin`;
    assets.set(url, packed);
    return { url, size: packed.length };
  };
  const packCurrent = (name: string): PackedGrammar => {
    const { files, binaries } = readGrammar(name);
    const pack = (part: string, content: Uint8Array | string): PackedFile =>
      publish(`assets/${name}-${part}`, smallestGzip(content));
    const packData = (later: boolean): PackedSource['binaries'] => {
      const chosen = Object.entries(binaries).filter(([file]) => CORRECTION_DATA.includes(file) === later);
      return Object.fromEntries(chosen.map(([file, bytes]) => [file, pack(file, bytes)]));
    };
    return {
      files: pack('grammar', JSON.stringify(files)),
      binaries: packData(false),
      later: packData(true),
      opening: readLessons(files)[0]?.examples[0]?.parameters ?? {},
    };
  };
  // The names leave out the edition's number, so that editions share what they have in common.
  const packFrozen = (edition: number, name: string): PackedSource => {
    const binaries = BINARIES.flatMap((file) => {
      const packed = frozen.packed(edition, name, file);
      return packed ? [[file, publish(`${FROZEN_ASSETS}/${name}-${file}`, packed)]] : [];
    });
    const files = publish(`${FROZEN_ASSETS}/${name}-grammar`, frozen.packed(edition, name, TEXTS)!);
    return { files, binaries: Object.fromEntries(binaries) };
  };
  const modules = new Map<string, () => unknown>([
    ['\0virtual:grammars', () => Object.fromEntries(builtInGrammars().map((name) => [name, packCurrent(name)]))],
    [
      '\0virtual:editions',
      (): PackedEdition[] =>
        frozen.list().map(({ grammars, added }, index) => ({
          grammars: Object.fromEntries(grammars.map((name) => [name, packFrozen(index + 1, name)])),
          added,
        })),
    ],
  ]);

  return {
    name: 'site-grammars',
    resolveId: (id) => (modules.has(`\0${id}`) ? `\0${id}` : undefined),
    load(id) {
      const content = modules.get(id);
      return content && `export default ${JSON.stringify(content())};`;
    },
    ...publishing(assets),
  };
}
