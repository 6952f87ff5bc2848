import { plainHost } from '../../src/tools/plain-host.ts';
import { button, derivation, expect, input, open, settled, test, words } from './site.ts';

test('a host that compresses nothing sends at most 1.5 MB before the first trees, and no other view', async ({
  page,
}) => {
  const host = await plainHost();
  await page.goto(host.url);
  await expect(page.getByRole('tree')).toHaveCount(4);
  host.close();
  // The data for corrections are asked for as soon as the trees are there, and no tree waits for them.
  const needed = [...host.sent].filter(([path]) => !/-(counts|odds)-/.test(path));
  expect(needed.reduce((sum, [, size]) => sum + size, 0)).toBeLessThanOrEqual(1_500_000);
  expect([...host.sent.keys()].filter((path) => /View/.test(path))).toEqual([]);
});

test('loading shows progress, takes typing meanwhile, and says when it fails', async ({ page }) => {
  let fail!: () => void;
  const failed = new Promise<void>((resolve) => (fail = resolve));
  await page.route('**/*dictionary*.bin', (route) => failed.then(() => route.fulfill({ status: 503 })), { times: 1 });
  await page.goto('./');
  await expect.poll(async () => Number(await page.getByRole('progressbar').getAttribute('value'))).toBeGreaterThan(0);
  await input(page).fill('Sie lacht.');
  fail();
  await expect(page.getByRole('alert')).toContainText('HTTP 503');
  await button(page, 'Reload').click();
  await expect(words(derivation(page))).toHaveText(['Sie', 'lacht', '.']);
});

test('the content security policy refuses inline scripts and styles', async ({ context }) => {
  const page = await context.newPage();
  await open(page, { s: '' });
  await expect(page.addScriptTag({ content: 'document.title = "ran"' })).rejects.toThrow(/Content Security Policy/);
  await expect(page.addStyleTag({ content: 'body { display: none }' })).rejects.toThrow();
  await expect(page).toHaveTitle('Satzklammer');
  const policy = await page.locator('meta[http-equiv=Content-Security-Policy]').getAttribute('content');
  expect(policy).toContain("default-src 'none'");
  expect(policy).not.toMatch(/unsafe|\*|https?:/);
});

test.describe(() => {
  test.use({ serviceWorkers: 'allow' });

  test('a new release replaces the cached one, and the page works offline', async ({ page }) => {
    let released = false;
    const host = await plainHost((path, content) => {
      if (released && path === 'index.html') return content.toString().replace('<html', '<html data-release="2"');
      if (released && path === 'sw.js') return content.toString().replace(/(url:"index.html",revision:")/, '$1new');
      return content;
    });
    await page.goto(host.url);
    await page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');

    released = true;
    await page.reload();
    await expect(page.getByText('A new version is ready.')).toBeVisible();
    await expect(page.locator('html')).not.toHaveAttribute('data-release');
    host.close();
    await button(page, 'Reload').click();
    await expect(page.locator('html')).toHaveAttribute('data-release', '2');
    await settled(page);
    await input(page).fill('Wir räumen auf.');
    await expect(words(derivation(page))).toHaveText(['Wir', 'räumen', 'auf', '.']);
  });
});

test('Reload keeps what was typed the moment before', async ({ page }) => {
  await page.route('**/*dictionary*.bin', (route) => route.fulfill({ status: 503 }), { times: 1 });
  await page.goto('./');
  const reload = await button(page, 'Reload').elementHandle();
  // In one task, so that no timer can write the address in between.
  await input(page).evaluate((field: HTMLTextAreaElement, reload: HTMLElement) => {
    field.value = 'Sie lacht.';
    field.dispatchEvent(new InputEvent('input', { bubbles: true }));
    reload.click();
  }, reload);
  await expect(words(derivation(page))).toHaveText(['Sie', 'lacht', '.']);
});
