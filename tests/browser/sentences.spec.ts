import {
  button,
  derivation,
  expect,
  flattened,
  input,
  LONG,
  node,
  open,
  parameter,
  row,
  settled,
  test,
  words,
} from './site.ts';

const HANS = 'Hans fährt heute ab.';

test('the first visit shows the paper’s comparison, all four trees legible without scrolling', async ({ page }) => {
  await open(page);
  await expect(input(page)).toHaveValue(HANS);
  await expect(input(page, 'b')).toHaveValue('Hans ist heute abgefahren.');
  await expect(page.getByRole('tree')).toHaveCount(4);
  for (const tree of await page.getByRole('tree').all()) await expect(tree).toBeInViewport({ ratio: 1 });
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBeLessThanOrEqual(900);
  expect((await derivation(page).getByText('VPwSepfix').boundingBox())!.height).toBeGreaterThan(14);
  await expect(flattened(page).locator('text.word.accent')).toHaveText(['fährt', 'ab']);
  await expect(flattened(page, 'b').locator('text.word.accent')).toHaveText(['ist', 'abgefahren']);
  await expect(page.locator('svg[role=tree] path.bracket')).toHaveCount(4);
  await expect(node(flattened(page), /Subject: Hans$/)).toBeVisible();
  await expect(flattened(page).getByText('NOUN*')).toBeVisible();
  await parameter(page, 's').toBe(HANS);
});

test('the trees follow the typing, and a slow parse never replaces a later one', async ({ page }) => {
  await open(page, { s: HANS });
  await input(page).fill('');
  await expect(page.getByRole('tree')).toHaveCount(0);
  await input(page).pressSequentially('Wir r');
  await button(page, 'Insert ä').click();
  await page.keyboard.type('umen auf.');
  await expect(words(derivation(page))).toHaveText(['Wir', 'räumen', 'auf', '.']);
  await parameter(page, 's').toBe('Wir räumen auf.');

  const shown = await input(page).evaluate(async (field: HTMLTextAreaElement, long) => {
    const labels = new Set<string | null>();
    const tree = document.querySelector('[role=tree]')!;
    new MutationObserver(() => labels.add(tree.getAttribute('aria-label'))).observe(tree, { attributes: true });
    for (const text of [long, 'Sie kommt.']) {
      field.value = text;
      field.dispatchEvent(new Event('input', { bubbles: true }));
      await Promise.resolve();
    }
    while (document.querySelector('[aria-busy=true]') || labels.size === 0) await new Promise(requestAnimationFrame);
    return [...labels];
  }, LONG);
  expect(shown).toEqual(['Derivation: Sie kommt.']);
});

test('pointing marks a node’s words and counterpart, and selecting shows its rule and record', async ({ page }) => {
  await open(page, { s: 'Er gibt sein Buch ab.' });
  await node(derivation(page), /^Noun phrase.*: sein Buch$/)
    .locator('text.label')
    .hover();
  await expect(flattened(page).locator('.marked text.label')).toHaveText(['NP']);
  await expect(flattened(page).locator('.marked text.word')).toHaveText(['sein', 'Buch']);
  await expect(row(page).locator('.copy .marked')).toHaveText(['sein', '', 'Buch']);
  await expect(page.getByRole('tooltip')).toContainText('Noun phrase');
  await flattened(page).getByText('Accusative').hover();
  await expect(page.getByRole('tooltip')).toContainText('Whom or what?');

  await node(derivation(page), /VPwSepfix/).click();
  const notes = page.getByRole('complementary');
  await expect(notes).toContainText('VPwSepfix');
  await expect(notes.locator('tr.changed', { hasText: 'Lemma' })).toContainText('abgeben');
  await expect(notes.locator('tr.removed').getByText('Sepfix', { exact: true })).toBeVisible();
  await notes.getByRole('link', { name: 'Open in the grammar' }).click();
  await parameter(page, 'view').toBe('grammar');
  await parameter(page, 'rule').toBe('VPwSepfix');
  await parameter(page, 'file').toBe('rules/verb-complex.g');
  await page.goBack();
  await flattened(page).getByText('Buch').click();
  await parameter(page, 'view').toBe('words');
  await parameter(page, 'w').toBe('Buch');
});

