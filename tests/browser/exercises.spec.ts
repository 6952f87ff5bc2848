import { readFileSync } from 'node:fs';
import type { Browser, Locator, Page } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { button, expect, open, parameter, seriousViolations, test } from './site.ts';

const STORED = JSON.parse(readFileSync('tests/exercises/version-1.json', 'utf8')).exercises;
const TITLE = '<img src=x> & 7b';

const check = (page: Page) => button(page, 'Check').click();
const classLink = async (page: Page) => {
  await expect(page.getByLabel('The link for the class')).toBeEnabled();
  return page.getByLabel('The link for the class').inputValue();
};

async function tap(page: Page | Locator, ...names: string[]) {
  for (const name of names) await button(page, name).click();
}

async function saved(page: Page, name: string) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return readFileSync(await download.path());
}

async function phone(browser: Browser, link: string) {
  const context = await browser.newContext({ viewport: { width: 390, height: 844 }, hasTouch: true });
  const page = await context.newPage();
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.goto(link);
  return { page, requests };
}

async function resultLink(page: Page, name: string) {
  await button(page, 'Result').click();
  await page.getByLabel('Your name').fill(name);
  return page.getByLabel('A link with your answers').inputValue();
}

test('a teacher sets homework, pupils do it on their phones, and the teacher reads the results', async ({
  page,
  browser,
}) => {
  await open(page, { s: 'Die Katze sieht die Maus. Heute räumt Tim sein Zimmer auf. Die Hunde bellt.' });
  await button(page, 'Share').click();
  await page.getByRole('link', { name: /^Set homework/ }).click();
  await page.getByLabel('Title').fill(TITLE);
  await classLink(page);

  const sentence = (number: number) => page.getByRole('listitem', { name: `Sentence ${number}` });
  await expect(page.getByRole('listitem', { name: /^Sentence/ }).first()).toContainText(
    /Hunde.*Unsure: it may have an error/s,
  );
  await tap(sentence(3), 'Drop');
  await tap(sentence(1), 'Correct');
  await tap(page.getByRole('dialog', { name: 'Change the analysis' }), 'die', 'Maus', 'subject');
  await expect(sentence(1)).toContainText(/Katze\s+accusative object/);
  await page.keyboard.press('Escape');
  await tap(sentence(2), 'Second answer', 'Heute', 'predicative', 'Save');
  await page.reload();
  await expect(sentence(2)).toContainText('Also right: Heute – predicative');
  await expect(sentence(3)).toContainText('Dropped.');
  await expect(page.getByRole('button', { name: /QR code/ })).toBeVisible();
  expect(await seriousViolations(page)).toEqual([]);
  const link = await classLink(page);

  const { page: pupil, requests } = await phone(browser, link);
  await expect(pupil.getByRole('heading', { name: TITLE })).toBeVisible();
  await expect(pupil.getByText('This is for practice: the key is in the link.')).toBeVisible();
  await tap(pupil, 'Check');
  await expect(pupil.getByText('Give an answer first.')).toBeVisible();
  await tap(pupil, 'Die', 'Katze', 'subject', 'sieht', 'predicate', 'die', 'accusative object', 'Check');
  await expect(pupil.getByText('Wen sieht die Maus?')).toBeVisible();
  await expect(pupil.getByText('Die Maus sieht die Katze.')).toBeVisible();
  await expect(pupil.getByRole('link', { name: /tree/ })).toHaveCount(0);
  expect(await seriousViolations(pupil)).toEqual([]);
  expect(await pupil.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  await tap(pupil, 'Katze', 'accusative object');
  await pupil.reload();
  await tap(pupil, 'die', 'Maus', 'subject', 'Check');
  await expect(pupil.getByText('Right.', { exact: true })).toBeVisible();
  const tree = (await pupil.getByRole('link', { name: /tree/ }).getAttribute('href'))!;
  await tap(pupil, 'Next', 'Heute', 'predicative', 'räumt', 'auf', 'predicate', 'Tim', 'subject');
  await tap(pupil, 'sein', 'Zimmer', 'accusative object', 'Check', 'Next');
  await expect(pupil.getByText('1 of 2 right at the first try, 1 at the second.')).toBeVisible();
  const first = await resultLink(pupil, '=Ada<b>');
  expect(requests.filter((url) => url.endsWith('.bin'))).toEqual([]);

  const { page: other } = await phone(browser, link);
  await tap(other, 'Die', 'Katze', 'dative object', 'Check', 'sieht', 'predicate', 'Check');
  await expect(other.getByRole('region', { name: 'Solution' })).toContainText(/Maus\s*\.?\s+subject/);
  await expect(other.getByText('The verb asks for the accusative.')).toBeVisible();
  const second = await resultLink(other, 'Bo');

  await page.goto(first);
  await expect(page.locator('summary')).toHaveText(/=Ada<b>\s+83%/);
  await expect(page.getByRole('listitem').first()).toContainText(/First try.*✗.subject.*Second try/s);
  await page.getByRole('textbox').fill(`From Bo: ${second}\n${first}\n${second.slice(0, -30)}`);
  await tap(page, 'Add');
  await expect(page.getByRole('status').getByRole('paragraph')).toContainText([
    '1 result added',
    'Link 2 is in the table',
    'Link 3 is damaged',
  ]);
  await expect(page.getByRole('row').nth(1)).toHaveText(
    /2 of 2\s*Die Katze.*accusative object\s*subject \(=Ada<b>\)\s*dative object \(Bo\)/s,
  );
  expect(await seriousViolations(page)).toEqual([]);
  expect((await saved(page, 'Save as CSV')).toString().split('\r\n').slice(0, 2)).toEqual([
    `\uFEFF"No.","Sentence","Words","Solution","Wrong","Answered","'=Ada<b>","Bo"`,
    '1,"Die Katze sieht die Maus.","Die Katze","accusative object",2,2,"subject","dative object"',
  ]);

  await page.goto(tree);
  await expect(page.getByRole('list', { name: /pins|corrections/i })).toContainText('die Maus: subject');
  await expect(page.getByRole('tree')).toBeVisible();
});

test('a hand-written link opens each task, and a wrong answer gets a hint and then counts as mended', async ({
  page,
}) => {
  const tasks: [task: string, s: string, wrong: string[], hint: string, mending: string[]][] = [
    ['classes', 'Sie lacht.', ['noun', 'verb'], 'It stands for a noun', ['pronoun']],
    ['cases', 'Er hilft dem Kind.', ['nominative', 'accusative'], 'Wem hilft er?', ['dative']],
    ['fields', 'Er kommt an.', ['Er', 'Vorfeld', 'kommt', 'an', 'Left bracket'], 'The prefix', ['an', 'Right bracket']],
    [
      'clauses',
      'Er lacht, weil sie singt.',
      ['Er', 'lacht', 'main clause', 'weil', 'singt', 'Add the words between', 'main clause'],
      'It depends on',
      ['sie', 'dependent clause'],
    ],
    ['tenses', 'Er hat gelacht.', ['present', 'indicative', 'active'], 'hat gelobt', ['perfect']],
    ['commas', 'Er lacht, weil sie singt.', [], 'A comma opens', ['Comma after lacht']],
  ];
  for (const [task, s, wrong, hint, mending] of tasks) {
    await open(page, { view: 'exercise', task, s });
    await tap(page, ...wrong, 'Check');
    await expect(page.getByRole('listitem')).toContainText(hint);
    expect(await seriousViolations(page)).toEqual([]);
    await tap(page, ...mending, 'Check');
    await expect(button(page, 'Sentence 1 of 1: right at the second try')).toBeVisible();
  }

  await open(page, { view: 'exercise', task: 'clauses', s: 'Er lacht, weil sie singt, wenn es regnet.' });
  await tap(page, 'Er', 'lacht', 'main clause', 'Check');
  await expect(page.getByRole('listitem')).toContainText('singt, regnet');
  await open(page, { view: 'exercise', task: 'tenses', s: 'Sie lachte.' });
  await tap(page, 'present', 'subjunctive I', 'passive', 'Check');
  await expect(page.getByRole('listitem')).toHaveText([/^lachte.*sie lobte.*plain form.*done to it/s]);

  await open(page, { view: 'exercise', task: 'rephrase', as: 'perfect', s: 'Wir gehen heute ins Kino.' });
  await page.getByRole('textbox').fill('Wir haben heute ins Kino gegangen.');
  await check(page);
  await expect(page.getByRole('listitem').first()).toContainText('with “sein”');
  await page.getByRole('textbox').fill('Heute sind wir ins Kino gegangen.');
  await page.keyboard.press('Enter');
  await expect(button(page, 'Next')).toBeFocused();
  await expect(page.getByText('Right.', { exact: true })).toBeVisible();

  for (const [parameters, message] of [
    [{ task: 'verbs' }, 'There is no task “verbs”.'],
    [{ task: 'rephrase' }, 'Name one of: present, past'],
    [{ task: 'parts', s: 'Hallo!' }, 'no sentence that the task can ask about'],
  ] as const) {
    await open(page, { view: 'exercise', s: 'Sie lacht.', ...parameters });
    await expect(page.getByRole('alert')).toContainText(message);
  }
});

test('a stored link of version 1 is done by keyboard alone, and damage gets a message', async ({ page }) => {
  const { x, r } = STORED.parts;
  await open(page, { view: 'exercise', task: 'parts', x });
  await button(page, 'Sie').focus();
  const keys = 'Space Tab Enter  Space Tab ArrowRight Enter  Space End Space Tab Enter Tab End Enter  Tab Enter';
  for (const key of keys.split(/ +/)) await page.keyboard.press(key);
  await expect(page.getByText('Right.', { exact: true })).toBeVisible();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { name: 'Result' })).toBeFocused();

  const store = (value: unknown) =>
    page.evaluate((text) => localStorage.setItem('satzklammer.exercises', text), JSON.stringify(value));
  const id = x.split('.').slice(0, 2).join('.');
  await store({ version: 1, exercises: [[id, r]] });
  await page.reload();
  await expect(page.getByLabel('Your name')).toHaveValue('Ada');
  await store({ version: 1, exercises: [[id, r.slice(0, -5)]] });
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('Your saved progress is damaged');

  await open(page, { view: 'exercise', x: x.slice(0, -20) });
  await expect(page.getByRole('alert')).toContainText('This link is damaged');
  await open(page, { view: 'exercise', x: `2${x.slice(1)}` });
  await expect(page.getByRole('alert')).toContainText('a newer version');
  await open(page, { view: 'results', x, r: r.slice(0, -5) });
  await expect(page.getByRole('alert')).toContainText('This link is damaged');
});

