import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { plainHost } from '../../src/tools/plain-host.ts';
import { expect, test } from './site.ts';

const MANUAL = readFileSync('docs/library.md', 'utf8');
const [example, worker, main] = Array.from(MANUAL.matchAll(/```[jt]s\n([^]*?)```/g), ([, code]) => code);

test("the manual's examples run in a worker that Vite builds without any settings", async ({ page }) => {
  const root = mkdtempSync(join(tmpdir(), 'satzklammer-'));
  mkdirSync(join(root, 'node_modules'));
  symlinkSync(process.cwd(), join(root, 'node_modules/satzklammer'), 'junction');
  writeFileSync(join(root, 'index.html'), '<script type="module" src="./main.js"></script>');
  writeFileSync(join(root, 'main.js'), main);
  writeFileSync(join(root, 'example.js'), example);
  writeFileSync(join(root, 'worker.js'), `import './example.js';\n${worker}`);
  const host = await plainHost({ folder: join(root, 'dist') });
  try {
    await build({ root, configFile: false, logLevel: 'error' });
    const logged: string[] = [];
    page.on('console', (message) => logged.push(message.text()));
    await page.goto(host.url);
    await expect(page.locator('body')).toHaveText('complete');
    await expect.poll(() => logged).toContain('complete Hans abfahren heute ab .');
  } finally {
    host.close();
    rmSync(root, { recursive: true });
  }
});
