import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import type { BrowserContext, Page } from '@playwright/test';
import { editions, frozen } from '../../src/cli/folder.ts';
import { Model } from '../../src/parser/ranking/weights.ts';
import { withAdded } from '../../src/source/edition.ts';
import { plainHost } from '../../src/tools/plain-host.ts';
import { unzipGrammar, zipGrammar } from '../../src/workbench/archive.ts';
import { packEdits, unpackEdits } from '../../src/workbench/packed-edits.ts';
import { derivationsOn, linkOf, nameOf, PROBES } from '../release/links.ts';
import { recorded, type RecordedEdits, type RecordedPage, zipOf } from '../release/recording.ts';
import { button, expect, open, parameter, row, seriousViolations, settled, test } from './site.ts';

const { links, edits: RECORDED, preferences }: RecordedPage = JSON.parse(recorded('page.json'));
const CURRENT = editions().length;
const FROZEN = '**/assets/editions/*';
const DUTCH_RULE = RECORDED['a Dutch rule, after a reset'];
const DUTCH_WORD = RECORDED['a Dutch word'];
const STORED = 'satzklammer.edits.nl';

/** The parameters of a recorded link, without its edits. */
function viewOf({ link }: RecordedEdits): Record<string, string> {
  const parameters = new URLSearchParams(link.slice(1));
  parameters.delete('edits');
  return Object.fromEntries(parameters);
}

const shows = (page: Page, { derivations }: RecordedEdits) =>
  expect.poll(() => derivationsOn(page)).toEqual(derivations);
const earlier = (page: Page) => page.getByText('run on the earlier edition');
const changes = (page: Page) => page.getByRole('list', { name: 'Edits' }).getByRole('listitem');
const stored = (page: Page, key: string) => page.evaluate((key) => localStorage.getItem(key), key);
const unpacked = async (page: Page, key: string) => unpackEdits((await stored(page, key))!, CURRENT);

/** Leaves the browser as a visit to the first release did. */
async function inherit(page: Page, storage: Readonly<Record<string, string>>) {
  await page.goto('./icon.svg');
  await page.evaluate(
    (all) => Object.entries(all).forEach(([key, value]) => localStorage.setItem(key, value)),
    storage,
  );
}

/** Serves as the current Dutch grammar that of edition 1 with an action renamed, which the recorded rule uses. */
async function renameAction(context: BrowserContext) {
  const files = {
    ...withAdded(frozen.read(1, 'nl').files, 1, editions()),
    'grammar.txt': `format: 2\nedition: ${CURRENT}\n`,
  };
  const body = gzipSync(JSON.stringify(files).replaceAll('JoinStem', 'Rejoin'));
  await context.route('**/assets/nl-grammar-*', (route) => route.fulfill({ body }));
}

/** Serves as the current German weights a file that has none, so that borrowing them would show in the trees. */
async function retrain(context: BrowserContext) {
  const body = gzipSync(new Model().encode());
  await context.route('**/assets/de-weights-*', (route) => route.fulfill({ body }));
}

async function type(page: Page, text: string, replacement: string) {
  await page.getByRole('searchbox').fill(text);
  await page.keyboard.press('Enter');
  await expect(page.locator('.cm-content')).toBeFocused();
  await page.keyboard.insertText(replacement);
}

for (const [group, probes] of Object.entries(PROBES)) {
  test(`the link parameters of the first release hold: ${group}`, async ({ page }) => {
    const fetched: string[] = [];
    page.on('request', (request) => request.url().includes('/editions/') && fetched.push(request.url()));
    for (const probe of probes) {
      await page.goto(`./${linkOf(probe)}`);
      await page.evaluate(() => new Promise(requestAnimationFrame));
      await settled(page);
      await expect.poll(() => probe.look(page), nameOf(probe)).toEqual(links[nameOf(probe)]);
    }
    expect(fetched).toEqual([]);
  });
}

test('the preferences of the first release hold', async ({ page }) => {
  await inherit(page, preferences);
  await open(page, { g: 'nl' });
  await expect(page.locator('html')).toHaveAttribute('lang', 'de');
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
});

