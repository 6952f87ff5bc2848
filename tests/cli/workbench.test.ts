import { appendFileSync, cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run, scratch } from './run.ts';

const { folder } = scratch();

function copy(name) {
  const grammar = join(folder, name);
  cpSync('grammar/nl', grammar, { recursive: true });
  return { grammar, add: (path, text) => appendFileSync(join(grammar, path), text) };
}

test('check reports errors with their places and fails, but only warns of what is unused', async () => {
  const { grammar, add } = copy('check');
  add('rules/z.g', 'flag Idle;\n');
  const warned = 'rules/z.g:1:6: warning: Nothing uses the attribute Idle.\n0 errors, 1 warning\n';
  expect(await run(['check', '--grammar', grammar])).toEqual({ out: warned, err: '', status: 0 });
  expect((await run(['check', '--grammar', grammar, '--strict'])).status).toBe(1);
  add('rules/z.g', 'R: VP ( Sepfx ) --> NP { %%VP; }\n');
  expect(await run(['check', '--grammar', grammar])).toMatchObject({
    err: 'rules/z.g:2:9: Sepfx is not declared. Did you mean Sepfix?\n',
    status: 1,
  });
});

test('test shows a changed tree beside the expected one, and stores trees only when told to', async () => {
  const { grammar, add } = copy('test');
  add('tests/z.txt', '# Fresh\nAnna slaapt.\n\n# Stale\nAnna komt.\n==>\nFITTED\n');
  const command = (...options) => run(['test', '--grammar', grammar, 'z.txt', ...options]);
  expect(await command()).toMatchObject({
    out: expect.stringMatching(/FITTED +\| DECL\/Statement\n[^]*0 passed, 2 failed\n$/),
    status: 1,
  });
  expect(await command('--new')).toMatchObject({
    out: expect.stringMatching(/0 passed, 1 failed, 1 updated\n$/),
    status: 1,
  });
  expect((await command('--update')).status).toBe(0);
  expect(await command()).toEqual({ out: '2 passed, 0 failed\n', err: '', status: 0 });
  expect(readFileSync(join(grammar, 'tests/clauses.txt'))).toEqual(readFileSync('grammar/nl/tests/clauses.txt'));
});

test('why names the condition that failed, for a rule and as a nearest miss', async () => {
  const why = (...options) => run(['why', '--grammar', 'nl', ...options, 'Claudia slaapt nu op.']);
  const [missed, byText, byNumber, wrong] = await Promise.all([
    why(),
    why('--rule', 'VPwSepfix', '--words', 'slaapt nu op'),
    why('--rule', 'VPwSepfix', '--words', '2-4'),
    why('--rule', 'VPwSepfix', '--words', '2-9'),
  ]);
  for (const { out } of [missed, byText])
    expect(out).toMatch(/rules\/verbs.g:\d+:\d+: Lemma in\? Vptc\(VP#1\)\n +op is not in the Vptc of slapen/);
  expect(byNumber).toEqual(byText);
  expect(wrong).toMatchObject({ err: expect.stringContaining('1 Claudia, 2 slaapt'), status: 1 });
});

test('handouts, pictures and lock files in a folder are passed over', async () => {
  const { grammar, add } = copy('handouts');
  add('Handout.PDF', '%PDF-1.4\n');
  add('rules/tree.png', Buffer.from('\x89PNG\r\n\0\0', 'latin1'));
  add('rules/~$auses.g', '\x05\0\0');
  expect(await run(['check', '--grammar', grammar])).toEqual({ out: '0 errors, 0 warnings\n', err: '', status: 0 });
});

test('check warns of a file that is not read because of its ending', async () => {
  const { grammar, add } = copy('endings');
  for (const path of ['lexicon/own.LEX', 'rules/new.g.txt', 'rules/notes.txt', 'tests/read.txt.txt']) add(path, '\n');
  expect((await run(['check', '--grammar', grammar])).out.split('\n')).toEqual([
    'lexicon/own.LEX:1:1: warning: Nothing reads this file. Name it lexicon/own.lex.',
    'rules/new.g.txt:1:1: warning: Nothing reads this file. Name it rules/new.g.',
    '0 errors, 2 warnings',
    '',
  ]);
});

test('test keeps the line ends of a file from Windows', async () => {
  const { grammar, add } = copy('windows');
  add('tests/z.txt', '# Fresh\r\nAnna op.\r\n');
  await run(['test', '--grammar', grammar, '--new']);
  expect(readFileSync(join(grammar, 'tests/z.txt'), 'utf8')).toBe('# Fresh\r\nAnna op.\r\n\r\n==>\r\n\r\nFITTED\r\n');
});
