import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { button, expect, flattened, node, open, test } from './site.ts';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

async function saved(page: Page, format: string) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, `Save: ${format}`).click()]);
  return { name: download.suggestedFilename(), content: await readFile(await download.path()) };
}

async function copied(page: Page, format: string) {
  await button(page, `Copy: ${format}`).click();
  await expect(page.getByText(`Copied: ${format}.`)).toBeVisible();
  return page.evaluate(() => navigator.clipboard.readText());
}

test('the SVG stands alone, and the PNG shows it', async ({ page }) => {
  await open(page, { s: 'Hans & <Eva> fahren ab.', b: 'Sie lacht.' });
  await button(page, 'Export').click();
  const svg = await saved(page, 'SVG picture');
  expect(svg.name).toBe('Hans-Eva-fahren-ab.svg');
  const { texts, width } = await page.evaluate((source) => {
    // Without its style element, which the page's own policy would refuse.
    const parsed = new DOMParser().parseFromString(source.replace(/<style>.*<\/style>/, ''), 'image/svg+xml');
    const words = [...parsed.querySelectorAll('text[font-size="23"]')];
    return {
      texts: words.map((text) => text.textContent),
      width: Number(parsed.documentElement.getAttribute('width')),
    };
  }, svg.content.toString());
  expect(svg.content.toString()).toContain('>* = head of its phrase<');
  expect(texts.join('')).toBe('Hans&<Eva>fahrenab.'.repeat(2) + 'Sielacht.'.repeat(2));
  expect(svg.content.toString().match(/url\(\w*:?|href/g)).toEqual(['url(data:', 'url(data:']);

  expect((await saved(page, 'PNG picture')).content.readUInt32BE(16)).toBe(3 * width);
  await copied(page, 'PNG picture');
  const inked = await page.evaluate(async () => {
    const image = await createImageBitmap(await (await navigator.clipboard.read())[0].getType('image/png'));
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, image.width, image.height);
    return data.filter((value, index) => index % 4 === 0 && value < 128).length / (data.length / 4);
  });
  expect(inked).toBeGreaterThan(0.005);
  expect(inked).toBeLessThan(0.2);
});

test('the field table goes into the picture', async ({ page }) => {
  await open(page, { s: 'Hans fährt heute ab.', show: 'fields' });
  await button(page, 'Export').click();
  const svg = (await saved(page, 'SVG picture')).content.toString();
  const columnOf = (text: string) => new RegExp(`<text x="([\\d.]+)"[^>]*>${text}<`).exec(svg)![1];
  expect(['Hans', 'fährt', 'heute', 'ab'].map(columnOf)).toEqual(
    ['Vorfeld', 'Left bracket', 'Mittelfeld', 'Right bracket'].map(columnOf),
  );
});

test('the text formats hold the chosen sentence, folded as it is shown', async ({ page }) => {
  await open(page, { s: 'Sie lacht.', b: 'Er gibt sein Buch ab.', show: 'flattened' });
  await node(flattened(page, 'b'), /object: sein Buch$/).dblclick();
  await button(page, 'Export').click();
  await page.getByRole('radio', { name: 'Second' }).check();
  expect(await copied(page, 'Labelled brackets')).toBe(
    '[DECL [NP [PRON* Er]] [VP [VERB* gibt]] [NP sein Buch] [VERB* ab] [CHAR .]]\n',
  );
  expect(await copied(page, 'LaTeX (forest)')).toMatch(
    /^\\documentclass.*sein Buch\}, tier=word, roof.*\* = head of its phrase.*\\end\{document\}\n$/s,
  );
  const conllu = (await saved(page, 'CoNLL-U')).content.toString();
  expect(conllu.match(/^# text = .*/gm)).toEqual(['# text = Er gibt sein Buch ab.']);
  expect(conllu).toMatch(/^5\tab\t.*\t2\tcompound:prt\t/m);
  expect(JSON.parse(await copied(page, 'JSON'))).toMatchObject({
    version: 1,
    text: 'Er gibt sein Buch ab.',
    status: 'complete',
  });
});

test('the row of the brackets has a notation for each program', async ({ page }) => {
  await open(page, { s: 'Sie lacht.', show: 'flattened' });
  await button(page, 'Export').click();
  await page.getByLabel('Kind of brackets').selectOption('For NLTK');
  expect(await copied(page, 'For NLTK')).toBe('(DECL (NP (PRON* Sie)) (VERB* lacht) (CHAR .))\n');
  await page.getByLabel('Kind of brackets').selectOption('For RSyntaxTree');
  expect(await copied(page, 'For RSyntaxTree')).toContain(String.raw`[VERB\* lacht]`);
});
