// Takes pictures of the built page: tsx src/tools/screenshot.ts OUT.png 's=Hans+kommt.' [390x844] [OUT.png …]
// Without arguments it retakes those in docs/images.
import { chromium } from '@playwright/test';
import { findBrowser } from './browser.ts';
import { plainHost } from './plain-host.ts';

/** The file, the link's parameters, the window's size, and the element to crop to. */
type Shot = [path: string, fragment?: string, size?: string, part?: string];

const FIRST = '[data-sentence=s]';
const MANUAL: readonly Shot[] = [
  ['docs/images/playground.png'],
  ['docs/images/parts.png', 'mode=school&s=Der Junge hat seinem Opa einen Ball geschenkt.&s.part=3', '900x500', FIRST],
  [
    'docs/images/clauses.png',
    'mode=school&show=clauses&s=Mia erzählt, dass sie den Hund sucht, der weggelaufen ist.',
    '900x500',
    FIRST,
  ],
  ['docs/images/passive.png', 'mode=school&s=Der Hund beißt den Briefträger.&as=passive', '900x500', '.view'],
  ['docs/images/analyses.png', 's=Sie sieht den Mann mit dem Fernglas.&s.analysis=2&show=flattened', '820x400', FIRST],
];

const asked: Shot[] = [];
for (const argument of process.argv.slice(2)) {
  if (argument.endsWith('.png')) asked.push([argument]);
  else asked.at(-1)?.push(argument);
}

const host = await plainHost();
const browser = await chromium.launch({ executablePath: findBrowser() });
try {
  const deviceScaleFactor = asked.length > 0 ? 1 : 1.5;
  const page = await browser.newPage({ locale: 'en-GB', serviceWorkers: 'block', deviceScaleFactor });
  page.on('pageerror', (error) => console.error(error));
  page.setDefaultTimeout(60_000);
  for (const [path, fragment = '', size = '1440x900', part] of asked.length > 0 ? asked : MANUAL) {
    const [width, height] = size.split('x').map(Number);
    await page.setViewportSize({ width, height });
    await page.goto(`${host.url}#${fragment}`);
    await page.locator('main').waitFor();
    await page.waitForLoadState('networkidle');
    await page.locator('.loading progress, [aria-busy=true]').first().waitFor({ state: 'detached' });
    const box = part ? await page.locator(part).boundingBox() : null;
    await page.screenshot({ path, fullPage: true, clip: box ? { ...box, x: 0, width } : undefined });
  }
} finally {
  await browser.close();
  host.close();
}
