import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import type { Plugin } from 'vite';
import type { PackedFile, PackedGrammar } from '../app/engine/download.ts';
import { readLessons } from '../app/lessons/lessons.ts';
import { builtInGrammars, readGrammar } from '../cli/folder.ts';

const MODULE = 'virtual:grammars';

/**
 * Puts each folder of grammar/ on the site, and lists them in a module. The files are compressed here and unpacked
 * by the page, since many static hosts send a type that they don't know as it is.
 */
export function siteGrammars(): Plugin {
  const assets = new Map<string, Uint8Array>();
  const pack = (name: string, content: Uint8Array | string): PackedFile => {
    const packed = gzipSync(content, { level: 9 });
    const url = `assets/${name}-${createHash('sha256').update(packed).digest('hex').slice(0, 8)}.bin`;
    assets.set(url, packed);
    return { url, size: packed.length };
  };
  const packGrammar = (name: string): PackedGrammar => {
    const { files, binaries } = readGrammar(name);
    return {
      files: pack(`${name}-grammar`, JSON.stringify(files)),
      binaries: Object.fromEntries(
        Object.entries(binaries).map(([file, bytes]) => [file, pack(`${name}-${file.replace('.bin', '')}`, bytes)]),
      ),
      opening: readLessons(files)[0]?.examples[0]?.parameters ?? {},
    };
  };

  return {
    name: 'site-grammars',
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : undefined),
    load(id) {
      if (id !== `\0${MODULE}`) return undefined;
      return `export default ${JSON.stringify(Object.fromEntries(builtInGrammars().map((name) => [name, packGrammar(name)])))};`;
    },
    generateBundle() {
      for (const [fileName, source] of assets) this.emitFile({ type: 'asset', fileName, source });
    },
    configureServer({ middlewares }) {
      middlewares.use((request, response, next) => {
        const asset = assets.get(request.url?.slice(1) ?? '');
        if (asset) response.end(asset);
        else next();
      });
    },
  };
}
