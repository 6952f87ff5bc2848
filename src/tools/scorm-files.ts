import { svelte } from '@sveltejs/vite-plugin-svelte';
import { build, type Plugin, type Rolldown } from 'vite';
import { TARGET } from './old-browsers.ts';
import { fingerprintOf, publishing } from './published-assets.ts';

/** The folder of the site with what a SCORM package is made of. Few visitors make one, so it is not fetched ahead. */
export const SCORM_ASSETS = 'assets/scorm';
const SOURCES = 'src/app/exercise-maker/scorm';
const MODULE = 'virtual:scorm';

/** One classic script, and a style sheet with the typefaces in it. */
async function bundle(name: string): Promise<[file: string, content: string | Uint8Array][]> {
  const lib = {
    entry: `${SOURCES}/${name}.ts`,
    name,
    formats: ['iife' as const],
    fileName: () => `${name}.js`,
    cssFileName: name,
  };
  const [{ output }] = (await build({
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    plugins: [svelte()],
    build: {
      write: false,
      target: TARGET,
      lib,
      reportCompressedSize: false,
      rolldownOptions: { checks: { pluginTimings: false } },
    },
  })) as Rolldown.RolldownOutput[];
  return output.map((file) => [file.fileName, file.type === 'chunk' ? file.code : file.source]);
}

/** Puts the scripts of a SCORM package on the site, and lists their addresses by their names in the package. */
export function scormFiles(): Plugin {
  const assets = new Map<string, string | Uint8Array>();
  return {
    name: 'scorm-files',
    resolveId: (id) => (id === MODULE ? `\0${id}` : undefined),
    async load(id) {
      if (id !== `\0${MODULE}`) return undefined;
      const urls = [...(await bundle('player')), ...(await bundle('parser'))].map(([name, content]) => {
        const url = `${SCORM_ASSETS}/${fingerprintOf(content)}-${name}`;
        assets.set(url, content);
        return [name, url];
      });
      return `export default ${JSON.stringify(Object.fromEntries(urls))};`;
    },
    ...publishing(assets),
  };
}
