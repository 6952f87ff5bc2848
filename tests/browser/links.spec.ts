import {
  button,
  derivation,
  expect,
  flattened,
  input,
  node,
  open,
  parameter,
  row,
  settled,
  test,
  words,
} from './site.ts';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

test('a link written by hand opens, also in a page that is open already', async ({ page }) => {
  await page.goto('./#s=Claudia+hört+jetzt+auf.&b=Daniel+versucht+aufzuhören.');
  await expect(words(flattened(page, 'b')).first()).toHaveText('Daniel');
  await page.goto('./#s=Kommst+du+mit?');
  await expect(words(flattened(page))).toHaveText(['Kommst', 'du', 'mit', '?']);
  await expect(page.getByRole('tree')).toHaveCount(2);
  await page.goBack();
  await expect(input(page)).toHaveValue('Claudia hört jetzt auf.');
});

test('Share copies a link that restores exactly the view in a fresh profile', async ({ page, browser }) => {
  await open(page, { s: 'Er sieht den Mann mit dem Fernglas.', b: 'Er gibt sein Buch ab.' });
  await button(row(page), 'Next analysis').click();
  await node(flattened(page, 'b'), /object: sein Buch$/).dblclick();
  await node(derivation(page, 'b'), /VPwSepfix/).click();
  await button(row(page).getByRole('figure').first(), 'Zoom in').click();
  await button(page.getByRole('group', { name: 'Show' }), 'Dependencies').click();
  await button(page, 'Dark theme').click();
  await button(page, 'Share').click();
  await expect(page.getByText('Copied.')).toBeVisible();
  await page.keyboard.press('Escape');
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await expect(page).toHaveURL(link);

  const other = await browser.newPage({ viewport: page.viewportSize(), locale: 'en-GB', serviceWorkers: 'block' });
  await other.goto(link);
  await settled(other);
  await expect(row(other)).toContainText('analysis 2 of');
  await expect(words(flattened(other, 'b'))).toContainText(['sein Buch']);
  await expect(other.locator('html')).toHaveAttribute('data-theme', 'dark');
  expect(await other.locator('main').ariaSnapshot()).toBe(await page.locator('main').ariaSnapshot());
  expect(await derivation(other).getAttribute('width')).toBe(await derivation(page).getAttribute('width'));
  await other.close();
});

test('the embed code shows only the trees in a frame', async ({ page, context }) => {
  await open(page, { s: 'Er sagt "ja" & geht.' });
  await button(page, 'Share').click();
  const code = await page.getByRole('textbox', { name: 'Only the trees' }).inputValue();
  const course = await context.newPage();
  await course.setContent(code);
  const frame = course.frameLocator('iframe');
  await expect(frame.getByRole('tree')).toHaveCount(2);
  await expect(frame.getByRole('tree').first()).toHaveAccessibleName('Derivation: Er sagt "ja" & geht.');
  await expect(frame.locator('header, textarea')).toHaveCount(0);
});

test('a newer, damaged or senseless link leaves a working page', async ({ page }) => {
  await open(page, { s: 'Sie lacht.', v: 2 });
  await expect(page.getByText('from a newer version')).toBeVisible();
  await expect(page.getByRole('tree')).toHaveCount(2);
  await page.goto('./#s=Hans+f%C3');
  await expect(page.getByText('This link is damaged')).toBeVisible();
  const senseless = {
    's.analysis': 99,
    's.node': -1,
    's.fold': 'x,,3.5',
    's.sentence': 0,
    's.step': 999,
    's.zoom.derivation': 1e9,
  };
  await open(page, {
    s: 'Sie lacht.',
    view: 'constructor',
    g: '__proto__',
    lang: 'xx',
    lesson: '?',
    as: 'toString',
    ...senseless,
  });
  await expect(words(derivation(page))).toHaveText(['Sie', 'lacht', '.']);
});

test('an example opens with one click, and leads on through its lesson', async ({ page }) => {
  await open(page, { s: 'Sie lacht.' });
  await button(page, 'Examples').click();
  const examples = page.getByRole('dialog').getByRole('button');
  const [first, second] = (await examples.allTextContents()).map((text) => text.split('→')[0].trim());
  await examples.first().click();
  await expect(input(page)).toHaveValue(first);
  await expect(page.getByRole('region', { name: 'Lesson' })).toContainText('1/');
  await button(page, 'Next example').click();
  await parameter(page, 's').toBe(second);
  await input(page).fill('Er lacht.');
  await expect(page.getByRole('region', { name: 'Lesson' })).toBeHidden();
});
