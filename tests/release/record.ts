// Makes the fixtures with the first release's own page and command: `tsx tests/release/record.ts BUILT_CHECKOUT`.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import { chromium, type Page } from '@playwright/test';
import { format, resolveConfig } from 'prettier';
import sirv from 'sirv';
import { findBrowser } from '../../src/tools/browser.ts';
import { CALLS, fieldsIn, JSON_SAMPLE, optionsIn } from './calls.ts';
import { derivationsOn, linkOf, nameOf, PROBES } from './links.ts';
import { runProgram } from './program.ts';
import {
  type RecordedCommand,
  type RecordedEdits,
  type RecordedPage,
  RECORDING,
  unpackZip,
  zipOf,
} from './recording.ts';

const release = resolve(process.argv[2]);
const server = createServer(sirv(join(release, 'build'))).listen(0, '127.0.0.1');
await once(server, 'listening');
const site = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
const browser = await chromium.launch({ executablePath: findBrowser() });
const scratch = mkdtempSync(join(tmpdir(), 'satzklammer-'));

/** Longer than the pauses after which the page compiles and writes its address. */
const PAUSE = 600;

const newPage = (): Promise<Page> =>
  browser.newPage({ viewport: { width: 1440, height: 900 }, locale: 'en-GB', serviceWorkers: 'block' });
const press = (page: Page, name: string): Promise<void> => page.getByRole('button', { name, exact: true }).click();
const storageOf = (page: Page): Promise<Record<string, string>> => page.evaluate(() => ({ ...localStorage }));

async function settle(page: Page): Promise<void> {
  await page.locator('main').waitFor();
  do await page.waitForTimeout(PAUSE);
  while (await page.locator('.loading, [aria-busy=true]').count());
}

async function go(page: Page, link: string | Record<string, string>): Promise<void> {
  await page.goto(site + (typeof link === 'string' ? link : `#${new URLSearchParams(link)}`));
  await settle(page);
}

