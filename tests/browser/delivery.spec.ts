import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, extname, join } from 'node:path';
import { beforeTrees, plainHost } from '../../src/tools/plain-host.ts';
import { button, derivation, expect, input, open, settled, test, words } from './site.ts';

test('at most 1.5 MB are sent, compressed, before the first trees, and no other view', async ({ page }) => {
  const host = await plainHost({ compress: true });
  await page.goto(host.url);
  await expect(page.getByRole('tree')).toHaveCount(4);
  host.close();
  expect(beforeTrees(host)).toBeLessThanOrEqual(1_500_000);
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

  /** Puts the site in the folder as a release in which every script and style sheet has a new name. */
  function deploy(folder: string, release: number) {
    const renamed = (text: string) => text.replace(/(-[\w-]{8})(\.(?:js|css))\b/g, `$1-release${release}$2`);
    rmSync(folder, { recursive: true });
    for (const path of readdirSync('build', { recursive: true, encoding: 'utf8' })) {
      if (!extname(path)) continue;
      const [content, target] = [readFileSync(join('build', path)), join(folder, renamed(path))];
      const text = () => renamed(String(content)).replace(/(revision"?:")/g, `$1${release}`);
      mkdirSync(dirname(target), { recursive: true });
      writeFileSync(target, /\.(js|html)$/.test(path) ? text() : content);
    }
  }

  test('an open page keeps its views through two deployments, and a reload brings the last, offline too', async ({
    page,
  }) => {
    const folder = mkdtempSync(join(tmpdir(), 'satzklammer-'));
    const running = () => page.locator('script[type=module]').getAttribute('src');
    const kept = () =>
      page.evaluate(async () => {
        const files = await (await caches.open((await caches.keys())[0])).keys();
        return [...new Set(files.flatMap(({ url }) => /release\d/.exec(url) ?? []))].sort();
      });
    const view = (name: string) => page.getByRole('navigation').getByRole('link', { name }).click();
    deploy(folder, 1);
    const host = await plainHost({ folder, headers: { 'cache-control': 'no-store' } });
    await page.goto(host.url);
    await page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');

    deploy(folder, 2);
    await page.reload();
    await expect(page.getByText('A new version is ready.')).toBeVisible();
    await view('Words');
    await page.getByRole('searchbox').fill('Haus');
    await expect(page.locator('main')).toContainText('Häusern');

    deploy(folder, 3);
    const second = await page.evaluateHandle(() => navigator.serviceWorker.controller);
    // A request for an update joins one that is under way, which may still have seen the second release.
    const takeover = () =>
      page.evaluate(async (second) => {
        const registration = await navigator.serviceWorker.ready;
        if (navigator.serviceWorker.controller !== second) return 'replaced';
        const next = registration.installing ?? registration.waiting;
        if (!next) void registration.update();
        return next?.state ?? 'asked';
      }, second);
    await expect.poll(takeover).toBe('replaced');
    await view('Grammar');
    await expect(page.locator('.cm-editor')).toBeVisible();
    expect(await running()).toContain('release1');
    expect(await kept()).toEqual(['release1', 'release2', 'release3']);

    host.close();
    rmSync(folder, { recursive: true });
    await view('Sentences');
    await button(page, 'Reload').click();
    await expect.poll(running).toContain('release3');
    await settled(page);
    await input(page).fill('Wir räumen auf.');
    await expect(words(derivation(page))).toHaveText(['Wir', 'räumen', 'auf', '.']);
    await expect.poll(kept).toEqual(['release3']);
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
