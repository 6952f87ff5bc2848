import { spawnSync } from 'node:child_process';
import { findBrowser, findFirefox, findShell, SHELL } from './browser.ts';

/** Only root can install Firefox, so others may do without it. */
const isRoot = process.getuid?.() === 0;
const BROWSERS = [
  { name: 'Chrome or Chromium', find: findBrowser, variable: 'CHROME_PATH', needed: true },
  { name: 'Firefox', find: findFirefox, variable: 'FIREFOX_PATH', needed: isRoot },
];

function run(command: string): void {
  console.error(`The browser tests need Chromium and Firefox. Running: ${command}`);
  spawnSync(command, { shell: true, stdio: 'inherit' });
}

const packages = [...(findShell() ? [] : [SHELL]), ...(findFirefox() ? [] : ['firefox-esr'])];
if (packages.length > 0 && isRoot) run(`apt-get update && apt-get install --yes ${packages.join(' ')}`);
if (!findBrowser()) run('playwright install --no-shell chromium');
for (const { name, variable, needed } of BROWSERS.filter(({ find }) => !find())) {
  console.error(
    `${needed ? 'The browser tests need' : 'One test is skipped for want of'} ${name}. Install it, or set ${variable}.`,
  );
  if (needed) process.exitCode = 1;
}
