import type { Page } from '@playwright/test';
import {
  button,
  derivation,
  expect,
  flattened,
  input,
  LONG,
  node,
  open,
  row,
  seriousViolations,
  settled,
  test,
  words,
} from './site.ts';

const EVERYTHING = 'derivation,flattened,fields,arcs,rules';

/** The labels that, as the browser really set them, touch another or leave their drawing. */
async function illegible(page: Page) {
  await page.evaluate(() => document.fonts.ready);
  return page.getByRole('tree').evaluateAll((trees) =>
    trees.flatMap((tree) => {
      const { width, height } = (tree as SVGSVGElement).viewBox.baseVal;
      const boxes = [...tree.querySelectorAll('text')].map((text) => {
        const [{ x, width }, y, size] = [
          text.getBBox(),
          Number(text.getAttribute('y')),
          Number(text.getAttribute('font-size')),
        ];
        return { text: text.textContent, left: x, right: x + width, top: y - 0.75 * size, bottom: y + 0.22 * size };
      });
      return boxes.filter(
        (a) =>
          a.left < 0 ||
          a.top < 0 ||
          a.right > width ||
          a.bottom > height ||
          boxes.some((b) => a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom),
      );
    }),
  );
}

for (const [device, width, height] of [
  ['desktop', 1440, 900],
  ['phone', 390, 844],
] as const) {
  test(`on a ${device} no label overlaps and nothing pushes the page sideways`, async ({ page }) => {
    await page.setViewportSize({ width, height });
    await open(page, { s: LONG, b: 'Hans fährt heute ab.', show: EVERYTHING, lang: 'de', 's.node': 1, 'b.step': 3 });
    await expect(page.getByRole('tree')).toHaveCount(6);
    expect(await illegible(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  });
}

for (const theme of ['light', 'dark'] as const) {
  test(`axe finds nothing serious in the ${theme} theme`, async ({ page }) => {
    await page.emulateMedia({ colorScheme: theme });
    if (theme === 'dark') await page.setViewportSize({ width: 390, height: 844 });
    const text = 'Die Kinder fährt ab. Sie lacht.';
    await open(page, {
      s: text,
      b: 'Er sieht den Mann im Park.',
      show: EVERYTHING,
      's.node': 1,
      's.step': 2,
      'b.analysis': 2,
      lesson: 'bracket.1',
    });
    await expect(page.locator('html')).toHaveAttribute('data-theme', theme);
    expect(await seriousViolations(page)).toEqual([]);
    await open(page, { s: 'Sie lacht.' });
    if (theme === 'dark') await button(page, 'Menu').click();
    for (const menu of theme === 'dark' ? ['Examples'] : ['Share', 'Export', 'More']) {
      await button(page, menu).click();
      expect(await seriousViolations(page)).toEqual([]);
      await page.keyboard.press('Escape');
    }
  });
}

test('on a phone a long sentence is set as a list that needs no panning, and can be a tree again', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await open(page, { s: LONG, show: 'flattened' });
  const width = async () => (await flattened(page).boundingBox())!.width;
  expect(await width()).toBeLessThan(390);
  expect((await flattened(page).getByText('Lehrerin').boundingBox())!.height).toBeGreaterThan(20);
  await button(page, 'As a tree').click();
  await expect.poll(width).toBeGreaterThan(1000);
  await page.locator('.overview').click();
  await expect(flattened(page).getByText('Lehrerin')).not.toBeInViewport();
});

test('the notes that open over a node let a double click through, and a tap explains it', async ({
  browser,
  baseURL,
}) => {
  const page = await browser.newPage({
    baseURL,
    viewport: { width: 390, height: 340 },
    hasTouch: true,
    locale: 'en-GB',
    serviceWorkers: 'block',
  });
  await open(page, { s: 'Das Kind schläft.', show: 'flattened' });
  const subject = node(flattened(page), /Subject/);
  expect((await subject.boundingBox())!.y).toBeGreaterThan(0.66 * 340);
  await subject.dblclick();
  await expect(words(flattened(page)).first()).toHaveText('Das Kind');
  await subject.tap();
  const notes = page.getByRole('complementary');
  await expect(notes).toContainText('Noun phrase');
  await expect.poll(async () => (await notes.boundingBox())!.y - (await subject.boundingBox())!.y).toBeGreaterThan(20);
  await page.close();
});

test('the language and the theme can be chosen, and are remembered', async ({ page }) => {
  await open(page, { s: 'Er liest das Buch.' });
  await button(page, 'Dark theme').click();
  await page.getByRole('button', { name: 'Deutsch' }).click();
  await expect(page.getByRole('tree').getByText('Akkusativobjekt')).toBeVisible();
  await page.goto('./');
  await settled(page);
  await expect(page.locator('html')).toHaveAttribute('lang', 'de');
  await expect(row(page).getByRole('status')).toHaveText('kein Fehler gefunden');
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(25, 26, 28)');
});

test('a presentation has large type and no header, until Escape', async ({ page }) => {
  await open(page, { s: 'Hans fährt ab.' });
  const size = async () => (await node(flattened(page), /^Hans$/).boundingBox())!.height;
  const before = await size();
  await button(page, 'Present').click();
  await expect(page.getByRole('banner')).toBeHidden();
  await expect.poll(size).toBeGreaterThan(1.25 * before);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('banner')).toBeVisible();
});

