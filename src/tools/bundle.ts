// Writes dist/: the command line to node/, and the library with its types to library/.
import { execFileSync } from 'node:child_process';
import { chmodSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { serialize } from 'node:v8';
import { gzipSync } from 'node:zlib';
import { build, type OutputOptions, type Plugin } from 'rolldown';
import ts from 'typescript';
import { dependencies } from '../../package.json';
import { builtInGrammars, imagePath, readGrammar } from '../cli/folder.ts';
import { ImageWriter } from '../cli/image.ts';
import { checksumOfGrammar, stampOfGrammar } from '../cli/load.ts';
import { parseChecked } from '../correction/checked.ts';
import { WRITERS } from '../formats/writers.ts';
import { Language } from '../language.ts';
import { packRules, rulesToJson } from '../rules/packed-rules.ts';
import { attachStore } from '../source/ahead.ts';
import { readLessons } from '../source/lessons.ts';
import type { GrammarSource } from '../source/source.ts';
import { bundleLicences } from './licences.ts';

const PACKED = 'virtual:packed-grammars';

const pack = (content: Uint8Array | string): string => gzipSync(content).toString('base64');

const packedGrammars: Plugin = {
  name: 'packed-grammars',
  resolveId: (id) => (id.startsWith(PACKED) ? id : undefined),
  load(id) {
    if (id === PACKED) {
      return `export default { ${builtInGrammars().map((name) => `'${name}': () => import('${PACKED}/${name}')`)} };`;
    }
    if (!id.startsWith(PACKED)) return undefined;
    const { files, binaries } = readGrammar(id.slice(PACKED.length + 1));
    const packed = Object.fromEntries(Object.entries(binaries).map(([name, bytes]) => [name, pack(bytes)]));
    const rules = pack(rulesToJson(packRules(files)));
    // A module's value would stay in memory after it is unpacked.
    return `export default () => (${JSON.stringify({ files: pack(JSON.stringify(files)), rules, binaries: packed })});`;
  },
};

/** The generated parser of the rule language unpacks its tables as it loads, and only an edited grammar needs it. */
const lazyRuleParser: Plugin = {
  name: 'lazy-rule-parser',
  transform(code, id) {
    if (!id.endsWith('rules/generated/parser.ts')) return undefined;
    const making = code.replace('export const parser = ', 'const make = () => ');
    return `${making}\nlet made;\nexport const parser = { parse: (text) => (made ??= make()).parse(text) };`;
  },
};

/** Writes the declarations of a file and of those that they refer to. */
function declare(file: string, done = new Set<string>()): void {
  if (done.has(file)) return;
  done.add(file);
  const { outputText, diagnostics = [] } = ts.transpileDeclaration(readFileSync(file, 'utf8'), { fileName: file });
  if (diagnostics.length > 0)
    throw new Error(`${file}: ${ts.flattenDiagnosticMessageText(diagnostics[0].messageText, '\n')}`);
  const target = join('dist/library', relative('src', file)).replace(/\.ts$/, '.d.ts');
  mkdirSync(dirname(target), { recursive: true });
  writeFileSync(target, outputText.replaceAll(".ts';", ".js';"));
  for (const [, path] of outputText.matchAll(/from '(\.[^']+)'/g)) declare(join(dirname(file), path), done);
}

/** Stores all that the engine works out ahead while it loads a built-in grammar and checks the lessons' sentences. */
function storeImage(name: string): void {
  const source = readGrammar(name);
  const stamp = stampOfGrammar(name, source);
  const image = new ImageWriter();
  attachStore(source, image.store);
  const language = new Language(source);
  for (const sentence of exampleSentences(source)) {
    const parse = parseChecked(language, sentence);
    for (const format of ['conllu', 'school']) WRITERS[format].write(language, parse, 1);
  }
  writeFileSync(imagePath(name, 'dist/node'), image.finish(checksumOfGrammar(name, source), stamp));
}

function exampleSentences({ files }: GrammarSource): string[] {
  return readLessons(files).flatMap(({ examples }) => examples.map(({ parameters }) => parameters.s));
}

/** Real text has names, numbers and compounds, which the lessons lack. */
function variedSentences(): string[] {
  const lines = readFileSync('grammar/de/ranking/trees/newspaper.heads', 'utf8').split('\n');
  return lines.filter((line, at) => line.includes('\t') && at % 8 === 0).map((line) => line.split('\t')[0]);
}

/** Runs `parse`, so that V8 compiles what most runs need. Its flags stay as a command finds them while it loads. */
function storeBytecode(): void {
  const examples = exampleSentences(readGrammar('de'));
  const before = `data:text/javascript,import v8 from 'node:v8';
    v8.setFlagsFromString = () => {}; globalThis.storingBytecode = true;`;
  const parse = (options: readonly string[], sentences: readonly string[]): void =>
    void execFileSync(process.execPath, ['--import', before, 'dist/node/main.js', 'parse', ...options], {
      input: sentences.join('\n'),
      stdio: ['pipe', 'ignore', 'inherit'],
    });
  parse([], examples);
  parse(['--lines', '--format', 'conllu'], variedSentences());
}

/** With one letter beyond Latin-1, V8 takes two bytes for each letter of a file. The code stays readable. */
const IN_ASCII: OutputOptions = {
  comments: { legal: true, annotation: true, jsdoc: false },
  minify: { compress: false, mangle: false, codegen: { removeWhitespace: false, asciiOnly: true } },
};

rmSync('dist', { recursive: true, force: true });
// The packages are bundled too, since finding their files is a good part of a short run. The pool starts its own,
// and launch.ts puts off those that are seldom used.
await build({
  input: { commands: 'src/cli/main.ts', main: 'src/cli/launch.ts', worker: 'src/cli/worker.ts' },
  platform: 'node',
  external: ['tinypool', 'sirv', 'fflate', '@lezer/lr'],
  plugins: [lazyRuleParser, bundleLicences],
  transform: { target: 'node20' },
  output: { dir: 'dist/node', format: 'cjs', strict: true, ...IN_ASCII },
});
writeFileSync('dist/node/package.json', '{ "type": "commonjs" }\n');
chmodSync('dist/node/main.js', 0o755);
writeFileSync('dist/node/rules.bin', serialize(packRules(readGrammar('de').files)));
storeImage('de');
storeBytecode();
await build({
  input: 'src/library.ts',
  platform: 'neutral',
  external: Object.keys(dependencies),
  plugins: [packedGrammars, bundleLicences],
  transform: { target: 'es2023' },
  output: { dir: 'dist/library', ...IN_ASCII },
});
declare('src/library.ts');
