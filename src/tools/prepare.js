// npm runs this before it packs the project or installs it from git, which need the build. It also runs it after
// installing the dependencies of a checkout, which does not.
import { spawnSync } from 'node:child_process';

const { npm_command: command, npm_config_global: global, INIT_CWD: caller = '' } = process.env;
const inCheckout =
  command !== 'pack' && command !== 'publish' && command !== 'link' && !global && caller.startsWith(process.cwd());

// npm 10 runs this script even when it is told to ignore scripts.
if (!inCheckout && process.env.npm_config_ignore_scripts !== 'true') {
  // The build's own `npm install` is a local one, whatever the caller's is.
  const env = { ...process.env, npm_config_global: '', npm_config_dry_run: '' };
  process.exitCode = spawnSync('npm run build', { shell: true, env, stdio: ['ignore', 2, 2] }).status ?? 1;
}
