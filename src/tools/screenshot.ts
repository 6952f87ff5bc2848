// Takes pictures of the built page: tsx src/tools/screenshot.ts OUT.png 's=Hans+kommt.' [390x844] [OUT.png …]
import { chromium } from '@playwright/test';
import { findBrowser } from './browser.ts';
import { plainHost } from './plain-host.ts';

const shots: string[][] = [];
for (const argument of process.argv.slice(2)) {
  if (argument.endsWith('.png')) shots.push([]);
  shots.at(-1)?.push(argument);
}

const host = await plainHost();
const browser = await chromium.launch({ executablePath: findBrowser() });
try {
  const page = await browser.newPage({ locale: 'en-GB', serviceWorkers: 'block' });
  page.on('pageerror', (error) => console.error(error));
  page.setDefaultTimeout(60_000);
  for (const [path, fragment = '', size = '1440x900'] of shots) {
    const [width, height] = size.split('x').map(Number);
    await page.setViewportSize({ width, height });
    await page.goto(`${host.url}#${fragment}`);
    await page.locator('main').waitFor();
    await page.waitForLoadState('networkidle');
    await page.locator('.loading progress, [aria-busy=true]').first().waitFor({ state: 'detached' });
    await page.screenshot({ path, fullPage: true });
  }
} finally {
  await browser.close();
  host.close();
}
