import { defineConfig } from '@playwright/test';
import { findBrowser, findShell } from './src/tools/browser.ts';

const port = Number(process.env.PORT ?? 4317);
/** Not the root, since the site has to work under any path. */
const PATH = '/some/path/';
const build =
  process.env.SITE_BUILT || process.env.npm_lifecycle_event === 'test' ? '' : 'vite build --logLevel warn && ';

export default defineConfig({
  testDir: 'tests/browser',
  fullyParallel: true,
  workers: 2,
  // These limits catch a hang on a slow machine. Speed is the benchmark's business.
  timeout: 120_000,
  expect: { timeout: 30_000 },
  reporter: 'list',
  use: {
    baseURL: `http://127.0.0.1:${port}${PATH}`,
    viewport: { width: 1440, height: 900 },
    locale: 'en-GB',
    serviceWorkers: 'block',
    launchOptions: { executablePath: findShell() ?? findBrowser() },
  },
  webServer: {
    command: `${build}vite preview --host 127.0.0.1 --port ${port} --strictPort --base ${PATH}`,
    url: `http://127.0.0.1:${port}${PATH}`,
    timeout: 300_000,
  },
});
