import { readdirSync, readFileSync } from 'node:fs';
import { launch } from 'puppeteer-core';
import { findFirefox } from '../../src/tools/browser.ts';
import { plainHost } from '../../src/tools/plain-host.ts';
import { asOldSafari, lackingInMarkup, lackingInScripts, lackingInStyles } from './compatibility.ts';
import { button, derivation, expect, input, settled, test, words } from './site.ts';

/** What the site may use though a browser lacks it, under the reason. A new entry needs such a reason. */
const HARMLESS = {
  'The page asks whether it is there, and does without.': [
    'DecompressionStream',
    '.adoptedStyleSheets',
    'navigator.share',
  ],
  'Only on a touch screen, and it only removes a flash.': ['-webkit-tap-highlight-color'],
  'The libraries ask whether it is there.': [
    ...[
      'Error.captureStackTrace',
      '.trustedTypes',
      '.createPolicy',
      '.getComposedRanges',
      'navigator.scheduling',
      '.isInputPending',
    ],
    ...['requestIdleCallback', 'cancelIdleCallback', '.timeRemaining', 'window.EditContext'],
  ],
  "CodeMirror's use of an EditContext.": [
    ...['.updateRangeStart', '.updateRangeEnd', '.rangeStart', '.rangeEnd', '.updateCharacterBounds', '.updateText'],
    ...['.getTextFormats', '.underlineStyle', '.underlineThickness', '.updateSelectionBounds'],
  ],
  'Only on a touch screen, where it is there.': [
    '.targetTouches',
    '<input autocapitalize>',
    '<textarea autocapitalize>',
  ],
  'Before Firefox 127, Copy says that it failed, and Save works.': ['ClipboardItem'],
  'The name means something else here.': ['.boost', 'align-content: start'],
  'The page only looks a little different.': [
    ...['resize', 'forced-color-adjust', 'scrollbar-width', 'scrollbar-color', 'overflow-anchor', '@page'],
  ],
};

