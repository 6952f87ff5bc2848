import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { run } from './run.ts';

/** Runs the command, and tells for each chunk with stored bytecode whether V8 turned that down. */
function launch(flags) {
  const input = `const { scripts } = require('./dist/node/main.js');
    process.on('exit', () => console.error(JSON.stringify([...scripts.values()].map((one) => one.cachedDataRejected))));`;
  const parse = ['parse', '--format', 'brackets', '--text', 'Sie kommt an.'];
  const { stdout, stderr } = spawnSync(process.execPath, [...flags, '-', ...parse], { input, encoding: 'utf8' });
  return { out: stdout, rejected: new Set(JSON.parse(stderr)) };
}

test('the stored bytecode is used, and an engine that turns it down gives the same result', () => {
  const [usual, other] = [launch([]), launch(['--no-lazy-feedback-allocation'])];
  expect(usual.rejected).toEqual(new Set([false]));
  expect(other.rejected).toEqual(new Set([true]));
  expect(usual.out).toContain('kommt');
  expect(other.out).toBe(usual.out);
});

test.each([[[]], [['--jobs', '2']]])('--no-check leaves the flags of the rules, without repairs %j', async (more) => {
  const errorsOf = async (...flags) => {
    const { out } = await run(['parse', '--format', 'json', '--text', 'Du kommt mit.', ...more, ...flags]);
    return out.slice(out.indexOf('"errors"'));
  };
  const [checked, plain] = [await errorsOf(), await errorsOf('--no-check')];
  expect(checked).toContain('"repair"');
  expect(plain).toContain('SubjectVerb');
  expect(plain).not.toContain('"repair"');
});
