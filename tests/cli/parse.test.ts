import { once } from 'node:events';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { run, scratch, start } from './run.ts';

const { folder, write } = scratch();
const SENTENCE = 'Hans fährt heute ab.';
const CONLLU = ['parse', '--format', 'conllu'];
const comments = (out, name) => [...out.matchAll(new RegExp(`^# ${name} = (.*)`, 'gm'))].map(([, value]) => value);

describe('formats', () => {
  test.each([
    ['tree', /^Hans fährt heute ab\.\n[^]*VERB\* +fährt[^]*\nfährt … ab = abfahren\n$/],
    ['derivation', /─ VP +VPwSepfix/],
    ['conllu', /^2\tfährt\tfahren\tVERB\tVVFIN\t.*\t0\troot\t_\tField=LK\|Lexeme=abfahren$/m],
    ['json', /^\{"version":1,"text":"Hans fährt heute ab\.",.*"status":"complete".*\}\n$/],
    ['brackets', /^\[.*\[NOUN\* Hans\].*\]\n$/],
    ['forest', /^\\documentclass[^]*\\begin\{forest\}[^]*fährt[^]*\\end\{document\}\n$/],
    ['svg', /<svg [^]*VPwSepfix[^]*<\/svg>\n?$/],
  ])('%s', async (format, expected) => {
    const result = await run(['parse', '--format', format, '--text', SENTENCE]);
    expect(result).toEqual({ out: expect.stringMatching(expected), err: '', status: 0 });
  });
});

test('without VPwSepfix a separated verb is FITTED, which is no error, and the perfect still parses', async () => {
  const { out, status } = await run([...CONLLU, '--disable', 'VPwSepfix'], `${SENTENCE} Hans ist heute abgefahren.`);
  expect(comments(out, 'parse')).toEqual(['fitted', 'complete']);
  expect(status).toBe(0);
});

test('--lines takes each line for one sentence, and running text ignores line ends', async () => {
  const input = 'Hans kommt. Anna\nbleibt.\n\nEr geht.';
  const texts = async (...more) => comments((await run([...CONLLU, ...more], input)).out, 'text');
  expect(await texts('--lines')).toEqual(['Hans kommt. Anna', 'bleibt.', 'Er geht.']);
  expect(await texts()).toEqual(['Hans kommt.', 'Anna bleibt.', 'Er geht.']);
});

test('a file is read in its own encoding', async () => {
  const { out } = await run([...CONLLU, '--text', SENTENCE]);
  const files = [
    write('unicode.txt', Buffer.from(`\uFEFF${SENTENCE}\r\n`, 'utf16le')),
    write('windows.txt', Buffer.from(`${SENTENCE}\r\n`, 'latin1')),
  ];
  for (const file of files) expect((await run([...CONLLU, file])).out).toBe(out);
});

test('threads give the same output as one, in the same order', async () => {
  const input = readFileSync('tests/data/textbook-practice.txt', 'utf8').split('\n').slice(1, 121).join('\n');
  const [one, three] = await Promise.all(['1', '3'].map((jobs) => run([...CONLLU, '--lines', '--jobs', jobs], input)));
  expect(comments(one.out, 'sent_id')).toHaveLength(120);
  expect(three).toEqual(one);
});

describe.each(['1', '2'])('with --jobs %s', (jobs) => {
  test('a refused sentence keeps its place, and the batch goes on', async () => {
    const input = [SENTENCE, 'und '.repeat(301), 'a'.repeat(201), 'x '.repeat(500_000), SENTENCE].join('\n');
    const { out, err, status } = await run([...CONLLU, '--lines', '--jobs', jobs], input);
    expect(comments(out, 'parse')).toEqual(['complete', 'refused', 'refused', 'refused', 'complete']);
    expect(err).toMatch(/^standard input:2: .*limit is 300.*\n.*:3: .*200 letters.*\n.*:4: .*20000 characters.*\n$/);
    expect(status).toBe(1);
  });

  test('a sentence is answered while the input is open, and a closed pipe ends the run quietly', async () => {
    const child = start(['parse', '--jobs', jobs]);
    let err = '';
    child.stderr.on('data', (chunk) => (err += chunk));
    child.stdin.on('error', () => {}).write(`${SENTENCE}\n`);
    const [first] = await once(child.stdout, 'data');
    expect(String(first)).toContain('abfahren');
    child.stdout.destroy();
    child.stdin.write(`${SENTENCE}\n`.repeat(100));
    expect(await once(child, 'close')).toEqual([0, null]);
    expect(err).toBe('');
  });
});

test.each(['tree', 'conllu', 'json'])(
  'no control character of the input reaches the terminal as %s',
  async (format) => {
    const { out, status } = await run(['parse', '--format', format], 'Hans \x1b[2Jkommt\x07 \u202Eheute\x9b.');
    expect(out).toContain('heute');
    expect(out).not.toMatch(/[^\P{Cc}\t\n]|\p{Bidi_Control}/u);
    expect(status).toBe(0);
  },
);

test.each([
  [['parse', 'missing.txt'], 'missing.txt: There is no such file.'],
  [['parse', SENTENCE], 'To parse these words, write --text'],
  [['parse', folder], 'This is a folder'],
  [['parse', write('paper.pdf', '%PDF-1.7\n')], 'is a PDF file'],
  [['parse', 'a.txt', '--text', SENTENCE], 'not both'],
  [['parse', '--format', 'xml'], 'Allowed choices are tree'],
  [['parse', '--jobs', '0'], 'from 1 to 64'],
  [['parse', '--disable', 'VPwSepfx'], 'VPwSepfix'],
  [['parse', '--grammar', 'xx'], 'There is no grammar "xx"'],
  [['parse', '--grammar', folder], 'is not a grammar'],
  [['prase'], 'Did you mean parse?'],
])('%j is refused with its cause', async (args, message) => {
  const { out, err, status } = await run(args);
  expect(err).toContain(message);
  expect(err).not.toMatch(/^\s+at /m);
  expect([out, status]).toEqual(['', 1]);
});

test('a copy of the grammar, as Windows saves it, parses alike', async () => {
  const copy = join(folder, 'copy');
  cpSync('grammar/de', copy, { recursive: true, filter: (path) => !/sources$|\.bin$/.test(path) });
  const rules = join(copy, 'rules/arguments.g');
  writeFileSync(rules, Buffer.from(`\uFEFF${readFileSync(rules, 'utf8').replaceAll('\n', '\r\n')}`, 'utf16le'));
  const [own, builtIn] = await Promise.all([copy, 'de'].map((name) => run([...CONLLU, '--grammar', name], SENTENCE)));
  expect(own).toEqual(builtIn);
  expect(comments(own.out, 'parse')).toEqual(['complete']);
});