for (const name of ['changed rules', 'an added word', 'a rule switched off']) {
  test(`a link and saved edits of the first release give their trees: ${name}`, async ({ page, context }) => {
    await retrain(context);
    const edits = RECORDED[name];
    await page.goto(`./${edits.link}`);
    await expect(page.getByText('The edits of this link run on the earlier edition')).toBeVisible();
    await settled(page);
    await shows(page, edits);

    await inherit(page, edits.storage);
    await open(page, viewOf(edits));
    await expect(page.getByText('Your edits run on the earlier edition')).toBeVisible();
    await settled(page);
    await shows(page, edits);
    expect(await page.evaluate(() => ({ ...localStorage }))).toEqual(edits.storage);
  });
}

for (const edits of [RECORDED['a German zip'], RECORDED['a Dutch zip']]) {
  test(`a zip of the first release gives its trees, and is exported as it came: ${edits.grammar}`, async ({
    page,
    context,
  }) => {
    await retrain(context);
    const zip = zipOf(edits.grammar);
    await open(page, { ...viewOf(edits), view: 'grammar', tab: 'edits' });
    await page.locator('input[accept=".zip"]').setInputFiles(zip);
    await expect(earlier(page)).toBeVisible();
    const key = `satzklammer.edits.${edits.grammar}`;
    expect(await unpacked(page, key)).toEqual(unpackEdits(edits.storage[key], CURRENT));
    const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Export zip').click()]);
    expect(unzipGrammar(readFileSync(await download.path()))).toEqual(unzipGrammar(readFileSync(zip)));
    await page.getByRole('link', { name: 'Sentences' }).click();
    await settled(page);
    await shows(page, edits);
  });
}

test.describe('after an action that the edits use was renamed', () => {
  test.beforeEach(({ context }) => renameAction(context));

  test('an embedded link gives its trees, and offers nothing', async ({ page }) => {
    await page.goto(`./${DUTCH_RULE.link}&embed=1`);
    await expect(earlier(page)).toBeVisible();
    await settled(page);
    await shows(page, DUTCH_RULE);
    await expect(page.locator('.notice button')).toHaveCount(0);
  });

  test('moving the edits shows why they fail, and leads back with nothing lost', async ({ page }) => {
    await inherit(page, DUTCH_RULE.storage);
    await open(page, viewOf(DUTCH_RULE));
    await button(page, 'Move to the current grammar').click();
    await expect(page.getByText('They do not compile here')).toContainText(/rules\/verbs\.g:\d+:\d+: .*JoinStem/);
    expect(await seriousViolations(page)).toEqual([]);
    await page.getByRole('link', { name: 'Show the edits' }).click();
    await page.reload();
    await expect(page.getByRole('region', { name: 'Problems' })).toContainText('JoinStem');
    await button(page, 'Back to the earlier edition').click();
    await expect(page.getByText('Your edits run on the earlier edition')).toBeVisible();
    await expect(page.getByText('The edited grammar is in use')).toBeVisible();
    expect(await page.evaluate(() => ({ ...localStorage }))).toEqual(DUTCH_RULE.storage);
  });

  test('edits that fit are moved and kept, and their earlier version can be restored', async ({ page }) => {
    await inherit(page, DUTCH_WORD.storage);
    await open(page, viewOf(DUTCH_WORD));
    await button(page, 'Move to the current grammar').click();
    await button(page, 'Keep as my edits').click();
    await expect(page.getByText('The grammar has your edits')).toBeVisible();
    await settled(page);
    await shows(page, DUTCH_WORD);
    expect(await unpacked(page, STORED)).toEqual({ ...unpackEdits(DUTCH_WORD.storage[STORED], 1), edition: CURRENT });
    await page.getByRole('link', { name: 'Show the edits' }).click();
    await button(page, 'Restore previous edits').click();
    await expect(earlier(page)).toBeVisible();
  });

  test('saved edits go on in two tabs, previous ones come back, and a reset returns', async ({ page, context }) => {
    await inherit(page, DUTCH_RULE.storage);
    const second = await context.newPage();
    for (const each of [page, second])
      await open(each, { ...viewOf(DUTCH_RULE), view: 'grammar', tab: 'edits', rule: 'VPwSepfix' });
    await expect(page.locator('.cm-content')).toContainText('JoinStem');
    await button(page, 'Restore previous edits').click();
    await expect(changes(second)).toContainText(['straks']);
    await type(second, 'Anna Bernard', 'Anna Wim Bernard');
    await expect(changes(page)).toContainText(['Wim', 'straks']);
    expect((await unpacked(page, STORED)).edition).toBe(1);

    await button(page, 'Reset the grammar').click();
    for (const each of [page, second]) await expect(each.getByText('This is the built-in grammar')).toBeVisible();
    await expect(earlier(page)).toHaveCount(0);
    await type(page, 'Rejoin', 'Rejoin');
    expect(await stored(page, STORED)).toBeNull();
  });

  test('while old edits have errors, their own edition stands in', async ({ page }) => {
    const changes = [{ file: 'rules/x.g', name: '', text: 'Half: VP (' }];
    await open(page, { ...viewOf(DUTCH_RULE), edits: packEdits({ grammar: 'nl', edition: 1, changes, disabled: [] }) });
    await expect(page.getByText('the last good one stays in use')).toBeVisible();
    await page
      .getByRole('treeitem', { name: /VPwSepfix/ })
      .locator('text')
      .first()
      .click();
    await expect(page.locator('main')).toContainText('JoinStem');
  });
});

