import { createHash } from 'node:crypto';
import type { Plugin } from 'vite';

type Content = string | Uint8Array;

/** For a file's name, so that a host may cache it for ever. */
export function fingerprintOf(content: Content): string {
  return createHash('sha256').update(content).digest('hex').slice(0, 8);
}

/** The hooks by which a plugin's files, by their addresses, get into the build and are served in development. */
export function publishing(assets: ReadonlyMap<string, Content>): Pick<Plugin, 'generateBundle' | 'configureServer'> {
  return {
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
