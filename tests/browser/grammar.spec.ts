import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { editions } from '../../src/cli/folder.ts';
import { unzipGrammar } from '../../src/workbench/archive.ts';
import { packEdits } from '../../src/workbench/packed-edits.ts';
import { button, derivation, expect, input, node, open, parameter, seriousViolations, settled, test } from './site.ts';

/** Most of these tests use the small grammar, whose rules stay as they are. */
const DUTCH = { view: 'grammar', g: 'nl', s: 'Claudia houdt nu op.' };

const editor = (page: Page) => page.locator('.cm-content');
const problems = (page: Page) => page.getByRole('region', { name: 'Problems' });
const atCursor = (page: Page) => page.getByRole('group', { name: 'At the cursor' });
const edits = (page: Page) => page.getByRole('list', { name: 'Edits' }).getByRole('listitem');
const fitted = (page: Page) => node(derivation(page), /FITTED/);
const tab = (page: Page, name: string) =>
  page.getByRole('group', { name: 'Tools' }).getByRole('button', { name }).click();

/** Selects the first place in all files that has the text. */
async function find(page: Page, text: string) {
  await page.getByRole('searchbox').fill(text);
  await page.keyboard.press('Enter');
  await expect(editor(page)).toBeFocused();
}

async function replace(page: Page, text: string, replacement: string) {
  await find(page, text);
  await page.keyboard.insertText(replacement);
}

const breakPrefix = (page: Page) => replace(page, 'Lemma in? Vptc(VP#1)', 'Lemma in? Vptc(VP#2)');
const linkWith = (file: string, text: string) =>
  packEdits({ grammar: 'nl', edition: editions().length, changes: [{ file, name: '', text }], disabled: [] });

test('a broken rule is found with why not, shared, and repaired in a fresh profile', async ({ page, browser }) => {
  await open(page, { view: 'grammar', s: 'Hans fährt heute ab.' });
  await button(page, 'Make it a test').click();
  await tab(page, 'Why not?');
  await node(derivation(page), /VPwSepfix/)
    .locator('text')
    .first()
    .click();
  await expect(atCursor(page)).toContainText('VPwSepfix');
  await breakPrefix(page);
  await expect(atCursor(page)).toContainText('VPwSepfix');
  await expect(fitted(page)).toBeVisible();

  await button(page, 'Any words').click();
  await expect(page.getByRole('list', { name: 'Nearest misses' })).toContainText('VPwSepfix');
  const stretch = page.getByRole('group', { name: 'Stretch of words' });
  await button(stretch, 'fährt').click();
  await button(stretch, 'ab').click();
  const attempt = page.getByRole('region', { name: 'Attempts' }).getByRole('listitem').first();
  await expect(attempt).toContainText('ab is not in the Vptc of ab');
  await expect(attempt).toContainText('Lemma in? Vptc(VP#2)');

  await button(page, 'Share').click();
  const link = await page.getByLabel('A link to exactly this view', { exact: true }).inputValue();
  await page.close();

  const profile = await browser.newContext();
  const other = await profile.newPage();
  await other.goto(link);
  await expect(other.getByText('the edits of this link')).toBeVisible();
  await expect(fitted(other)).toBeVisible();
  await tab(other, 'Tests');
  await expect(other.getByText(/^\d+ passed, [1-9]\d* failed$/)).toBeVisible();
  await expect(other.getByRole('tree', { name: /^Expected/ })).toBeVisible();
  await expect(other.getByRole('tree', { name: /^Now/ })).toBeVisible();

  await replace(other, '(Lemma in? Vptc(VP#2)', '(Lemma in? Vptc(VP#1)');
  await expect(node(derivation(other), /VPwSepfix/)).toBeVisible();
  await expect(other.getByText(/^[1-9]\d* passed, 0 failed$/)).toBeVisible();
  await profile.close();
});

test('the editor marks an error, keeps the last good grammar, and helps with names', async ({ page }) => {
  await open(page, DUTCH);
  await replace(page, 'Sepfix & Lemma in? Vptc(VP#1)', 'Sepfx & Lemma in? Vptc(VP#1)');
  await expect(problems(page)).toContainText('the last good one stays in use');
  await expect(problems(page)).toContainText('Sepfx is not declared. Did you mean Sepfix?');
  await input(page).fill('Anna belt de man op.');
  await expect(node(derivation(page), /NPwDet/)).toBeVisible();

  await page.locator('.cm-lintRange-error').hover();
  await page.locator('.cm-diagnosticAction').click();
  await expect(problems(page)).toContainText('This is the built-in grammar');

  await find(page, 'Sepfix & Lemma');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.type('^Determ');
  await expect(page.getByRole('listbox').getByRole('option', { name: /^Determined/ })).toBeVisible();
  await page.keyboard.press('Escape');
  await button(atCursor(page), 'Revert').click();
  await expect(editor(page)).not.toContainText('^Determ');

  await editor(page).getByText('VP', { exact: true }).last().hover();
  await expect(page.locator('.help')).toContainText('A verb with what it has taken so far');
  await find(page, 'Vptc(VP#1)');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('F12');
  await parameter(page, 'file').toBe('rules/names.g');
  await expect(atCursor(page)).toContainText('Vptc');
});

