import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { button, expect, flattened, input, open, parameter, row, seriousViolations, settled, test } from './site.ts';

const GIFT = 'Der kleine Junge schenkt am Montag seinem Opa einen Ball.';
const parts = (page: Page, key: 's' | 'b' = 's') => row(page, key).getByRole('group', { name: 'Satzglieder' });
const pieces = (page: Page, key: 's' | 'b' = 's') => parts(page, key).getByRole('list').first().getByRole('listitem');
const result = (page: Page, name: string) => parts(page).locator(`dt:text-is("${name}") + dd`);

test('each Satzglied is named, and has its question', async ({ page }) => {
  await open(page, { mode: 'school', s: 'Am Montag räumt Tim sein Zimmer auf.' });
  await expect(pieces(page)).toHaveText([
    /Am Montag\s*adverbial\s+of time/,
    /räumt\s*predicate\s+present/,
    /Tim\s*subject/,
    /sein Zimmer\s*accusative\s+object/,
    /auf\.\s*predicate/,
  ]);
  await expect(parts(page).getByRole('term')).toContainText(['Wer räumt am Montag sein Zimmer auf?']);
  expect(await seriousViolations(page)).toEqual([]);
});

test('a click shows the tests and the word’s form, and its record is one step further', async ({ page }) => {
  await open(page, { mode: 'school', s: GIFT });
  await button(parts(page), 'Opa').click();
  await expect(result(page, 'Question')).toHaveText(/^\s*Wem schenkt der kleine Junge am Montag einen Ball\?/);
  await expect(result(page, 'Replace it')).toContainText('schenkt ihm am Montag');
  await expect(result(page, 'Move it alone')).toContainText('seinem Opa');
  await expect(parts(page)).toContainText('dative singular masculine');
  expect(await seriousViolations(page)).toEqual([]);
  await button(page, 'Record of “Opa”').click();
  await expect(page.getByRole('complementary')).toContainText('Opa');
});

test('a part goes into the Vorfeld by a click or by dragging, beside the first sentence', async ({ page }) => {
  await open(page, { mode: 'school', s: GIFT });
  await parts(page).getByRole('button', { name: 'dative object' }).click();
  await result(page, 'Move it').getByRole('button').click();
  await expect(input(page, 'b')).toHaveValue('Seinem Opa schenkt der kleine Junge am Montag einen Ball.');
  await settled(page);
  await expect(pieces(page, 'b').first()).toHaveText(/Seinem Opa\s*dative/);

  await pieces(page).nth(2).hover();
  await page.mouse.down();
  const { x, y } = (await pieces(page).first().boundingBox())!;
  await page.mouse.move(x + 200, y + 30, { steps: 5 });
  await page.getByText('Into the Vorfeld').hover();
  await page.getByText('Into the Vorfeld').hover({ position: { x: 20, y: 20 } });
  await page.mouse.up();
  await expect(input(page, 'b')).toHaveValue('Am Montag schenkt der kleine Junge seinem Opa einen Ball.');
  await expect(input(page)).toHaveValue(GIFT);
});

test('a part opens to its attributes, which cannot be moved, and a clause to its own parts', async ({ page }) => {
  await open(page, { mode: 'school', lang: 'de', s: 'Der Hund des Försters bellt, weil er Hunger hat.' });
  await button(parts(page), 'Subjekt').click();
  await button(parts(page), 'Genitivattribut').click();
  await expect(result(page, 'Umstellprobe')).toContainText('Attribut');
  await expect(result(page, 'Umstellprobe').getByRole('button')).toHaveCount(0);
  await parameter(page, 's.part').toBe('1.1');
  await parts(page).getByRole('button', { name: 'Adverbial des Grundes' }).click();
  await expect(parts(page)).toContainText('Kausalsatz');
  await expect(parts(page).getByRole('list').nth(1).getByRole('listitem')).toHaveText([
    /weil\s*Konjunktion/,
    /er\s*Subjekt/,
    /Hunger\s*Akkusativobjekt/,
    /hat\s*Prädikat/,
  ]);
  await page.keyboard.press('Escape');
  await expect(parts(page).getByRole('list')).toHaveCount(1);
});

test('clauses stand as steps, also on a phone', async ({ page }) => {
  await open(page, { mode: 'school', show: 'clauses', lang: 'de', s: 'Der Mann, der gerufen wurde, kommt.' });
  const steps = page.getByRole('group', { name: 'Satzgefüge' }).getByRole('listitem');
  await expect(steps).toHaveText([
    /Der Mann,\s*Hauptsatz\s+Aussagesatz\s+Präsens/,
    /der gerufen wurde,\s*Nebensatz\s+Relativsatz.*Präteritum, Indikativ, Passiv/,
    /kommt\.\s*Hauptsatz\s+Fortsetzung/,
  ]);
  const places = () => steps.evaluateAll((all) => all.map((step) => step.getBoundingClientRect()));
  const [first, second, third] = await places();
  expect([second.y > first.y, third.y === first.y]).toEqual([true, true]);
  await page.setViewportSize({ width: 360, height: 740 });
  await expect
    .poll(async () => (await places()).map(({ x }, _, [{ x: left }]) => x > left))
    .toEqual([false, true, false]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
  expect(await seriousViolations(page)).toEqual([]);
});

test('word classes, fields and trees speak the same terms', async ({ page }) => {
  await open(page, {
    mode: 'school',
    show: 'classes,fields,flattened',
    lang: 'de',
    s: 'Tim räumt es im Mai auf.',
    theme: 'dark',
  });
  await expect(page.getByRole('list', { name: 'Wortarten' }).getByRole('listitem').nth(3)).toHaveText(
    /im\s*Präposition\s+\+ bestimmter Artikel\s+Dativ/,
  );
  await expect(page.getByRole('cell').nth(2)).toHaveText(/es\s*Akkusativobjekt\s*im Mai\s*Adverbial der Zeit/);
  const tree = row(page).getByRole('tree');
  await expect(tree).toContainText('Verbzusatz');
  await expect(tree).not.toContainText('Verbalphrase');
  expect(await seriousViolations(page)).toEqual([]);
});

test('the school’s views are exported and embedded, and their words stay text', async ({ page }) => {
  const s = 'Tim liest <b>&</b> lacht, weil Oma kommt.';
  await open(page, { mode: 'school', show: 'parts,clauses,classes', s });
  await button(page, 'Export').click();
  const downloading = page.waitForEvent('download');
  await button(page, 'Save: SVG picture').click();
  const svg = readFileSync(await (await downloading).path(), 'utf8');
  for (const name of ['predicate', 'clause of reason', 'subordinating conjunction']) expect(svg).toContain(name);
  expect(svg).not.toContain('<b>');
  await open(page, { mode: 'school', embed: 1, s: 'Tim liest.' });
  await expect(pieces(page)).toHaveCount(2);
});

test('a grammar without school terms shows its tree', async ({ page }) => {
  await open(page, { mode: 'school', g: 'nl', s: 'Jan houdt op.' });
  await expect(flattened(page)).toBeVisible();
  await expect(parts(page)).toHaveCount(0);
});

test('the questions that one example of a lesson opens do not stay for the next', async ({ page }) => {
  await open(page, { mode: 'school', lesson: 'parts.5', questions: 1, s: 'Lena wartet.', b: 'Tim wartet.' });
  await expect(parts(page).getByRole('term')).not.toHaveCount(0);
  await page.getByRole('button', { name: /^Next example/ }).click();
  await expect(input(page)).toHaveValue('Mein Onkel ist ein guter Koch.');
  await expect(button(parts(page), 'Questions')).toHaveAttribute('aria-expanded', 'false');
});
