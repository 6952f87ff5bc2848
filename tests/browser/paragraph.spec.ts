import { button, derivation, expect, input, open, parameter, row, test, words } from './site.ts';

test('a paragraph becomes a list to pick from, and typing follows the caret', async ({ page }) => {
  await open(page, { s: '' });
  await input(page).fill('Hans kommt am 3. Mai an. Die Kinder\nfährt ab. Wann kommst du?');
  const list = page.getByRole('listbox');
  await expect(list.getByRole('option')).toHaveText([/Mai an\.\s*$/, /with an error/, /Wann kommst du/]);
  await expect(words(derivation(page)).first()).toHaveText('Hans');
  await list.getByRole('option').nth(2).click();
  await expect(words(derivation(page)).first()).toHaveText('Wann');
  await list.press('ArrowUp');
  await parameter(page, 's.sentence').toBe('2');

  await input(page).click();
  await expect(list).toBeHidden();
  await input(page).press('Control+End');
  await page.keyboard.type(' Sie lacht.');
  await expect(words(derivation(page))).toHaveText(['Sie', 'lacht', '.']);
  await parameter(page, 's.sentence').toBe('4');
  await button(page, 'List the sentences').click();
  await expect(list.getByRole('option', { selected: true })).toContainText('Sie lacht.');
});

test('a text shows once, and its list promises no more than is known', async ({ page }) => {
  await open(page, { s: 'Guten Morgen! Der Xqwlp schläft. Sie lacht.' });
  await expect(page.getByRole('listbox').getByRole('option')).toHaveText([
    /phrase without a verb/,
    /with a guessed word/,
    /lacht\.\s*$/,
  ]);
  await expect(row(page).getByRole('status')).toHaveText('phrase without a verb');
  await expect(row(page).locator('.notice')).toHaveCount(0);
  await expect(row(page)).toContainText('with a guessed word: 1 · phrase without a verb: 1 · no error found: 1');
  await expect(row(page).locator('.stack')).toHaveCSS('opacity', '0');
  await page.getByRole('listbox').getByRole('option').nth(1).click();
  await expect(row(page).getByRole('status')).toHaveText('with a guessed word');
  await page.goBack();
  await expect(words(derivation(page)).first()).toHaveText('Guten');
});

test('a long text shows its progress, and any of its sentences can be reached', async ({ page }) => {
  await open(page, { s: '' });
  await input(page).fill(Array.from({ length: 300 }, (_, i) => `Er kauft ${i + 2} Bücher.`).join(' '));
  await expect(row(page).getByRole('progressbar')).toHaveAccessibleName(/of 300 sentences/);
  await page.getByRole('listbox').press('End');
  await expect(words(derivation(page))).toHaveText(['Er', 'kauft', '301', 'Bücher', '.']);
  await expect(page.getByRole('listbox').getByRole('option', { selected: true })).toBeInViewport();
  await expect(row(page)).toContainText('300 sentences · no error found: 300');
});

test('a file opens in any usual encoding, and one that is not text leaves the page as it was', async ({ page }) => {
  await open(page, { s: '' });
  const choose = (name: string, buffer: Buffer) =>
    page.locator('input[type=file]').setInputFiles({ name, mimeType: 'text/plain', buffer });
  await choose('word.txt', Buffer.from('\uFEFFHans fährt\r\nheute ab.\r\n', 'utf16le'));
  await expect(words(derivation(page))).toHaveText(['Hans', 'fährt', 'heute', 'ab', '.']);
  await choose('old.txt', Buffer.from('Sie grüßt uns.', 'latin1'));
  await expect(input(page)).toHaveValue('Sie grüßt uns.');
  await choose('essay.pdf', Buffer.from('%PDF-1.7\n'));
  await expect(page.getByText('essay.pdf is a PDF file')).toBeVisible();
  await expect(input(page)).toHaveValue('Sie grüßt uns.');
  await open(page, { s: 'und '.repeat(1000), lang: 'de' });
  await expect(row(page)).toContainText('Der Satz hat 1000 Wörter');
  await choose('essay.pdf', Buffer.from('%PDF-1.7\n'));
  await expect(page.getByText('essay.pdf ist eine PDF-Datei')).toBeVisible();
});
