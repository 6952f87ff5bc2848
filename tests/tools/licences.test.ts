import { mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { describe, expect, test } from 'vitest';
import { siteLicences } from '../../src/tools/licences.ts';
import { scratch } from '../cli/run.ts';

const read = (file: string): string => readFileSync(file, 'utf8');
const namesIn = (file: string): string[] => Array.from(read(file).matchAll(/^## (\S+) - /gm), ([, name]) => name);

describe('a small site', () => {
  const { folder, write } = scratch();
  for (const name of ['in-page', 'in-worker', '@type/face', 'unused']) {
    mkdirSync(join(folder, 'node_modules', name), { recursive: true });
    write(`node_modules/${name}/package.json`, JSON.stringify({ name, version: '1.0.0', license: 'MIT' }));
    write(`node_modules/${name}/LICENSE`, `The terms of ${name}.`);
    write(`node_modules/${name}/index.js`, `console.log('${name}');`);
  }
  write('node_modules/@type/face/face.woff2', 'glyphs');
  write('index.html', '<link rel="stylesheet" href="page.css"><script type="module" src="page.js"></script>');
  write('page.css', "@font-face { font-family: Face; src: url('@type/face/face.woff2'); }");
  write('page.js', "import 'in-page'; new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });");
  write('worker.js', "import 'in-worker';");
  const buildSite = () =>
    build({
      root: folder,
      configFile: false,
      logLevel: 'silent',
      build: { assetsInlineLimit: 0 },
      plugins: [siteLicences()],
    });

  test('has the terms of the packages in its page, its worker and its style sheet', async () => {
    await buildSite();
    const text = read(join(folder, 'dist/LICENSES.md'));
    for (const name of ['in-page', 'in-worker', '@type/face']) expect(text).toContain(`The terms of ${name}.`);
    expect(text).not.toContain('The terms of unused.');
  });
  test('is not built with a package that has no licence', async () => {
    rmSync(join(folder, 'node_modules/in-worker/LICENSE'));
    await expect(buildSite()).rejects.toThrow('in-worker is bundled, but');
  });
});

// `npm run test:unit` does not build the site.
describe.skipIf(import.meta.env.MODE === 'unit')('the built site', () => {
  test('has the licence of each part of Workbox in sw.js', () => {
    const parts = Array.from(read('build/sw.js').matchAll(/workbox:([a-z-]+):\d/g), ([, part]) => `workbox-${part}`);
    expect(parts).toContain('workbox-core');
    expect(namesIn('build/LICENSES.md')).toEqual(expect.arrayContaining(parts));
    expect(read('build/LICENSES.md')).toContain(read('node_modules/workbox-core/LICENSE').trim());
  });
  test('has the licence of each typeface', () => {
    const faces = readdirSync('build/assets').flatMap((file) => /^(.+)-latin-.*\.woff2$/.exec(file)?.[1] ?? []);
    expect(faces).not.toEqual([]);
    expect(namesIn('build/LICENSES.md')).toEqual(expect.arrayContaining(faces.map((face) => `@fontsource/${face}`)));
  });
});

test('the command line has the licences of its packages', () => {
  expect(namesIn('dist/node/LICENSES.md')).toEqual(expect.arrayContaining(['commander']));
});