test('a tree is one stop for the Tab key, and its nodes get their areas back when the typing pauses', async ({
  page,
}) => {
  await open(page, { s: '', show: 'flattened' });
  await input(page).pressSequentially('Das Kind schläft.');
  await expect(page).toHaveTitle('Das Kind schläft. · Satzklammer');
  const items = flattened(page).getByRole('treeitem');
  await expect(flattened(page).locator('rect')).toHaveCount(await items.count());
  await items.first().focus();
  await page.keyboard.press('Shift+Tab');
  await expect(page.locator(':focus')).toHaveRole('button');
});

test('a tree can be walked, explained, selected and folded by keyboard', async ({ page }) => {
  await open(page, { s: 'Das Kind schläft.' });
  await flattened(page).getByRole('treeitem').first().focus();
  await page.keyboard.press('ArrowDown');
  await expect(page.locator(':focus')).toHaveAccessibleName('Noun phrase, NP, Subject: Das Kind');
  await expect(page.locator(':focus')).toHaveAccessibleDescription(/Who or what\?/);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('complementary').getByRole('heading', { level: 2 })).toHaveText('Noun phrase NP');
  await expect(page.getByRole('complementary')).toContainText('nominative singular neuter');
  await page.keyboard.press('f');
  await expect(words(flattened(page))).toHaveText(['Das Kind', 'schläft', '.']);
  await expect(words(derivation(page))).toHaveText(['Das Kind', 'schläft', '.']);
  await page.keyboard.press('ArrowRight');
  await expect(page.locator(':focus')).toHaveAccessibleName('Verb, VERB, head: schläft');
  await button(page, 'Unfold').click();
  await expect(words(flattened(page))).toHaveCount(4);
});

test('a derivation can be stepped through by buttons and arrow keys', async ({ page }) => {
  await open(page, { s: HANS });
  await button(page, 'Step by step').click();
  const stepper = page.getByRole('group', { name: 'Steps of the derivation' });
  const built = derivation(page).locator('g:not(.unbuilt) > text.rule');
  await expect(built).toHaveCount(0);
  await button(page, 'Next step').click();
  await expect(built).toHaveText(['NOUNtoNP']);
  await expect(stepper).toContainText('The rule NOUNtoNP makes “Hans” a phrase');
  for (let step = 0; step < 6; step++) await page.keyboard.press('ArrowRight');
  await page.keyboard.press('ArrowLeft');
  await expect(stepper).toContainText('The rule VPwSepfix joins “fährt” and “heute ab”');
  await parameter(page, 's.step').toBe('6');
  await page.keyboard.press('Escape');
  await expect(derivation(page).locator('.unbuilt')).toHaveCount(0);
});

test('errors are underlined and explained, pieces are not called wrong, guesses and contractions show', async ({
  page,
}) => {
  await open(page, { s: 'Die Kinder fährt heute ab.', b: 'Hans wurde ab.' });
  await expect(row(page).getByRole('status')).toHaveText('with an error');
  await expect(row(page).locator('.copy .flagged').last()).toHaveText('fährt');
  await expect(node(flattened(page), 'fährt, marked as an error')).toBeVisible();
  await expect(row(page).locator('.notice')).toContainText(/agrees with its subject Kinder: Kinder fahren/);
  await expect(row(page, 'b').getByRole('status')).toHaveText('in pieces');
  await expect(row(page, 'b').locator('.notice')).toContainText(/ \/\/ .*need not mean that it is wrong/s);
  await expect(derivation(page, 'b').locator('path.gap').first()).toBeVisible();

  await open(page, { s: 'Mein Bruder ist nett und er viele Freund hat gibt.' });
  await expect(row(page).getByRole('status')).toHaveText('with an error');
  await expect(derivation(page)).toContainText('FITTED');
  await expect(row(page)).not.toContainText('need not mean');

  await open(page, { s: 'Der Xqwlp schläft im Zug.' });
  await expect(words(derivation(page))).toHaveText(['Der', 'Xqwlp', 'schläft', 'im', 'Zug', '.']);
  await expect(derivation(page).locator('text.gloss')).toHaveText(['guessed', 'in + dem']);
});

