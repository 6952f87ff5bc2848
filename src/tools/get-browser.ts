import { spawnSync } from 'node:child_process';
import { findBrowser, findFirefox } from './browser.ts';

const BROWSERS = [
  { name: 'Chrome or Chromium', find: findBrowser, debian: 'chromium', variable: 'CHROME_PATH' },
  { name: 'Firefox', find: findFirefox, debian: 'firefox-esr', variable: 'FIREFOX_PATH' },
];
const missing = (): typeof BROWSERS => BROWSERS.filter(({ find }) => !find());

function run(command: string): void {
  console.error(`The browser tests need Chromium and Firefox. Running: ${command}`);
  spawnSync(command, { shell: true, stdio: 'inherit' });
}

const packages = missing().map(({ debian }) => debian);
if (packages.length > 0 && process.getuid?.() === 0)
  run(`apt-get update && apt-get install --yes ${packages.join(' ')}`);
if (!findBrowser()) run('playwright install --no-shell chromium');
for (const { name, variable } of missing()) {
  console.error(`The browser tests need ${name}. Install it, or set ${variable} to it.`);
  process.exitCode = 1;
}
