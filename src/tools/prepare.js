// npm runs this before it packs the project or installs it from git, which need the build. It also runs it after
// installing the dependencies of a checkout, which does not.
import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';

const { npm_command: command, npm_config_global: global, INIT_CWD: caller = '', ...more } = process.env;
const here = process.cwd();
const inCheckout = !['pack', 'publish', 'link'].includes(command) && !global && caller.startsWith(here);
// For a git address npm first installs the dependencies in a clone, and then runs this again to pack it.
const runsAgain = '_PACOTE_NO_PREPARE_' in more;
// npm 10 runs this script even when it is told to ignore scripts.
const unwanted = more.npm_config_ignore_scripts === 'true';

/**
 * With --global, that first step leaves a link to the temporary clone in place of the package's folder. The package
 * would be unpacked through the link, and deleted with the clone. Its dependencies are lost too, so they are bundled.
 */
function restoreFolder() {
  const modules = process.platform === 'win32' ? 'node_modules' : 'lib/node_modules';
  const folder = join(more.npm_config_global_prefix, modules, more.npm_package_name);
  if (!existsSync(folder) || !lstatSync(folder).isSymbolicLink() || realpathSync(folder) !== realpathSync(here)) return;
  unlinkSync(folder);
  mkdirSync(folder);
}

if (!inCheckout && !runsAgain && !unwanted) {
  if (global && basename(here).startsWith('git-clone')) restoreFolder();
  // The build's own `npm install` is a local one, whatever the caller's is.
  const env = { ...process.env, npm_config_global: '', npm_config_dry_run: '' };
  process.exitCode = spawnSync('npm run build', { shell: true, env, stdio: ['ignore', 2, 2] }).status ?? 1;
}
