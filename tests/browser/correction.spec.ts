import { button, derivation, expect, input, open, parameter, row, seriousViolations, test, words } from './site.ts';

const WRONG = 'Morgen ich fahre nach Köln.';
const RIGHT = 'Morgen fahre ich nach Köln.';

test('a repair is compared, applied and undone', async ({ page }) => {
  await open(page, { s: WRONG });
  await expect(row(page).locator('.repairs')).toContainText('In a main clause fahre comes second');
  await button(page, 'Compare').click();
  await expect(input(page, 'b')).toHaveValue(RIGHT);
  await button(page, 'Apply').click();
  await expect(input(page)).toHaveValue(RIGHT);
  await expect(row(page).getByRole('status')).toHaveText('no error found');
  await button(page, 'Undo').click();
  await expect(input(page)).toHaveValue(WRONG);
});

test('a teacher keeps the repair hidden until it is asked for', async ({ page }) => {
  await open(page, { s: 'Ich fahre mit den Bus.' });
  await button(page, 'Hide repairs').click();
  await parameter(page, 'repairs').toBe('hidden');
  await expect(row(page).locator('.repairs')).toContainText('Case after a preposition');
  await expect(page.locator('main')).not.toContainText('mit dem Bus');
  await button(page, 'Show repair').click();
  await expect(row(page).locator('.repairs')).toContainText('mit takes the dative: mit dem Bus.');
});

test('a place that only looks wrong is a hint without a repair, and the verdict says so', async ({ page }) => {
  await open(page, { s: 'Sie hat eine Superioritäat gezeigt.' });
  await expect(row(page).getByRole('status')).toHaveText('perhaps with an error');
  await expect(row(page).locator('.repairs')).toContainText('Superioritäat may be misspelt or misformed.');
  await expect(button(page, 'Apply')).toHaveCount(0);
});

test('an essay has its findings in place, counted by kind', async ({ page }) => {
  await open(page, { s: 'Ich habe das Buch gelest. Du sprechst gut Deutsch. Ich weiß dass er krank ist.' });
  await page.getByText('In the whole text: 2 errors, 1 hint', { exact: true }).click();
  await expect(page.locator('ins')).toHaveText(['gelesen', 'sprichst', ',']);
  await expect(page.locator('details li')).toHaveText(['Misformed word: 2', 'Missing comma: 1']);
  expect(await seriousViolations(page)).toEqual([]);
  await button(page, 'Apply all').click();
  await parameter(page, 's').toBe('Ich habe das Buch gelesen. Du sprichst gut Deutsch. Ich weiß, dass er krank ist.');
});

test('the first tree does not wait for the data, and the verdict says when they are missing', async ({ page }) => {
  let fail!: () => void;
  const failed = new Promise<void>((resolve) => (fail = resolve));
  await page.route('**/*counts*.bin', (route) => failed.then(() => route.fulfill({ status: 503 })));
  await page.goto('./#s=Sie+lacht.');
  await expect(words(derivation(page))).toHaveText(['Sie', 'lacht', '.']);
  await expect(row(page)).toContainText('still checking');
  fail();
  await expect(row(page)).toContainText('checked only in part');
});

test('a wrong sentence never passes, neither before the data arrive nor while it is typed', async ({ page }) => {
  const verdicts = new Set();
  await page.exposeFunction('noteVerdict', (text) => verdicts.add(text));
  await page.addInitScript(`new MutationObserver(() => {
    const status = document.querySelector('[data-sentence=s] [role=status]');
    if (status) noteVerdict(status.textContent.trim());
  }).observe(document, { subtree: true, childList: true, characterData: true });`);
  await open(page, { s: 'Ich freue mich auf deinem Besuch.' });
  await input(page).press('End');
  await input(page).press('Backspace');
  await expect(row(page).getByRole('status')).toHaveText('still checking');
  await expect(row(page).getByRole('status')).toHaveText('with an error');
  expect([...verdicts].sort()).toEqual(['still checking', 'with an error']);
});

test('the trees stay in their place while a sentence with a finding is edited', async ({ page }) => {
  await open(page, { s: 'Ich fahre mit den Bus' });
  await expect(row(page).locator('.repairs')).toContainText('mit dem Bus');
  const top = async () => (await row(page).locator('.trees').boundingBox()).y;
  const before = await top();
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 1000);
  await input(page).press('End');
  await input(page).press('.');
  await expect(words(derivation(page)).last()).toHaveText('.');
  await expect(row(page).locator('.repairs')).toBeEmpty();
  expect(await top()).toBeCloseTo(before, 0);
});