test('a rule is never said to have no examples while they are still being run', async ({ page }) => {
  await page.goto('./#view=grammar&rule=VPwSepfix');
  const firstShown = await atCursor(page)
    .getByRole('button', { name: /examples?$/ })
    .textContent();
  expect(firstShown).toMatch(/^[1-9]\d* examples$/);
});

test('a rule leads to its examples and can be switched off, and a tree becomes a test', async ({ page }) => {
  await open(page, { ...DUTCH, rule: 'VPwSepfixTe' });
  await button(atCursor(page), '1 example').click();
  const tests = page.getByRole('list', { name: 'Tests' }).getByRole('listitem');
  await expect(tests).toHaveCount(1);
  await button(tests, 'Daniel probeert op te houden.').click();
  await page.getByLabel('Switched on').uncheck();
  await expect(fitted(page)).toBeVisible();
  await expect(page.getByText('8 passed, 1 failed')).toBeVisible();
  expect(await seriousViolations(page)).toEqual([]);
  await button(page, 'Accept the new tree').click();
  await expect(page.getByText('9 passed, 0 failed')).toBeVisible();

  await input(page).fill('Ik kom morgen aan.');
  await settled(page);
  await button(page, 'Make it a test').click();
  await expect(page.getByText('10 passed, 0 failed')).toBeVisible();
  await expect(tests.filter({ hasText: 'Ik kom morgen aan.' })).toContainText('tests/added.txt:1');
});

test('the chart lists the edges over a span, and marks what a rule changed', async ({ page }) => {
  await open(page, { ...DUTCH, tab: 'chart' });
  await page.getByRole('button', { name: /^houdt nu op:/ }).click();
  await page
    .getByRole('region', { name: 'Edges' })
    .getByRole('button', { name: /in the tree VP VPwSepfix/ })
    .click();
  await expect(page.locator('tr.changed', { hasText: 'Lemma' })).toContainText('ophouden');
  await expect(page.locator('tr.removed')).toContainText('Sepfix');
  expect(await seriousViolations(page)).toEqual([]);
});

test('edits outlast a reload, hold on every view, and go out and in as a zip', async ({ page }) => {
  await open(page, DUTCH);
  await breakPrefix(page);
  await expect(fitted(page)).toBeVisible();
  await page.goto('about:blank');
  await open(page, { g: 'nl', s: DUTCH.s });
  await expect(fitted(page)).toBeVisible();
  await page.getByRole('link', { name: 'Show the edits' }).click();

  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Export zip').click()]);
  const zip = await download.path();
  expect(unzipGrammar(readFileSync(zip)).files['rules/verbs.g']).toContain('Sepfix & Lemma in? Vptc(VP#2)');
  await button(page, 'Reset the grammar').click();
  await expect(fitted(page)).toHaveCount(0);
  const chooser = page.locator('input[accept=".zip"]');
  await chooser.setInputFiles({ name: 'notes.zip', mimeType: 'application/zip', buffer: Buffer.from('notes') });
  await expect(page.getByText('notes.zip: This is not a zip file')).toBeVisible();
  await chooser.setInputFiles(zip);
  await expect(fitted(page)).toBeVisible();
  await expect(edits(page)).toHaveCount(1);

  await page.getByRole('combobox', { name: 'Grammar' }).selectOption('de');
  await expect(page.getByText('Nothing differs from the built-in grammar')).toBeVisible();
  await page.goBack();
  await expect(edits(page)).toHaveCount(1);
});

