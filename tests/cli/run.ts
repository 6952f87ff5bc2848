import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll } from 'vitest';

/** Starts the bundled command, which `npm test` builds first. */
export const start = (args) => spawn(process.execPath, ['--max-old-space-size=400', 'dist/node/main.js', ...args]);

export async function run(args, input = '') {
  const child = start(args);
  // A command that refuses its input does not read all of it.
  child.stdin.on('error', () => {}).end(input);
  const [out, err, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  return { out, err, status };
}

/** A folder that is removed after the tests of the file, and a way to put a file in it. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'satzklammer-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  const write = (name, content) => {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
  return { folder, write };
}
