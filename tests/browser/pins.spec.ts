import { text } from 'node:stream/consumers';
import type { Page } from '@playwright/test';
import {
  button,
  expect,
  flattened,
  input,
  node,
  open,
  parameter,
  row,
  seriousViolations,
  settled,
  test,
} from './site.ts';

const GIFT = 'Am Montag schenkt der kleine Junge seiner Oma aus Dankbarkeit im Garten einen bunten Blumenstrauß.';
/** Either noun can be the subject, and no weights will ever prefer the second. */
const SEES = 'Die Mutter sieht die Tochter.';
const TREES = { mode: 'linguistics', show: 'flattened' };

const panel = (page: Page) => page.getByRole('dialog', { name: 'Change the analysis' });
const pins = (page: Page) => row(page).getByRole('list', { name: 'Pins' }).getByRole('listitem');
const phrase = (page: Page, name: RegExp, key: 's' | 'b' = 's') => node(flattened(page, key), name);

async function say(page: Page, words: string[], ...answers: string[]) {
  if (!(await panel(page).isVisible())) await button(row(page), 'Change the analysis').click();
  for (const name of [...words, ...answers]) await button(panel(page), name).click();
  await settled(page);
}

test("the list of a text's sentences and its count of errors judge each under its pins", async ({ page }) => {
  await open(page, { s: 'Er lacht. Meine Eltern hat ein Auto. Meine Eltern hat ein Auto.', 's.sentence': 2 });
  const list = page.getByRole('listbox').getByRole('option');
  await expect(list).toHaveText([/lacht\.\s*$/, /with an error/, /with an error/]);
  await page.getByText('In the whole text: 2 errors, 0 hints', { exact: true }).click();
  await say(page, ['ein', 'Auto'], 'subject');
  await expect(row(page).getByRole('status')).toHaveText('no error found');
  await expect(list).toHaveText([/lacht\.\s*$/, /Auto\.\s*$/, /with an error/]);
  await expect(page.getByText('In the whole text: 1 error, 0 hints', { exact: true })).toBeVisible();
  await expect(page.locator('ins')).toHaveText(['haben']);
  await page.goBack();
  await expect(list).toHaveText([/lacht\.\s*$/, /with an error/, /with an error/]);
});

test('selecting a node closes the panel, which would cover its inspector', async ({ page }) => {
  await open(page, { s: SEES, ...TREES });
  await say(page, ['Die']);
  await phrase(page, /Subject: Die Mutter$/).press('Enter');
  await expect(panel(page)).toBeHidden();
  await expect(page.getByRole('complementary')).toContainText('Die Mutter');
});

test('three pins mend a tree, outlast typing and a reload, and are undone one by one', async ({ page }) => {
  await open(page, { s: GIFT, ...TREES });
  await say(page, ['seiner', 'Oma'], 'dative object');
  await say(page, ['aus', 'Dankbarkeit'], 'adverbial …', 'adverbial of reason');
  await say(page, ['im', 'Garten'], 'belongs to …', 'schenkt');
  await expect(pins(page)).toHaveText([/seiner Oma: dative object/, /adverbial of reason/, /belongs to\s+schenkt/]);
  await expect(phrase(page, /Subject: der kleine Junge$/)).toBeVisible();
  await expect(phrase(page, /Dative object: seiner Oma$/)).toBeVisible();
  await expect(phrase(page, /Adverbial: aus Dankbarkeit$/)).toBeVisible();
  expect(await seriousViolations(page)).toEqual([]);

  await input(page).evaluate((box: HTMLTextAreaElement) => (box.focus(), box.setSelectionRange(18, 18)));
  await page.keyboard.type('dann ');
  await expect(phrase(page, /: dann$/).first()).toBeVisible();
  await expect(phrase(page, /Dative object: seiner Oma$/)).toBeVisible();
  await parameter(page, 's.tree').toMatch(/^1,0-103\*t/);
  await page.reload();
  await expect(pins(page)).toHaveCount(3);

  await page.getByRole('button', { name: /^Remove the pin: aus Dankbarkeit/ }).click();
  await expect(pins(page)).toHaveText([/seiner Oma/, /im Garten/]);
  await page.goBack();
  await expect(pins(page)).toHaveCount(3);
});

