import { execFile, execFileSync, execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'rolldown';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { unpackZip } from '../release/recording.ts';
import { scratch } from './run.ts';

const { folder, write } = scratch();
const installed = join(folder, 'node_modules/satzklammer');
const { bin, dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const command = join(installed, bin.satzklammer);
const node = async (...args) => (await promisify(execFile)(process.execPath, args, { cwd: folder })).stdout;

// What `npm install` would lay out, without a registry: the packed files and the declared dependencies, and no more.
beforeAll(() => {
  const packed = execSync(`npm pack --silent --ignore-scripts --pack-destination "${folder}"`, { encoding: 'utf8' });
  mkdirSync(installed, { recursive: true });
  execFileSync('tar', ['-xf', join(folder, packed.trim()), '-C', installed, '--strip-components=1']);
  for (const name of Object.keys(dependencies)) {
    const link = join(folder, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(resolve('node_modules', name), link, 'junction');
  }
});

test('the installed command parses, also on threads', async () => {
  expect(await node(command, 'parse', '--jobs', '2', '--text', 'Hans fährt ab.')).toContain('= abfahren');
});

test('the installed command has the data of the first edition', async () => {
  const args = ['parse', '--grammar', unpackZip('de', folder), '--text', 'Hans fährt ab.'];
  expect(await node(command, ...args)).toContain('= abfahren');
});

// Only this test needs the site, which `npm run test:unit` does not build.
test.skipIf(import.meta.env.MODE === 'unit')('the installed command serves the playground on loopback', async () => {
  const server = spawn(process.execPath, [command, 'serve', '--port', '0'], { cwd: folder });
  onTestFinished(() => void server.kill());
  const address = new URL(String(await once(server.stdout, 'data')).trim());
  expect(address.hostname).toBe('127.0.0.1');
  const page = await (await fetch(address)).text();
  const script = await fetch(new URL(/<script[^>]* src="([^"]+)"/.exec(page)[1], address));
  expect([script.status, script.headers.get('content-type')]).toEqual([200, 'text/javascript']);
  expect((await fetch(new URL('package.json', address))).status).toBe(404);
  await expect(node(command, 'serve', '--port', address.port)).rejects.toThrow(`Port ${address.port} is in use`);
});

const example = /```ts\n([^]*?)```/.exec(readFileSync('docs/library.md', 'utf8'))[1];
const EXPECTED = /^complete Hans abfahren heute ab \.\n# sent_id = 1\n[^]*\ncomplete Anna bleiben \.\n/;

test("the manual's example runs in Node", async () => {
  expect(await node(write('example.mjs', example))).toMatch(EXPECTED);
});

test("the manual's example runs bundled for a browser", async () => {
  const file = join(folder, 'bundled.mjs');
  const onwarn = ({ message }) => expect.fail(message);
  await build({
    input: write('entry.mjs', example),
    platform: 'browser',
    onwarn,
    output: { file, codeSplitting: false },
  });
  expect(readFileSync(file, 'utf8')).not.toMatch(/^import /m);
  expect(await node(file)).toMatch(EXPECTED);
});

test('the library has types that need nothing else', async () => {
  const typed = write('typed.mts', `${example}// @ts-expect-error\ngerman.format(german.parse('Ja.'), 'xml');\n`);
  const options = ['--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2022', '--lib', 'es2022,dom'];
  expect(await node(resolve('node_modules/typescript/bin/tsc'), ...options, typed)).toBe('');
});
