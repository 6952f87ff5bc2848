#!/usr/bin/env node
// The bundle's main.js. It loads main.ts and its chunks with the bytecode that the build has stored beside them, since
// compiling them takes longer than Node's own start. V8 turns down what another version wrote, and compiles as usual.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

/** By file, the chunks that were loaded so. */
export const scripts = new Map<string, Script>();

// Importing node:module would load all of Node's support for ES modules.
const nodeRequire = require;
const Module = module.constructor as new (id: string) => NodeJS.Module;
const cacheOf = (file: string): string => `${file}.bytecode`;

/** The build sets this, to store all that one run compiles. */
const storing = 'storingBytecode' in globalThis;

/** Most runs never use these, and loading them takes milliseconds. */
const SELDOM_USED = ['node:child_process', 'node:os', 'node:zlib', 'fflate', '@lezer/lr'];

function external(id: string): unknown {
  if (!SELDOM_USED.includes(id)) return nodeRequire(id);
  return new Proxy({}, { get: (_, name) => nodeRequire(id)[name] });
}

function load(name: string): unknown {
  const file = join(__dirname, name);
  if (require.cache[file]) return require.cache[file].exports;
  const cached = existsSync(cacheOf(file));
  // Only what Node itself loads can import an ES module.
  if (!cached && !storing) return nodeRequire(file);
  const source = `(function (exports, require, module, __filename, __dirname) {${readFileSync(file, 'utf8')}\n})`;
  const script = new Script(source, { filename: file, cachedData: cached ? readFileSync(cacheOf(file)) : undefined });
  scripts.set(file, script);
  const loaded = (require.cache[file] = Object.assign(new Module(file), { filename: file, loaded: true }));
  const own = (id: string): unknown => (id.startsWith('./') ? load(id) : external(id));
  script.runInThisContext()(loaded.exports, own, loaded, file, __dirname);
  return loaded.exports;
}

if (storing) {
  process.on('exit', () => scripts.forEach((script, file) => writeFileSync(cacheOf(file), script.createCachedData())));
}
load('commands.js');
