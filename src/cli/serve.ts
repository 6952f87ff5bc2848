import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import type { Command } from 'commander';
import sirv from 'sirv';
import { InputError } from '../errors/errors.ts';
import { builtInGrammars, ROOT } from './folder.ts';
import { type GrammarOptions, wholeNumber } from './options.ts';
import { print } from './output.ts';

const LOOPBACK = '127.0.0.1';
/** The browser keeps edits by address, so the same port is used whenever it is free. */
const USUAL_PORT = 4173;
const OPENERS: Readonly<Record<string, string>> = { darwin: 'open', win32: 'explorer' };

interface Options extends GrammarOptions {
  readonly port?: number;
  readonly open: boolean;
}

async function listen(server: Server, port: number | undefined): Promise<void> {
  try {
    await once(server.listen(port ?? USUAL_PORT, LOOPBACK), 'listening');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
    if (port !== undefined) throw new InputError(`Port ${port} is in use. Choose another, or leave out --port.`);
    await listen(server, 0);
  }
}

async function run({ port, open, grammar, disable }: Options): Promise<void> {
  const site = join(ROOT, 'build');
  if (!existsSync(join(site, 'index.html'))) throw new InputError(`${site} is missing. Run "npm run build" first.`);
  if (disable || !builtInGrammars().includes(grammar)) {
    throw new InputError('The page loads a folder as a zip, and switches rules off, in its Grammar view.');
  }
  const server = createServer(sirv(site, { etag: true }));
  await listen(server, port);
  const address = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/#g=${grammar}`.replace(/#g=de$/, '');
  await print(`${address}\n`);
  if (!process.stdout.isTTY) return;
  console.error('The playground runs until you press Ctrl+C.');
  if (!open) return;
  spawn(OPENERS[process.platform] ?? 'xdg-open', [address], { stdio: 'ignore', detached: true })
    .on('error', () => console.error('Open the address in a browser.'))
    .unref();
}

export function define(command: Command): void {
  command
    .option('--port <n>', `the port; ${USUAL_PORT} by default, or any free one`, wholeNumber(0, 65_535))
    .option('--no-open', 'do not open a browser')
    .action(run);
}
