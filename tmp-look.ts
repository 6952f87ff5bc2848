import { chromium } from '@playwright/test';
import { plainHost } from './src/tools/plain-host.ts';
const host = await plainHost();
const b = await chromium.launch({ executablePath: '/usr/bin/chromium' });
const page = await b.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: 'block' });
page.on('pageerror', (e) => console.log(e));
const go = async (f) => {
  await page.goto(host.url + '#' + f);
  await page.waitForTimeout(500);
  await page.locator('.loading progress, [aria-busy=true]').first().waitFor({ state: 'detached' });
};
const btn = (name) => page.getByRole('button', { name, exact: true }).first().click();
await go('');
await btn('Examples');
await page.screenshot({ path: '/tmp/pg/a.png' });
await page.getByRole('dialog').getByRole('button').nth(1).click();
await page.waitForTimeout(2000);
await btn('Export');
await page.screenshot({ path: '/tmp/pg/b.png' });
await page.keyboard.press('Escape');
await go('present=1');
await page.screenshot({ path: '/tmp/pg/c.png', fullPage: true });
await go(
  new URLSearchParams({
    s: 'Er gibt im Zug sein Buch ab.',
    b: '„Größe“ & 50% #1 $x_{a}^b ~ \\end{document} [ü], =漢 😀 <ſ> ł ǅ € "q"',
    's.fold': '9',
    show: 'derivation,flattened,arcs,fields',
  }).toString(),
);
await btn('Export');
for (const [f, n] of [
  ['PNG picture', 'd.png'],
  ['LaTeX (forest)', 't.tex'],
  ['SVG picture', 't.svg'],
]) {
  const [d] = await Promise.all([page.waitForEvent('download'), btn('Save: ' + f)]);
  await d.saveAs('/tmp/pg/' + n);
}
await page.keyboard.press('Escape');
await go('show=derivation,flattened,fields');
await page.pdf({ path: '/tmp/pg/p.pdf', format: 'A4' });
await b.close();
host.close();