const built = (ending: string) =>
  readdirSync('build', { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith(ending))
    .map((path) => readFileSync(`build/${path}`, 'utf8'));

test('the built site uses nothing that its oldest browsers lack', () => {
  const used = [
    ...lackingInScripts(built('.js')),
    ...built('.css').flatMap(lackingInStyles),
    ...built('.html').flatMap(lackingInMarkup),
  ];
  const harmless = Object.values(HARMLESS).flat();
  expect([...new Set(used)].filter((use) => !harmless.includes(use))).toEqual([]);
});

test('that check finds each kind of use', () => {
  const script = `await 1; class A { static {} } /(?<!a)b/; new OffscreenCanvas(); Object.groupBy(); a.keys().map(f);
    a.toSorted(); a.isSubsetOf(b); a.findLast(); a.querySelector(':popover-open'); f('<div popover="auto">');`;
  expect(lackingInScripts([script])).toEqual([
    ...['top-level await', 'static block', 'lookbehind in a literal', 'OffscreenCanvas', 'Object.groupBy'],
    ...['keys().map', ':popover-open', '<div popover>', '.toSorted', '.isSubsetOf'],
  ]);
  expect(() => lackingInScripts(['/[a--b]/v'])).toThrow(SyntaxError);
  const styles = `@container (width > 1px) {} a:has(b) { color: color-mix(in srgb, red, blue); width: 5cqw; height: 1dvh;
    grid-template-rows: subgrid; container-type: size; b {} }`;
  expect(lackingInStyles(styles)).toEqual([
    ...['@container', 'color-mix()', 'cqw', 'grid-template-rows: subgrid', 'container-type', 'nesting'],
  ]);
});

test('the page works without all that Safari 15.4 lacks', async ({ page }) => {
  const older = asOldSafari();
  // This file is the first to run, on the page and in the worker.
  const host = await plainHost({ edit: (path, content) => (/polyfills/.test(path) ? older + content : content) });
  const visit = async (fragment: string) => {
    await page.goto(`${host.url}#${fragment}`);
    await settled(page);
  };
  await visit('show=derivation,flattened,fields,dependencies');
  const missing = () => [
    typeof DecompressionStream,
    typeof OffscreenCanvas,
    typeof Object.groupBy,
    RegExp('(?<=a)').exec === /a/.exec,
  ];
  for (const scope of [page, ...page.workers()]) {
    expect(await scope.evaluate(missing)).toEqual(['undefined', 'undefined', 'undefined', false]);
  }
  expect(page.workers()).toHaveLength(1);

  await input(page).fill('Die 10-jährigen Lehrer:innen blurkeln 3,5 Äpfel.');
  await expect(words(derivation(page))).toHaveText([
    'Die',
    '10-jährigen',
    'Lehrer:innen',
    'blurkeln',
    '3,5',
    'Äpfel',
    '.',
  ]);
  await button(page, 'Share').click();
  await expect(page.getByRole('dialog', { name: 'Share' })).toBeVisible();
  await button(page, 'Export').click();
  await expect(page.getByRole('dialog')).toHaveAccessibleName('Export');
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Save: PNG picture').click()]);
  expect(
    readFileSync(await download.path())
      .subarray(1, 4)
      .toString(),
  ).toBe('PNG');
  await page.keyboard.press('Escape');
  await expect(button(page, 'Export')).toBeFocused();
  await button(page, 'Examples').click();
  await page.getByRole('dialog').getByRole('button').first().click();
  await expect(page.getByRole('dialog')).toHaveCount(0);

  await visit('s=Hans fährt heute ab.&as=perfect');
  await expect(words(derivation(page, 'b'))).toHaveText(['Hans', 'ist', 'heute', 'abgefahren', '.']);
  await visit('s=Ich helfe den Mann.&mode=school&show=parts,clauses,classes');
  await expect(page.locator('main')).toContainText('dem Mann');
  await visit('view=words&w=Haustürschlüssel');
  await expect(page.locator('main')).toContainText('Haustürschlüsseln');
  await visit('view=grammar');
  await expect(page.locator('.cm-scroller')).toHaveCSS('display', 'flex');
  for (const link of await page.getByRole('navigation').getByRole('link').all()) {
    await link.click();
    await expect(link).toHaveAttribute('aria-current', 'page');
    await settled(page);
    await expect(page.getByText('This could not be loaded')).toHaveCount(0);
  }
  host.close();
});

test('an older browser gets a plain message', async ({ page }) => {
  const host = await plainHost({
    edit: (path, content) => (path.endsWith('.css') ? String(content).replace('height:1dvh', 'height:1new') : content),
  });
  await page.goto(host.url);
  await expect(page.getByText('This browser is too old. The page needs Safari 15.4')).toBeVisible();
  await expect(page.getByText('Dieser Browser ist zu alt.')).toBeVisible();
  await expect(page.getByRole('progressbar').or(page.getByRole('textbox'))).toHaveCount(0);
  host.close();
});

test.describe('in a frame with sandbox="allow-scripts"', () => {
  async function framed(page, headers) {
    const host = await plainHost({ headers });
    const outer = await plainHost({
      edit: () => `<iframe sandbox="allow-scripts" src="${host.url}#s=Sie lacht." width="1200" height="800"></iframe>`,
    });
    await page.goto(outer.url);
    outer.close();
    return { frame: page.frameLocator('iframe'), host };
  }

  test('the page works from a host that allows any origin', async ({ page }) => {
    const { frame, host } = await framed(page, { 'access-control-allow-origin': '*' });
    await expect(words(derivation(frame))).toHaveText(['Sie', 'lacht', '.']);
    await input(frame).fill('Wir räumen auf.');
    await expect(words(derivation(frame))).toHaveText(['Wir', 'räumen', 'auf', '.']);
    await frame.getByRole('navigation').getByRole('link', { name: 'Words' }).click();
    await frame.getByRole('searchbox').fill('Haus');
    await expect(frame.locator('main')).toContainText('Häusern');
    host.close();
  });

  test('from any other host it says what it needs', async ({ page }) => {
    const { frame, host } = await framed(page, {});
    await expect(frame.getByText('it needs “allow-scripts allow-same-origin”')).toBeVisible();
    await expect(frame.getByText('too old')).toBeHidden();
    host.close();
  });
});

test('in Firefox the page parses, opens a menu and loads a view', async ({ baseURL }) => {
  test.skip(!findFirefox(), 'Firefox is not installed.');
  const firefox = await launch({ browser: 'firefox', executablePath: findFirefox(), timeout: 90_000 });
  try {
    const page = await firefox.newPage();
    const errors: unknown[] = [];
    page.on('pageerror', (error) => errors.push(error));
    page.setDefaultTimeout(60_000);
    const shows = (selector: string, text: string) =>
      expect.poll(() => page.$$eval(selector, (all) => all.map((one) => one.textContent).join(' '))).toContain(text);
    await page.setViewport({ width: 1280, height: 800 });
    await page.goto(`${baseURL}#s=&lang=en`);
    await (await page.waitForSelector('#text-s')).type('Wir machen mit.');
    await shows('text.word', 'Wir machen mit .');
    await page.click('header button::-p-text(Export)');
    await shows('[role=dialog]:not([hidden])', 'SVG picture');
    await page.goto(`${baseURL}#view=words&w=Haus&lang=en`);
    await shows('main', 'Häusern');
    expect(errors).toEqual([]);
  } finally {
    await firefox.close();
  }
});