test('two tabs keep each other’s edits, and a link overwrites neither', async ({ page, context }) => {
  const second = await context.newPage();
  for (const each of [page, second]) await open(each, { ...DUTCH, tab: 'edits' });
  await breakPrefix(page);
  await replace(second, 'nu vandaag', 'nu straks vandaag');
  for (const each of [page, second]) await expect(edits(each)).toContainText(['straks', 'VPwSepfix']);
  // The address follows after a pause, and an older one would be opened as somebody's link.
  await parameter(page, 'edits').toBe(await page.evaluate(() => localStorage.getItem('satzklammer.edits.nl')));
  await page.reload();
  await expect(edits(page)).toContainText(['straks', 'VPwSepfix']);
  const own = await edits(page).count();

  const theirs = linkWith('rules/theirs.g', 'flag Theirs;\n');
  await open(page, { ...DUTCH, tab: 'edits', edits: theirs });
  await expect(edits(page)).toContainText(['Theirs']);
  await replace(page, 'flag Theirs', 'text Theirs');
  await parameter(page, 'edits').not.toBe(theirs);
  await page.reload();
  await expect(edits(page)).toContainText(['text Theirs']);
  await expect(edits(second)).toHaveCount(own);
  await button(page, 'Leave these edits').click();
  await expect(edits(page)).toContainText(['straks', 'VPwSepfix']);

  await page.goBack();
  await button(page, 'Keep as my edits').click();
  await expect(edits(second)).toContainText(['text Theirs']);
  await button(second, 'Restore previous edits').click();
  await expect(edits(page)).toContainText(['straks', 'VPwSepfix']);
});

for (const [name, warning] of [
  ['QuotaExceededError', 'storage is full'],
  ['SecurityError', 'blocks storage'],
]) {
  test(`when the browser ${warning}, the page warns and the address keeps the edits`, async ({ page }) => {
    await page.addInitScript((name) => {
      Storage.prototype.setItem = () => {
        throw new DOMException('', name);
      };
    }, name);
    await open(page, DUTCH);
    await breakPrefix(page);
    await expect(page.getByText(warning)).toBeVisible();
    await parameter(page, 'edits').not.toBeNull();
    await page.reload();
    await expect(fitted(page)).toBeVisible();
  });
}

test('a link carries edits with errors, and a damaged or newer one leaves a working page', async ({ page }) => {
  const link = linkWith('rules/x.g', 'Half: VP (');
  for (const [edits, message] of [
    [link.slice(0, -6), 'are damaged'],
    [`9${link.slice(1)}`, 'from a newer version'],
    [link, 'the last good one stays in use'],
  ]) {
    await open(page, { g: 'nl', s: DUTCH.s, edits });
    await expect(page.getByText(message)).toBeVisible();
    await expect(node(derivation(page), /VPwSepfix/)).toBeVisible();
  }
});

test('a rule that loops is stopped and named', async ({ page }) => {
  const loop = 'Loop: VP --> VP { %%VP; Lemma = add_prefix(Lemma, "x"); }';
  await open(page, { ...DUTCH, edits: linkWith('rules/x.g', loop) });
  await expect(page.locator('.notice', { hasText: 'Loop' })).toBeVisible();
});

test('a saved pattern that never ends costs a restart of the worker, and can be reset', async ({ page }) => {
  await page.clock.install();
  const s = `${'a'.repeat(60)} slaapt.`;
  await open(page, { ...DUTCH, s });
  await replace(page, '/./ : when=last', '/^(a+)+b/ : when=always');
  await parameter(page, 'edits').not.toBeNull();
  await page.reload();
  await expect(async () => {
    await expect(problems(page)).toContainText('The edited grammar is in use');
    await expect(page.locator('[data-sentence=s][aria-busy=true]')).toBeVisible({ timeout: 500 });
    await page.clock.fastForward(20_000);
    await expect(page.getByText('was restarted').first()).toBeVisible({ timeout: 1000 });
  }).toPass();
  await tab(page, 'Edits');
  await button(page, 'Reset the grammar').click();
  await expect(node(derivation(page), /Statement/)).toBeVisible();
});

test('the inspector names the alternative, and why not explains one that lost', async ({ page }) => {
  await open(page, { s: 'Er gibt ihr das Buch.' });
  await node(derivation(page), /VPwNPr/)
    .last()
    .locator('text')
    .first()
    .click();
  await expect(page.locator('.inspector')).toContainText('AsDative: A dative is an object.');
  await page.getByRole('link', { name: 'AsDative' }).click();
  await expect(atCursor(page)).toContainText('AsDative');
  const attempts = page.getByRole('region', { name: 'Attempts' }).getByRole('listitem');
  await expect(attempts.first()).toContainText(/in the tree.*ihr.*DatObject, AsDative/s);

  await page.getByRole('combobox', { name: 'Rule' }).selectOption('AsGenitive');
  const stretch = page.getByRole('group', { name: 'Stretch of words' });
  await button(stretch, 'gibt').click();
  await button(stretch, 'ihr').click();
  await expect(attempts.first()).toContainText(/failed.*in ShowsGenitive/s);
  expect(await seriousViolations(page)).toEqual([]);
});
