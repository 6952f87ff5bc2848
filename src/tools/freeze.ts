// `freeze COMMIT` keeps the grammars of the last release as an edition. `freeze --check` fails if that is still due.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { InputError } from '../errors/errors.ts';
import { Checkout } from './checkout.ts';

const USAGE = 'npm run freeze -- COMMIT';
const here = new Checkout(process.cwd());

function run(command: string, folder: string, failure: string): void {
  if (spawnSync(command, { shell: true, cwd: folder, stdio: ['ignore', 2, 2] }).status !== 0)
    throw new InputError(failure);
}

function unpack(commit: string, folder: string): void {
  const archive = join(folder, 'release.tar');
  const { status } = spawnSync('git', ['archive', '--output', archive, '--end-of-options', commit]);
  if (status !== 0) throw new InputError(`git finds no commit "${commit}" here. Name the last released one.`);
  run('tar -xf release.tar', folder, `The files of ${commit} could not be unpacked.`);
}

/** With the release's own compiler and packages, since later ones may make another dictionary of the same sources. */
function generate(commit: string, folder: string): void {
  const [ours, theirs] = [here.root, folder].map((root) => readFileSync(join(root, 'package-lock.json'), 'utf8'));
  if (ours === theirs) symlinkSync(join(here.root, 'node_modules'), join(folder, 'node_modules'), 'junction');
  run('npm run generate', folder, `The grammars of ${commit} could not be compiled.`);
}

function freeze(commit: string, folder: string): string {
  unpack(commit, folder);
  const released = new Checkout(folder);
  const { edition } = released;
  if (edition === here.edition - 1) {
    return `Edition ${edition} is frozen already. If ${commit} is the last release, edition ${here.edition} is ready.`;
  }
  if (edition !== here.edition) {
    throw new InputError(
      `${commit} has edition ${edition}, and this checkout has ${here.edition}. Name the last released commit.`,
    );
  }
  generate(commit, folder);
  if (released.fingerprint() === here.fingerprint()) return `The grammars are those of ${commit}: edition ${edition}.`;
  here.freeze(released);
  return `Edition ${edition} is frozen from ${commit}, and the grammars are now edition ${here.edition}.`;
}

function check(): void {
  if (here.sealed) return;
  throw new InputError(
    [
      `The grammars have changed since they were recorded as edition ${here.edition}.`,
      'Links, saved edits and folders of the last release need that release frozen. Run',
      `  ${USAGE}`,
      'with the last released commit, and commit editions/ and grammar/. See docs/releases.md.',
    ].join('\n'),
  );
}

function main([argument, ...more]: readonly string[]): void {
  if (!argument || more.length > 0) throw new InputError(`Name the last released commit: ${USAGE}`);
  if (argument === '--check') return check();
  const folder = mkdtempSync(join(tmpdir(), 'satzklammer-release-'));
  try {
    const report = freeze(argument, folder);
    here.seal();
    console.log(`${report}\nCommit what has changed in editions/ and grammar/.`);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

try {
  main(process.argv.slice(2));
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
