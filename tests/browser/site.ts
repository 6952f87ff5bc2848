import { createRequire } from 'node:module';
import { readFileSync } from 'node:fs';
import { test as base, expect, type Locator, type Page } from '@playwright/test';

/** Every test also fails on an uncaught error, a breach of the content security policy, or a request to elsewhere. */
export const test = base.extend({
  page: async ({ page, baseURL }, use) => {
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(error.stack ?? error.message));
    page.on('console', (message) => /Content Security Policy/i.test(message.text()) && faults.push(message.text()));
    page.on('request', (request) => {
      const { hostname, protocol } = new URL(request.url());
      if (protocol.startsWith('http') && hostname !== new URL(baseURL!).hostname) faults.push(request.url());
    });
    await use(page);
    expect(faults).toEqual([]);
  },
});

export { expect };

export const LONG =
  'Die Lehrerin, die seit vielen Jahren an unserer kleinen Schule unterrichtet, hat den Kindern gestern nach der Pause ' +
  'erklärt, dass der alte Zug nach Berlin wegen des schlechten Wetters erst am späten Abend vom Bahnhof abfährt.';

export async function settled(page: Page) {
  await expect(page.locator('main')).toBeVisible();
  await expect(page.locator('.loading, [aria-busy=true], [data-checking]')).toHaveCount(0);
}

/** Opens a link and waits for its trees. */
export async function open(page: Page, parameters: Record<string, string | number> = {}) {
  const entries = Object.entries(parameters).map(([name, value]) => [name, String(value)]);
  await page.goto(`./#${new URLSearchParams(entries)}`);
  await page.evaluate(() => new Promise(requestAnimationFrame));
  await settled(page);
}

export const row = (page: Page, key: 's' | 'b' = 's') => page.locator(`[data-sentence=${key}]`);
export const input = (page: Page, key: 's' | 'b' = 's') => row(page, key).getByRole('textbox');
export const derivation = (page: Page, key: 's' | 'b' = 's') =>
  row(page, key).getByRole('tree', { name: /^Derivation/ });
export const flattened = (page: Page, key: 's' | 'b' = 's') => row(page, key).getByRole('tree', { name: /^Flattened/ });
export const words = (tree: Locator) => tree.locator('text.word');
export const node = (tree: Locator, name: string | RegExp) => tree.getByRole('treeitem', { name });
export const button = (page: Page | Locator, name: string) => page.getByRole('button', { name, exact: true });

/** The address follows the page a moment later. */
export const parameter = (page: Page, name: string) =>
  expect.poll(() => new URLSearchParams(new URL(page.url()).hash.slice(1)).get(name));

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

/** What axe calls serious or critical. */
export async function seriousViolations(page: Page): Promise<string[]> {
  await page.evaluate(AXE);
  const { violations } = await page.evaluate(() =>
    (window as unknown as { axe: typeof import('axe-core') }).axe.run({ resultTypes: ['violations'], preload: false }),
  );
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html.slice(0, 120)).join(' ')}`);
}