test('a FITTED tree of an old link has its fields, from the file that is added to its edition', async ({ page }) => {
  await page.goto(`./${DUTCH_RULE.link}&show=derivation,fields`);
  await shows(page, DUTCH_RULE);
  // These are the fields of the first sentence in output/nl.conllu.
  const cells = row(page).locator('tr.clause').first().getByRole('cell').filter({ hasText: /\w/ });
  await expect(cells).toHaveText(['Claudia', 'houdt', 'nu', 'op']);
});

test('edits wait untouched while their edition cannot be fetched', async ({ page }) => {
  await inherit(page, DUTCH_WORD.storage);
  await page.route(FROZEN, (route) => route.fulfill({ body: '<h1>Not found</h1>' }), { times: 1 });
  await open(page, { ...viewOf(DUTCH_WORD), view: 'grammar', tab: 'edits' });
  await expect(page.getByText('could not be loaded')).toBeVisible();
  await expect(page.locator('.cm-content')).toHaveCount(0);
  await parameter(page, 'edits').toBe(DUTCH_WORD.storage[STORED]);
  await button(page, 'Try again').click();
  await expect(changes(page)).toContainText(['straks']);
  expect(await stored(page, STORED)).toBe(DUTCH_WORD.storage[STORED]);
});

test('a link, saved edits and a zip of a later edition are refused with the reason, and stay', async ({ page }) => {
  const packed = packEdits({ grammar: 'nl', edition: CURRENT + 1, changes: [], disabled: ['VPwAux'] });
  await inherit(page, { [STORED]: packed });
  await open(page, { g: 'nl', view: 'grammar', tab: 'edits' });
  await expect(page.getByText('The saved edits are damaged or from a newer version')).toBeVisible();
  const buffer = Buffer.from(zipGrammar({ 'grammar.txt': `format: 2\nedition: ${CURRENT + 1}\n` }, 'later'));
  await page.locator('input[accept=".zip"]').setInputFiles({ name: 'later.zip', mimeType: 'application/zip', buffer });
  await expect(page.getByText(`has editions up to ${CURRENT}, not ${CURRENT + 1}`)).toBeVisible();
  await open(page, { g: 'nl', edits: packEdits({ grammar: 'nl', edition: CURRENT + 1, changes: [], disabled: [] }) });
  await expect(page.getByText('in this link come from a newer version')).toBeVisible();
  expect(await stored(page, STORED)).toBe(packed);
});

test.describe(() => {
  test.use({ serviceWorkers: 'allow' });

  test('only the edition that a link needs is fetched, and then works offline', async ({ page }) => {
    const host = await plainHost();
    await page.goto(host.url + DUTCH_WORD.link);
    await expect(earlier(page)).toBeVisible();
    await page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
    host.close();
    expect([...host.sent.keys()].filter((path) => path.includes('editions/'))).toEqual([
      expect.stringContaining('nl-grammar'),
    ]);
    await page.reload();
    await expect(earlier(page)).toBeVisible();
    await shows(page, DUTCH_WORD);
  });
});
