import { spawnSync } from 'node:child_process';
import { findBrowser } from './browser.ts';

const installers = ['playwright install --no-shell chromium'];
if (process.getuid?.() === 0) installers.unshift('apt-get update && apt-get install --yes chromium');

for (const command of installers) {
  if (findBrowser()) break;
  console.error(`The browser tests need Chrome or Chromium. Running: ${command}`);
  spawnSync(command, { shell: true, stdio: 'inherit' });
}
if (!findBrowser()) {
  console.error('No browser could be installed. Install Chrome or Chromium, or set CHROME_PATH to one.');
  process.exitCode = 1;
}