async function recordLinks(): Promise<RecordedPage['links']> {
  const probes = Object.values(PROBES).flat();
  const table = readFileSync(join(release, 'docs/links.md'), 'utf8').match(/^\| `[^|]*/gm)!;
  const covered = ['v', 'edits', ...probes.map(({ parameter }) => parameter)];
  for (const [, name] of table.join().matchAll(/`(.+?)`/g)) assert(covered.includes(name), `No probe for ${name}.`);
  const seen: Record<string, unknown> = {};
  const blind: string[] = [];
  const page = await newPage();
  for (const probe of probes) {
    await go(page, probe.beside);
    const without = await probe.look(page);
    await go(page, linkOf(probe));
    seen[nameOf(probe)] = await probe.look(page);
    if (isDeepStrictEqual(seen[nameOf(probe)], without)) blind.push(nameOf(probe));
  }
  assert.deepEqual(blind, [], 'These probes see no effect of their parameter.');
  return seen;
}

type Step = (page: Page) => Promise<void>;

const replace =
  (text: string, replacement: string): Step =>
  async (page) => {
    await page.getByRole('searchbox').fill(text);
    await page.keyboard.press('Enter');
    await page.locator('.cm-content:focus').waitFor();
    await page.keyboard.insertText(replacement);
  };
const switchOff =
  (rule: string): Step =>
  async (page) => {
    await page.getByRole('searchbox').fill(`${rule}:`);
    await page.keyboard.press('Enter');
    await page.getByRole('group', { name: 'At the cursor' }).getByText(rule, { exact: true }).waitFor();
    await page.getByLabel('Switched on').uncheck();
  };
const reset: Step = (page) => press(page, 'Reset the grammar');
const exportZip =
  (grammar: string): Step =>
  async (page) => {
    const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'Export zip')]);
    await download.saveAs(zipOf(grammar));
  };

// The two rules use Plain, Ordinary, Whole, Inner, Argument and Saturate.
const RULES = [
  replace('NP ( Unmarked & Whole & Ordinary )', 'NP ( Inner & Plain & Whole & Ordinary & Lemma != "Buch" )'),
  replace('Vform == Fin & PronounSubject & nvalues', 'Vform == Fin & nvalues'),
];
const WORD = replace('selber : Trailing', 'selber : Trailing\nblorf : Time');
const DUTCH_RULE = replace('VP ( Sepfix & Lemma in? Vptc(VP#1) )', 'VP ( Sepfix & Lemma in? Vptc(VP#1) & ^Prmods )');
const DUTCH_WORD = replace('nu vandaag', 'nu straks vandaag');

const GERMAN = { s: 'Er gibt ihr das Buch.', b: 'Hans heute Fußball spielt.' };
const DUTCH = { g: 'nl', s: 'Claudia houdt nu op.', b: 'Anna slaapt straks.' };
const NUMBERED = { s: 'Er sieht blorf den Mann mit dem Fernglas.', 's.analysis': '2', 's.node': '6', 's.fold': '2' };

const SESSIONS: Record<string, readonly [link: Record<string, string>, ...steps: Step[]]> = {
  'changed rules': [GERMAN, ...RULES],
  'an added word': [NUMBERED, WORD],
  'a rule switched off': [{ s: 'Hans fährt heute ab.' }, switchOff('VPwSepfix')],
  'a German zip': [{ ...GERMAN, b: 'Hans blorf Fußball spielt.' }, WORD, ...RULES, exportZip('de')],
  'a Dutch word': [DUTCH, DUTCH_WORD],
  'a Dutch rule, after a reset': [DUTCH, DUTCH_WORD, reset, DUTCH_RULE],
  'a Dutch zip': [DUTCH, DUTCH_WORD, DUTCH_RULE, exportZip('nl')],
};

async function recordEdits([parameters, ...steps]: (typeof SESSIONS)[string]): Promise<RecordedEdits> {
  const page = await newPage();
  await go(page, parameters);
  const unedited = await derivationsOn(page);
  await go(page, { ...parameters, view: 'grammar', tab: 'edits' });
  for (const step of steps) await step(page).then(() => settle(page));
  await page.getByText('The edited grammar is in use').waitFor();
  await page.getByRole('link', { name: 'Sentences' }).click();
  await settle(page);
  await press(page, 'Share');
  const { hash: link } = new URL(await page.getByLabel('A link to exactly this view', { exact: true }).inputValue());
  const derivations = await derivationsOn(page);
  assert.notDeepEqual(derivations, unedited, 'The edits change no tree.');
  return { grammar: parameters.g ?? 'de', link, storage: await storageOf(page), derivations };
}

async function recordPage(): Promise<RecordedPage> {
  const edits: Record<string, RecordedEdits> = {};
  for (const [name, session] of Object.entries(SESSIONS)) edits[name] = await recordEdits(session);
  const page = await newPage();
  await go(page, '');
  await press(page, 'Dark theme');
  await page.locator('button.language').click();
  return { edits, preferences: await storageOf(page), links: await recordLinks() };
}

function command(args: readonly string[], input = '', expected = 0): string {
  const options = { input, encoding: 'utf8' } as const;
  const { stdout, stderr, status } = spawnSync(
    process.execPath,
    [join(release, 'dist/node/main.js'), ...args],
    options,
  );
  assert.equal(status, expected, `${args.join(' ')}: ${stderr}${stdout}`);
  return stdout;
}

async function recordCommand(): Promise<RecordedCommand> {
  const folders = { de: unpackZip('de', scratch), nl: unpackZip('nl', scratch) };
  mkdirSync(join(RECORDING, 'output'), { recursive: true });
  for (const { grammar, args, input, output } of CALLS) {
    const printed = command([...args, '--grammar', folders[grammar]], input);
    if (output) writeFileSync(join(RECORDING, 'output', output), printed);
  }
  writeFileSync(join(RECORDING, 'output/program.txt'), runProgram(join(RECORDING, 'program.mts'), release, scratch));

  const source = (path: string) => import(pathToFileURL(join(release, 'src', path)).href);
  const [{ readGrammar }, { blocksOf, isRule }] = await Promise.all(
    ['cli/folder.ts', 'workbench/blocks.ts'].map(source),
  );
  const rules: Record<string, string[]> = {};
  const hashes: Record<string, string> = {};
  for (const grammar of Object.keys(folders)) {
    const { files, binaries } = readGrammar(grammar);
    const names = (paths: string[], wanted: (block: unknown) => boolean): string[] =>
      paths.flatMap((path) => blocksOf(path, files[path]).filter(wanted)).map(({ name }) => name);
    rules[grammar] = names(
      Object.keys(files).filter((path) => path.endsWith('.g')),
      isRule,
    );
    command(['check', '--grammar', grammar, ...rules[grammar].flatMap((rule) => ['--disable', rule])]);
    const parts = {
      ...binaries,
      texts: JSON.stringify(files),
      blocks: names(Object.keys(files), () => true).join('\n'),
    };
    for (const [part, content] of Object.entries<string | Uint8Array>(parts)) {
      hashes[`${grammar}/${part}`] = createHash('sha256').update(content).digest('hex');
    }
  }
  const commands = [...command(['--help']).matchAll(/^ {2}(?!help)([a-z]+) /gm)].map(([, name]) => name);
  const lines = command(['parse', '--lines', '--format', 'json'], JSON_SAMPLE, 1).trim().split('\n');
  return {
    options: Object.fromEntries(commands.map((name) => [name, optionsIn(command([name, '--help']))])),
    rules,
    jsonFields: fieldsIn(lines.map((line) => JSON.parse(line))),
    hashes,
  };
}

async function save(file: string, content: object): Promise<void> {
  const filepath = join(RECORDING, file);
  writeFileSync(filepath, await format(JSON.stringify(content), { ...(await resolveConfig(filepath)), filepath }));
}

try {
  await save('page.json', await recordPage());
  await save('command.json', await recordCommand());
} finally {
  await browser.close();
  server.close();
  rmSync(scratch, { recursive: true });
}
