// Writes LICENSES.md beside a bundle, with the licence of each package that has code or a file in it.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { OutputBundle, Plugin as BundlerPlugin } from 'rolldown';
import type { Plugin as SitePlugin } from 'vite';

const FILE = 'LICENSES.md';
const IN_PACKAGE = /^(?:.*\/)?node_modules\/(?:@[^/]+\/)?[^/]+/;
/** The bundlers add a little code of their own, which has no file. */
const BUNDLER_MODULE = /^\0(vite|rolldown)\//;
/** sw.js is built from these after the bundle is finished, so no hook sees them. */
const SERVICE_WORKER = ['workbox-core', 'workbox-precaching', 'workbox-routing', 'workbox-strategies'];
/** From here on Vite's file is about what the tool itself contains, none of which gets into a site. */
const TOOL_ONLY = /^# Licenses of bundled dependencies[^]*/m;

const folderOf = (name: string): string => dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));

/** The folders of the packages. A typeface that only a style sheet names is in no module, so assets count too. */
function packagesIn(bundle: OutputBundle, root: string): string[] {
  const sources = Object.values(bundle).flatMap((output) =>
    output.type === 'chunk' ? output.moduleIds : output.originalFileNames.map((name) => join(root, name)),
  );
  return sources.flatMap((source) => {
    const bundler = BUNDLER_MODULE.exec(source)?.[1];
    if (bundler) return folderOf(bundler);
    return IN_PACKAGE.exec(source.replace(/^\0/, '').replaceAll('\\', '/'))?.[0] ?? [];
  });
}

function entryOf(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  if (files.length === 0) throw new Error(`${name} is bundled, but ${folder} has no licence to ship with it.`);
  const texts = files.sort().map((file) => readFileSync(join(folder, file), 'utf8').replace(TOOL_ONLY, '').trim());
  return `## ${name} - ${version} (${license})\n\n${texts.join('\n\n')}\n`;
}

function listOf(folders: readonly string[]): string {
  const entries = [...new Set([...new Set(folders)].map(entryOf))].sort();
  return ['# Licences\n\nThe files beside this one contain parts of these packages.\n', ...entries].join('\n');
}

/** For the command line and the library. A bundle of the project's code alone gets no file. */
export const bundleLicences: BundlerPlugin = {
  name: 'licences',
  generateBundle(_, bundle) {
    const folders = packagesIn(bundle, process.cwd());
    if (folders.length > 0) this.emitFile({ type: 'asset', fileName: FILE, source: listOf(folders) });
  },
};

/** For the site. Vite's own list misses the workers, the style sheets' typefaces and the service worker. */
export function siteLicences(): SitePlugin {
  const inWorkers: string[] = [];
  let root = '';
  const worker: SitePlugin = {
    name: 'licences-of-worker',
    generateBundle: (_, bundle) => void inWorkers.push(...packagesIn(bundle, root)),
  };
  return {
    name: 'licences',
    apply: 'build',
    config: () => ({ worker: { plugins: () => [worker] } }),
    configResolved: (config) => void (root = config.root),
    generateBundle(_, bundle) {
      const folders = [...packagesIn(bundle, root), ...inWorkers, ...SERVICE_WORKER.map(folderOf)];
      this.emitFile({ type: 'asset', fileName: FILE, source: listOf(folders) });
    },
  };
}
