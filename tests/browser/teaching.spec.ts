import type { Page } from '@playwright/test';
import {
  button,
  derivation,
  expect,
  input,
  LONG,
  open,
  parameter,
  row,
  seriousViolations,
  settled,
  test,
  words,
} from './site.ts';

const choice = (page: Page) => page.getByLabel('compare as');
const table = (page: Page) => page.getByRole('table', { name: 'Fields' });
const cells = (page: Page, index: number) => table(page).locator('tr.clause').nth(index).getByRole('cell');

test('a chosen form follows the typing, stays in the link, and ends when the second sentence is edited', async ({
  page,
}) => {
  await open(page);
  await choice(page).selectOption('future');
  await expect(input(page, 'b')).toHaveValue('Hans wird heute abfahren.');
  await parameter(page, 'as').toBe('future');
  await parameter(page, 'b').toBeNull();

  await input(page).fill('Er gibt sein Buch ab.');
  await expect(words(derivation(page, 'b'))).toHaveText(['Er', 'wird', 'sein', 'Buch', 'abgeben', '.']);
  await parameter(page, 's').toBe('Er gibt sein Buch ab.');
  await page.reload();
  await expect(input(page, 'b')).toHaveValue('Er wird sein Buch abgeben.');

  await choice(page).selectOption('');
  await parameter(page, 'b').toBe('Er wird sein Buch abgeben.');
  await choice(page).selectOption('question');
  await expect(input(page, 'b')).toHaveValue('Gibt er sein Buch ab?');
  await input(page, 'b').fill('Gibt sie es ab?');
  await expect(choice(page)).toHaveValue('');
  await parameter(page, 'as').toBeNull();
});

test('what cannot be rephrased says why, in the language of the page, and shows no old tree', async ({ page }) => {
  await open(page, { s: 'Du kommst mit.', as: 'past' });
  await expect(input(page, 'b')).toHaveValue('Du kamst mit.');
  await input(page).fill('Fahrt doch heute ab!');
  await expect(row(page, 'b')).toContainText('A command is in the imperative');
  await expect(derivation(page, 'b')).toHaveCount(0);
  await open(page, { s: 'heute ab', as: 'past', lang: 'de', embed: 1 });
  await expect(row(page, 'b')).toContainText('Die Grammatik findet keinen ganzen Satz');
  await open(page, { s: 'Hans kommt.', as: 'aorist', lang: 'en' });
  await expect(row(page, 'b')).toContainText('There is no form "aorist"');
});

test('the field table lines both sentences up and draws the bracket', async ({ page }) => {
  await open(page);
  await button(page, 'Fields').click();
  await expect(cells(page, 0)).toHaveText(['Hans', 'fährt', 'heute', 'ab', '']);
  await expect(cells(page, 1)).toHaveText(['Hans', 'ist', 'heute', 'abgefahren', '']);
  const strokes = await cells(page, 0).evaluateAll((all) =>
    all.map((cell) => getComputedStyle(cell, '::after').borderBottomStyle),
  );
  expect(strokes).toEqual(['none', 'solid', 'solid', 'solid', 'none']);

  await cells(page, 0).nth(2).hover();
  await expect(derivation(page).locator('.word.marked')).toHaveText('heute');

  await input(page).fill('Er sagt, dass er kommt.');
  await expect(cells(page, 0)).toHaveText(['Er', 'sagt', '', '', 'dass er kommt']);
  await expect(cells(page, 1)).toHaveText(['', 'dass', 'er', 'kommt', '']);
  await expect(table(page)).toContainText('Nachfeld, taken apart');
});

test('the differing rule stands out at once, and the shared ones on request', async ({ page }) => {
  await open(page);
  await expect(page.locator('text.rule.accent')).toHaveText(['VPwSepfix', 'VPwAux']);
  await expect(derivation(page).locator('.shared')).toHaveCount(0);
  await button(page, 'Shared rules').click();
  await settled(page);
  const rules = await derivation(page).locator('text.rule').count();
  await expect(derivation(page).locator('.shared')).toHaveCount(rules - 1);
  await expect(page.getByRole('region', { name: 'Shared rules' })).toContainText('VPwSepfix: fährt heute ab');
});

test('a long comparison fits a phone and has no serious violation, in both themes', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  for (const theme of ['light', 'dark']) {
    await open(page, { s: LONG, as: 'past', show: 'fields,rules', theme });
    await expect(table(page).locator('tbody')).toHaveCount(2);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    expect(await seriousViolations(page)).toEqual([]);
  }
});

test('the passive is headed by both verb forms, and shows which part became which', async ({ page }) => {
  await open(page, { s: 'Der Hund hat den Mann gebissen.', lang: 'de' });
  await page.getByLabel('vergleichen als').selectOption('passive');
  await expect(page.locator('optgroup[label=Modus] option')).toHaveText([
    'indirekte Rede',
    'Konjunktiv II',
    'würde-Form',
  ]);
  const contrast = page.getByRole('group', { name: 'Was sich ändert' });
  await expect(contrast).toContainText('Perfekt Aktiv gegenüber Perfekt Passiv');
  await expect(contrast.getByRole('listitem').last()).toHaveText('Akkusativobjekt den Mann → Subjekt Der Mann');
  expect(await seriousViolations(page)).toEqual([]);
});