test('on a projector each tree of 13 words fills the screen legibly, with no empty second input', async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  const s = 'Am Montag schenkt der kleine Junge seiner Oma im Garten einen bunten Blumenstrauß.';
  for (const show of ['derivation', 'flattened']) {
    await open(page, { s, show, present: 1 });
    const tree = page.getByRole('tree');
    await expect(tree).toBeInViewport({ ratio: 1 });
    await expect.poll(async () => (await tree.boundingBox())!.height).toBeGreaterThan(0.75 * 768);
    const size = await tree
      .locator('text.label')
      .first()
      .evaluate((text: SVGTextElement) => Number(text.getAttribute('font-size')) * text.getScreenCTM()!.a);
    expect(size).toBeGreaterThan(16);
    expect(await illegible(page)).toEqual([]);
    await expect(row(page, 'b')).toHaveCount(0);
  }
  await button(page, 'More').click();
  await button(page, 'Second sentence').click();
  await expect(input(page, 'b')).toBeVisible();
  await page.keyboard.press('Escape');
  await open(page, { present: 1 });
  await expect(page.getByRole('tree')).toHaveCount(4);
  await expect(page.getByRole('tree').last()).toBeInViewport({ ratio: 1 });
});

test('on a phone the sentence comes first, after one row, and the menu holds the rest', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await open(page, { lang: 'de' });
  const { y } = (await input(page).boundingBox())!;
  expect(y).toBeLessThan(75);
  const panes = (await page.getByRole('group', { name: 'Anzeigen' }).boundingBox())!;
  expect(panes.y).toBeGreaterThan(y);
  expect(panes.height).toBeLessThan(40);
  await button(page, 'Menü').click();
  await page.getByRole('link', { name: 'Wörter' }).click();
  await expect(page.getByRole('navigation')).toBeHidden();
  await expect(row(page)).toHaveCount(0);
});

test('print has the sentence and whole trees, dark on white, and no controls', async ({ page }) => {
  await open(page, { s: LONG, theme: 'dark', 's.zoom.derivation': 200 });
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await expect(page.getByRole('banner')).toBeHidden();
  await expect(input(page, 'b')).toBeHidden();
  await expect(row(page).locator('.copy')).toHaveCSS('color', 'rgb(31, 29, 26)');
  expect((await derivation(page).boundingBox())!.width).toBeLessThanOrEqual(1440);
});
