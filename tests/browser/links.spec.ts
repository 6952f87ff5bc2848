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
  const code = await page.getByRole('textbox', { name: 'Only the figures' }).inputValue();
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

test('Back returns to the previous sentence, and the opening example goes as a whole', async ({ page }) => {
  await open(page);
  for (const text of ['Sie lacht.', 'Wir gehen heim.']) {
    await input(page).selectText();
    await page.keyboard.type(text);
    await expect(input(page, 'b')).toHaveValue('');
  }
  await parameter(page, 's').toBe('Wir gehen heim.');
  await page.goBack();
  await expect(input(page)).toHaveValue('Sie lacht.');
  await page.goBack();
  await expect(input(page)).toHaveValue('Hans fährt heute ab.');
  await expect(input(page, 'b')).toHaveValue('Hans ist heute abgefahren.');
  await page.goForward();
  await expect(words(derivation(page))).toHaveText(['Sie', 'lacht', '.']);

  await input(page, 'b').fill('Er weint.');
  await input(page).fill('Sie singt.');
  await expect(input(page, 'b')).toHaveValue('Er weint.');
});

test('what was typed just before the browser reloads is kept', async ({ page }) => {
  await open(page, { s: '' });
  await Promise.all([
    page.waitForEvent('load'),
    input(page).evaluate((field: HTMLTextAreaElement) => {
      field.value = 'Sie lacht.';
      field.dispatchEvent(new Event('input', { bubbles: true }));
      location.reload();
    }),
  ]);
  await expect(input(page)).toHaveValue('Sie lacht.');
  await parameter(page, 's').toBe('Sie lacht.');
});

test('another grammar is named, and the way back keeps the user’s sentence', async ({ page }) => {
  await open(page, { g: 'nl' });
  await expect(page.getByText('Sentences are read as Dutch.')).toBeVisible();
  await input(page).fill('Wir räumen auf.');
  await button(page, 'Back to German').click();
  await expect(row(page).getByRole('status')).toHaveText('no error found');
  await expect(input(page)).toHaveValue('Wir räumen auf.');
  await expect(page.getByText('Sentences are read as')).toHaveCount(0);
});

test('School is remembered and shared, and leaves a link to trees as it was', async ({ page }) => {
  const school = button(page, 'School');
  await open(page);
  await school.click();
  await expect(derivation(page)).toHaveCount(0);
  await expect(page.getByRole('link', { name: 'Grammar' })).toHaveCount(0);
  await expect(button(page, 'Step by step')).toHaveCount(0);
  await button(page, 'More').click();
  await button(page, 'Derivation').click();
  await expect(derivation(page).getByText('Noun phrase')).toBeVisible();

  await page.goto('./');
  await expect(school).toHaveAttribute('aria-pressed', 'true');
  await parameter(page, 'mode').toBe('school');
  await open(page, { s: 'Sie lacht.', v: 1 });
  await expect(school).toHaveAttribute('aria-pressed', 'false');
  await expect(page.getByRole('tree')).toHaveCount(2);
  await open(page, { s: 'Er lacht.' });
  await expect(school).toHaveAttribute('aria-pressed', 'true');
});

test('on a phone Share stays open, though it writes the tree into the link', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await open(page, { s: 'Sie sieht den Mann mit dem Fernglas.' });
  await button(page, 'Menu').click();
  await button(page, 'Share').click();
  await parameter(page, 's.tree').toBeTruthy();
  await expect(page.getByRole('dialog', { name: 'Share' })).toBeVisible();
});
