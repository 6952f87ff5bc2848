import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { FrameLocator, Page } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { button, expect, open, test } from './site.ts';

const RUNTIME = readFileSync('node_modules/scorm-again/dist/scorm12.min.js', 'utf8');
const TITLE = 'Tom & <Jerry>';

async function packageOf(page: Page, parameters: Record<string, string>) {
  await open(page, { view: 'homework', title: TITLE, ...parameters });
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'For Moodle or ILIAS (SCORM)').click(),
  ]);
  return unzipSync(readFileSync(await download.path()));
}

async function tap(frame: FrameLocator, ...names: string[]) {
  for (const name of names) await frame.getByRole('button', { name, exact: true }).click();
}

test('a SCORM package reports its score to a real runtime, and resumes', async ({ page, baseURL }) => {
  const files = await packageOf(page, { task: 'parts', s: 'Sie lacht. Er weint.' });
  const manifest = await page.evaluate((xml) => {
    const parsed = new DOMParser().parseFromString(xml, 'text/xml');
    const texts = ['parsererror', 'schemaversion', 'item title'].map((name) => parsed.querySelector(name)?.textContent);
    return { texts, files: [...parsed.querySelectorAll('file')].map((file) => file.getAttribute('href')) };
  }, strFromU8(files['imsmanifest.xml']));
  expect(manifest.texts).toEqual([undefined, '1.2', TITLE]);
  expect(['imsmanifest.xml', ...manifest.files]).toEqual(Object.keys(files));

  // The platform has the package and nothing else.
  const platform = new URL('/platform/course 7/', baseURL).href;
  await page.route('**/*', (route) => {
    const name = route.request().url().replace(platform, '');
    if (name === '')
      return route.fulfill({
        contentType: 'text/html',
        body: '<iframe title="Course" width="900" height="800"></iframe>',
      });
    if (!files[name]) throw new Error(`The package asks for ${name}.`);
    const type = { html: 'text/html', css: 'text/css' }[name.split('.')[1]] ?? 'text/javascript';
    return route.fulfill({ contentType: type, body: Buffer.from(files[name]) });
  });
  async function launch(cmi: unknown) {
    await page.goto(platform);
    await page.addScriptTag({ content: RUNTIME });
    await page.evaluate(`
      window.API = new Scorm12API({ logLevel: 5 });
      window.errors = [];
      API.loadFromJSON(${JSON.stringify({ cmi })});
      const set = API.LMSSetValue.bind(API);
      API.LMSSetValue = (name, value) => set(name, value) === 'true' ? 'true' : (errors.push(name), 'false');
      document.querySelector('iframe').src = 'index.html';`);
    return page.frameLocator('iframe');
  }
  async function leave() {
    await page.evaluate(`document.querySelector('iframe').src = 'about:blank'`);
    await page.waitForFunction('API.isTerminated()');
    expect(await page.evaluate('errors')).toEqual([]);
    return JSON.parse(await page.evaluate('API.renderCMIToJSONString()')).cmi;
  }

  let course = await launch({});
  await expect(course.getByRole('heading', { name: TITLE })).toBeVisible();
  await tap(course, 'Sie', 'subject', 'lacht', 'predicate', 'Check', 'Next', 'Er', 'subject', 'Check');
  const first = await leave();
  expect(first.core).toMatchObject({ lesson_status: 'incomplete', exit: 'suspend', score: { raw: '75' } });

  course = await launch({ suspend_data: first.suspend_data, core: { entry: 'resume', lesson_status: 'incomplete' } });
  await expect(course.getByText('Not yet.')).toBeVisible();
  await tap(course, 'weint', 'predicate', 'Check');
  expect((await leave()).core).toMatchObject({
    lesson_status: 'completed',
    score: { raw: '87', min: '0', max: '100' },
  });
});

test('the package of a rewriting parses by itself, from a folder and offline', async ({ page, context }, {
  outputDir,
}) => {
  const files = await packageOf(page, { task: 'rephrase', as: 'perfect', s: 'Wir gehen heute ins Kino.' });
  mkdirSync(outputDir, { recursive: true });
  for (const [name, content] of Object.entries(files)) writeFileSync(join(outputDir, name), content);
  await context.setOffline(true);
  await page.goto(pathToFileURL(join(outputDir, 'index.html')).href);
  await expect(page.getByRole('alert')).toContainText('cannot be saved here');
  for (const [answer, feedback] of [
    ['Wir haben heute ins Kino gegangen.', 'with “sein”'],
    ['Heute sind wir ins Kino gegangen.', 'Right.'],
  ]) {
    await page.getByRole('textbox').fill(answer);
    await button(page, 'Check').click();
    await expect(page.locator('[aria-live]')).toContainText(feedback);
  }
});

test("neither the exporters nor a package's scripts are fetched ahead", () => {
  const listed = readFileSync('build/sw.js', 'utf8');
  expect(listed).toContain('ExerciseView');
  expect(listed).not.toMatch(/assets\/scorm|word-file/);
});
