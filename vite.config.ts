import { readFileSync } from 'node:fs';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig, type Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { siteLicences } from './src/tools/licences.ts';
import { oldBrowsers } from './src/tools/old-browsers.ts';
import { SCORM_ASSETS, scormFiles } from './src/tools/scorm-files.ts';
import { FROZEN_ASSETS, siteGrammars } from './src/tools/site-grammars.ts';

// A blob is how an SVG gets onto a canvas for the PNG export, and that SVG holds its typeface as data.
// It is also how a sandboxed frame starts the worker.
const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  // The hash is that of an empty style element, which the editor fills where it cannot adopt a style sheet.
  "style-src 'self' 'sha256-47DEQpj8HBSa+/TImW+5JCeuQeRkm5NMpJWZG3hSuFU='",
  "font-src 'self'",
  "img-src 'self' blob:",
  "connect-src 'self'",
  "worker-src 'self' blob:",
  "manifest-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** In the page itself, so that it holds on any static host. The development server injects styles, so not there. */
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace(/<meta charset[^>]*>/, `$&\n    <meta http-equiv="Content-Security-Policy" content="${POLICY}" />`),
};

/** The licences of the dictionary and the typefaces ask that their credits go wherever they do. */
const credits: Plugin = {
  name: 'credits',
  generateBundle() {
    // Without the byte-order mark, a host that names no charset would garble the umlauts.
    this.emitFile({ type: 'asset', fileName: 'NOTICE.txt', source: `\uFEFF${readFileSync('NOTICE.md', 'utf8')}` });
  },
};

export default defineConfig({
  base: './',
  publicDir: 'static',
  build: {
    outDir: 'build',
    assetsInlineLimit: 0,
    reportCompressedSize: false,
    chunkSizeWarningLimit: 700,
    rolldownOptions: { checks: { pluginTimings: false } },
  },
  worker: { format: 'es' },
  plugins: [
    svelte(),
    siteGrammars(),
    oldBrowsers(),
    scormFiles(),
    contentSecurityPolicy,
    credits,
    siteLicences(),
    VitePWA({
      injectRegister: false,
      strategies: 'injectManifest',
      srcDir: 'src/app',
      filename: 'sw.ts',
      manifest: {
        name: 'Satzklammer',
        short_name: 'Satzklammer',
        description: 'See how a German sentence is built.',
        theme_color: '#fcfaf6',
        background_color: '#fcfaf6',
        icons: [{ src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' }],
      },
      injectManifest: {
        rollupFormat: 'iife',
        globPatterns: ['**/*.{html,js,css,woff2,bin,txt}'],
        globIgnores: [`${FROZEN_ASSETS}/**`, `${SCORM_ASSETS}/**`, 'assets/word-file-*.js'],
        maximumFileSizeToCacheInBytes: 8_000_000,
      },
    }),
  ],
});