test('a node is corrected by keyboard, and the rephrasing follows', async ({ page }) => {
  await open(page, { s: SEES, as: 'perfect', ...TREES });
  await phrase(page, /Accusative object: die Tochter$/).click();
  await button(page, 'This is something else …').press('Enter');
  await expect(button(panel(page), 'die')).toBeFocused();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(phrase(page, /Subject: die Tochter$/)).toBeVisible();
  await expect(phrase(page, /Subject: die Tochter$/, 'b')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(panel(page)).toHaveCount(0);
});

test('an answer to a question is a pin', async ({ page }) => {
  await open(page, { s: 'Er sieht den Mann mit dem Fernglas.', ...TREES, 's.differences': 1 });
  const question = row(page).getByRole('group', { name: 'mit dem Fernglas', exact: true });
  await button(question, 'Attribute of Mann').click();
  await expect(phrase(page, /object: den Mann mit dem Fernglas$/)).toBeVisible();
  await expect(pins(page)).toHaveCount(1);
  await expect(question).toHaveCount(0);
});

test('a pin that no tree meets says so, and leads to the reason', async ({ page }) => {
  await open(page, { s: 'Der Hund beißt den Mann.', ...TREES });
  await say(page, ['den', 'Mann'], 'subject');
  await expect(panel(page)).toContainText(/no tree for this pin: den Mann: subject/);
  await expect(phrase(page, /Subject: Der Hund$/)).toBeVisible();
  await panel(page).getByRole('link', { name: 'Why not?' }).click();
  await expect(page.getByRole('combobox', { name: 'Rule' })).toHaveValue('AsSubject');
  await expect(panel(page)).toHaveCount(0);
});

test('each sentence of a text keeps its pins, and the corrected ones are saved together', async ({ page }) => {
  await open(page, { s: `${SEES} Es regnet. Die Katze jagt die Maus.`, ...TREES });
  await say(page, ['die', 'Tochter'], 'subject');
  await page.keyboard.press('Escape');
  await page.getByRole('option', { name: /Die Katze jagt/ }).click();
  await expect(pins(page)).toHaveCount(0);
  await say(page, ['die', 'Maus'], 'subject');
  await page.keyboard.press('Escape');
  await page.getByRole('option', { name: /Die Mutter sieht/ }).click();
  await expect(pins(page)).toHaveText([/die Tochter: subject/]);

  await button(page, 'Export').click();
  const saved = async (name: string) => {
    const download = page.waitForEvent('download');
    await button(page.getByRole('group', { name: 'Corrected sentences' }), name).click();
    return text(await (await download).createReadStream());
  };
  const conllu = await saved('CoNLL-U');
  expect(conllu.match(/sent_id = \d/g)).toEqual(['sent_id = 1', 'sent_id = 3']);
  expect([...conllu.matchAll(/^\d\t(\S+).*\tnsubj\t/gm)].map(([, word]) => word)).toEqual(['Tochter', 'Maus']);
  expect(await saved('Grammar examples')).toMatch(
    /^# Corrected: die Tochter=subject\n\nDie Mutter.*==>.*# Corrected: die Maus/s,
  );
});

test('a link holds a tree by its content, and a damaged one gets a message', async ({ page }) => {
  await open(page, { s: SEES, ...TREES });
  await say(page, ['die', 'Tochter'], 'subject');
  await parameter(page, 's.tree').not.toBeNull();
  const tree = new URLSearchParams(new URL(page.url()).hash).get('s.tree')!;

  await open(page, { s: SEES, ...TREES, 's.tree': tree });
  await expect(pins(page)).toHaveCount(0);
  await expect(phrase(page, /Subject: die Tochter$/)).toBeVisible();

  await open(page, { s: SEES, ...TREES, 's.tree': tree.slice(0, -9) });
  await expect(row(page)).toContainText('in this link are damaged');
  await expect(phrase(page, /Subject: Die Mutter$/)).toBeVisible();
  await button(row(page), 'Dismiss').click();
  await parameter(page, 's.tree').toBeNull();
});
