// Installs the dependencies unless they are there. Plain JavaScript, since it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const read = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {});
const { packages } = read('package-lock.json');
const { dependencies, devDependencies } = packages[''];
const installed = Object.keys({ ...dependencies, ...devDependencies })
  .map((name) => `node_modules/${name}`)
  .every((folder) => read(`${folder}/package.json`).version === packages[folder].version);

/** npm gives up when a response breaks off halfway. What it had fetched by then is cached, so another try is short. */
const TRIES = 3;

function install() {
  for (let attempt = 1; attempt <= TRIES; attempt++) {
    if (attempt > 1) console.error(`Installing failed. Try ${attempt} of ${TRIES}:`);
    if (spawnSync('npm install --include=dev --no-save', { shell: true, stdio: ['ignore', 2, 2] }).status === 0)
      return true;
  }
  return false;
}

if (!installed && !install()) process.exitCode = 1;
