import { expect, open, parameter, seriousViolations, test } from './site.ts';

test('a word has its readings, its paradigm and the prefixes of its stem', async ({ page }) => {
  await open(page, { view: 'words', w: 'aufzuhören' });
  const paradigm = page.getByRole('region', { name: 'Forms of aufhören' });
  await expect(paradigm.getByRole('row', { name: /^er, sie, es/ })).toContainText('hört … auf');
  expect(await seriousViolations(page)).toEqual([]);
  await paradigm.getByRole('link', { name: 'zu', exact: true }).click();
  await parameter(page, 'w').toBe('zuhören');
  await expect(page.getByRole('region', { name: 'Forms of zuhören' })).toContainText('zugehört');

  await page.getByRole('searchbox').fill('<b>x</b>');
  await expect(page.getByRole('region', { name: 'Word', exact: true })).toContainText('<b>x</b>');
});

test("at school a word's readings are in the school's terms", async ({ page }) => {
  const word = page.getByRole('region', { name: 'Word', exact: true });
  await open(page, { view: 'words', w: 'ging', mode: 'school' });
  await expect(word).toContainText('1st person singular simple past · 3rd person singular simple past');
  await expect(word).not.toContainText('Subcat');
  await open(page, { view: 'words', w: 'dem', mode: 'school' });
  await expect(word).toContainText(/definite article.*relative pronoun/s);
  await open(page, { view: 'words', w: 'auf', mode: 'school' });
  await expect(word.getByRole('listitem')).toHaveText([/preposition/, /separated prefix/, /adverb/]);
  await open(page, { view: 'words', w: 'ging', mode: 'linguistics' });
  await expect(word).toContainText('Subcat');
});

test('a sentence has both alternatives, and a list of verbs its classes', async ({ page }) => {
  await open(page, { view: 'words', 'w.s': 'Der Hund hört auf den Namen Wurzel.' });
  const alternatives = page.getByRole('region', { name: 'A sentence, word by word' }).getByRole('listitem');
  await expect(alternatives).toHaveText([/aufhören(?!.*choice)/s, /hören.*PREP.*the parser’s choice/s]);

  const classes = page.getByRole('region', { name: 'Separable verbs by prefix and stem' });
  await classes.getByRole('textbox').fill('angeben, ausixen');
  await expect(classes.getByRole('group').filter({ hasText: 'S4 common' })).toContainText('aus|ixen');
  await classes.getByRole('textbox').fill('angeben\n42');
  await expect(classes.getByRole('alert')).toContainText('Verbs:2: "42" is not a verb');
});
