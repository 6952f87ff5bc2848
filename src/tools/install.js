// Installs the dependencies unless they are there. Plain JavaScript, since it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const read = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {});
const { packages } = read('package-lock.json');
const { dependencies, devDependencies } = packages[''];
const installed = Object.keys({ ...dependencies, ...devDependencies })
  .map((name) => `node_modules/${name}`)
  .every((folder) => read(`${folder}/package.json`).version === packages[folder].version);

if (!installed) {
  const { status } = spawnSync('npm install --include=dev --no-save', { shell: true, stdio: ['ignore', 2, 2] });
  process.exitCode = status ?? 1;
}
