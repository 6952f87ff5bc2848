import { createHash } from 'node:crypto';
import { build } from 'rolldown';
import type { Plugin } from 'vite';

/** The oldest that the site works in. page.css tells them from older ones, which get a message. */
export const BROWSERS = { safari: '15.4', safari_ios: '15.4', chrome: '108', firefox: '121' };

export const TARGET = Object.entries(BROWSERS).map(([name, version]) => name.replace('safari_', '') + version);

/**
 * Builds for those browsers. The polyfills are a script apart, since a bundler is free to run a shared chunk before
 * the first import of an entry.
 */
export function oldBrowsers(): Plugin {
  let [name, source] = ['', ''];
  return {
    name: 'old-browsers',
    apply: 'build',
    async config() {
      const { output } = await build({
        input: 'src/app/polyfills/polyfills.ts',
        transform: { target: TARGET },
        write: false,
        output: { format: 'iife', minify: true, strict: true },
      });
      source = output[0].code;
      name = `polyfills-${createHash('sha256').update(source).digest('hex').slice(0, 8)}.js`;
      const postBanner = ({ isEntry }: { isEntry: boolean }): string => (isEntry ? `import"./${name}";` : '');
      return { build: { target: TARGET }, worker: { rolldownOptions: { output: { postBanner } } } };
    },
    transformIndexHtml: (html) =>
      html.replace('<script type="module"', `<script defer src="./assets/${name}"></script>\n    $&`),
    generateBundle() {
      this.emitFile({ type: 'asset', fileName: `assets/${name}`, source });
    },
  };
}