test('a lesson becomes a worksheet with its key on a page apart, and a long link gets no QR code', async ({ page }) => {
  await open(page, { view: 'homework', s: 'Sie lacht.', lesson: 'parts.1', title: TITLE });
  await expect(page.getByRole('textbox', { name: 'Sentences' })).toHaveValue(/Blumenstrauß\.\n/);
  await parameter(page, 'lesson').toBeNull();
  await page.getByText('The class knows').click();
  await page.getByLabel('accusative object').uncheck();
  await expect(page.getByRole('region', { name: 'The key' })).not.toContainText('accusative');
  await classLink(page);

  const document = strFromU8(unzipSync(await saved(page, 'Worksheet for Word (.docx)'))['word/document.xml']);
  const pages = await page.evaluate(
    (xml) => xml.split('<w:sectPr').map((part) => new DOMParser().parseFromString(part, 'text/html').body.textContent),
    document,
  );
  expect(pages[0]).toContain(`${TITLE}Mark and name the Satzglieder.`);
  expect(pages[1]).toContain(`Solution: ${TITLE}`);
  expect(pages.map((text) => /Der Junge.*schenkt.*subjectpredicate/.test(text))).toEqual([false, true, false]);

  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('heading')).toHaveText([TITLE, `Solution: ${TITLE}`]);
  await expect(page.locator('section.key')).toHaveCSS('break-before', 'page');
  await page.emulateMedia({ media: 'screen' });

  const name = (at: number) =>
    `Q${(at * 7919 ** 3).toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'[Number(digit)])}`;
  const long = Array.from(
    { length: 50 },
    (_, at) => `Heute zeigt ${name(at + 1)} dem Kind in ${name(at + 77)} den ${at + 2}. Turm.`,
  );
  await page.getByRole('textbox', { name: 'Sentences' }).fill(long.join('\n'));
  await expect(page.getByText(/too long for a QR code/)).toBeVisible();
});