test('the analyses are listed with what differs, and the chosen one is in the link', async ({ page }) => {
  await open(page, { s: 'Er sieht den Mann mit dem Fernglas.' });
  await page.getByRole('button', { name: /^analysis 1 of/ }).click();
  const [onVerb, onNoun] = [/mit dem Fernglas ?: Adverbial of sieht$/, /mit dem Fernglas ?: Attribute of Mann$/].map(
    (name) => page.getByRole('radio', { name }).first(),
  );
  await onVerb.check();
  await expect(node(flattened(page), /object: den Mann$/)).toBeVisible();
  await onNoun.check();
  await expect(node(flattened(page), /object: den Mann mit dem Fernglas$/)).toBeVisible();
  await parameter(page, 's.tree').toMatch(/^1,0-35\*t/);
  await page.reload();
  await expect(onNoun).toBeChecked();
});

test('labels can be written out', async ({ page }) => {
  await open(page, { s: 'Sie lacht.', lang: 'de', show: 'flattened' });
  await button(page, 'Mehr').click();
  await button(page, 'Volle Namen').click();
  await expect(page.locator('text.label')).toContainText(['Nominalphrase', 'Personalpronomen*', 'Vollverb*']);
  await parameter(page, 'names').toBe('1');
});

test('the dependencies are an arc diagram with explained labels', async ({ page }) => {
  await open(page, { s: HANS });
  await button(page.getByRole('group', { name: 'Show' }), 'Dependencies').click();
  const arcs = page.getByRole('tree', { name: /^Dependencies/ });
  await expect(arcs.locator('text.note')).toHaveText(['nsubj', 'root', 'advmod', 'compound:prt', 'punct']);
  await arcs.getByText('compound:prt').hover();
  await expect(page.getByRole('tooltip')).toHaveText('Separated prefix');
});

test('a large tree zooms and pans', async ({ page }) => {
  await open(page, { s: LONG });
  const figure = row(page).getByRole('figure').first();
  const width = async () => (await derivation(page).boundingBox())!.width;
  const before = await width();
  for (let i = 0; i < 2; i++) await button(figure, 'Zoom in').click();
  expect((await width()) / before).toBeCloseTo(1.25 ** 2, 1);

  const { x } = (await derivation(page).boundingBox())!;
  const { y } = (await figure.boundingBox())!;
  await page.mouse.move(700, y + 150);
  await page.mouse.down();
  await page.mouse.move(600, y + 150, { steps: 4 });
  await page.mouse.up();
  expect((await derivation(page).boundingBox())!.x).toBeCloseTo(x - 100, -1);
  await expect(page.locator('[aria-selected=true]')).toHaveCount(0);
  await button(figure, 'Usual size').click();
  await expect.poll(width).toBe(before);
});

test('markup stays text, and what is past a limit is refused while the page goes on', async ({ page }) => {
  const markup = '<img src=x onerror=alert(1)> & <b>fett</b>';
  await open(page, { s: markup });
  expect((await words(derivation(page)).allTextContents()).join('')).toBe(markup.replaceAll(' ', ''));
  await expect(page.locator('img, b')).toHaveCount(0);

  await input(page).fill('und '.repeat(1000));
  await expect(row(page).locator('.notice')).toContainText(/1,?000 tokens, and the limit is/);
  await input(page).evaluate((field: HTMLTextAreaElement) => {
    field.value = 'Er kommt. '.repeat(20_001);
    field.dispatchEvent(new Event('input', { bubbles: true }));
  });
  await expect(row(page).locator('.notice')).toContainText('200,010 characters, and the page takes 200,000');
  await input(page).fill(HANS);
  await settled(page);
  await expect(row(page).getByRole('status')).toHaveText('no error found');
});
