// Speed and memory: npm run bench -- PATH/de_pud-ud-test.conllu [SECTION…] [--text FILE] [--sentences N]
import { spawnSync } from 'node:child_process';
import { readFileSync, statSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { gunzipSync } from 'node:zlib';
import { loadLanguage } from '../cli/load.ts';
import { readTreebank } from '../evaluation/treebank.ts';
import { memory } from './bench-memory.ts';
import { longWords, median } from './bench-words.ts';

const SENTENCES = 300;
const PEER_ROUNDS = 5;
const START_ROUNDS = 15;
const LENGTHS = [5, 10, 20, 30, 40, 60, 80, 100];
const SAMPLES = 40;
const PEER = ['link-parser', 'en', '-graphics=0', '-verbosity=0', '-spell=0', '-timeout=2'];
const PARSE = [process.execPath, 'dist/node/main.js', 'parse', '--lines', '--format', 'conllu'];

const SECTIONS: Readonly<Record<string, () => void>> = {
  peer: againstPeer,
  start: firstSentence,
  memory: () => memory(varied()),
  lengths,
  words: longWords,
  page,
};
function refuse(cause: string): never {
  console.error(
    `${cause}\nUsage: npm run bench -- PATH/de_pud-ud-test.conllu [${Object.keys(SECTIONS).join('|')}]… [--text FILE] [--sentences N]`,
  );
  process.exit(1);
}

function readArguments(): { values: { text?: string; sentences?: string }; positionals: string[] } {
  try {
    return parseArgs({ options: { text: { type: 'string' }, sentences: { type: 'string' } }, allowPositionals: true });
  } catch (error) {
    return refuse((error as Error).message);
  }
}

const { values: options, positionals } = readArguments();
const chosen = positionals.filter((argument) => Object.hasOwn(SECTIONS, argument));
const [treebank, unknown] = positionals.filter((argument) => !chosen.includes(argument));
const streamed = Number(options.sentences ?? 1500);
if (!treebank) refuse('Name the file of the treebank UD German PUD, which is not part of the project.');
for (const file of [treebank, options.text ?? treebank]) {
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) refuse(`There is no file ${file}.`);
}
if (!Number.isInteger(streamed) || streamed < 4) refuse('--sentences is a whole number from 4.');
if (unknown) refuse(`There is no section "${unknown}".`);
const corpus = readTreebank(readFileSync(treebank, 'utf8'), treebank);
const lines = (texts: readonly string[]): string => `${texts.join('\n')}\n`;

function time(action: () => unknown): number {
  const start = performance.now();
  action();
  return performance.now() - start;
}

/** Times whole processes in turn, so that a busy moment hits all alike. Prints their medians, and returns them. */
function inTurn(
  rounds: number,
  runs: Readonly<Record<string, readonly [string[], string]>>,
  env = process.env,
): number[] {
  const times = Object.keys(runs).map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    Object.values(runs).forEach(([[command, ...parameters], input], index) => {
      const execute = (): void => {
        const { status, stderr, error } = spawnSync(command, parameters, {
          input,
          env,
          stdio: ['pipe', 'ignore', 'pipe'],
        });
        if (status !== 0) throw error ?? new Error(`${command} failed: ${stderr}`);
      };
      times[index].push(time(execute));
    });
  }
  return Object.keys(runs).map((name, index) => {
    const [middle, least, most] = [median(times[index]), Math.min(...times[index]), Math.max(...times[index])];
    console.log(`  ${name.padEnd(18)}${middle.toFixed(0).padStart(6)} ms (${least.toFixed(0)} to ${most.toFixed(0)})`);
    return middle;
  });
}

function bothWays(input: string): Record<string, readonly [string[], string]> {
  return { 'parse --no-check': [[...PARSE, '--no-check'], input], parse: [PARSE, input] };
}

function againstPeer(): void {
  const sample = corpus.slice(0, SENTENCES);
  const [german, english] = [sample.map(({ text }) => text), sample.map(({ comments }) => comments.text_en)].map(lines);
  const installed = !spawnSync(PEER[0], ['--version']).error;
  console.log(`\n${sample.length} sentences, the median of ${PEER_ROUNDS} rounds`);
  const runs = { ...bothWays(german), ...(installed && { 'Link Grammar': [PEER, english] as const }) };
  const [plain, checked, peer] = inTurn(PEER_ROUNDS, runs);
  if (!installed) return console.log('  Link Grammar is not installed (Debian: link-grammar), so there is no ratio.');
  console.log(`  ${(peer / plain).toFixed(1)} times as fast, and ${(peer / checked).toFixed(1)} times with the check`);
}

function firstSentence(): void {
  console.log(`\nOne sentence in an empty environment, the median of ${START_ROUNDS} rounds`);
  const runs = {
    ...bothWays(lines([corpus[0].text])),
    'node -e 0': [[process.execPath, '-e', '0'] as string[], ''] as const,
  };
  const [plain, checked, bare] = inTurn(START_ROUNDS, runs, {});
  console.log(`  ${(plain / bare).toFixed(1)} times as long, and ${(checked / bare).toFixed(1)} times with the check`);
}

/** The first different lines of --text, which may be gzipped, or else the sentences of the treebank. */
function varied(): string[] {
  const bytes = options.text === undefined ? undefined : readFileSync(options.text);
  const text = bytes && (options.text!.endsWith('.gz') ? gunzipSync(bytes) : bytes).toString();
  const all =
    text?.split(/\r?\n/, 2 * streamed).filter((line) => line.trim()) ?? corpus.map((sentence) => sentence.text);
  return [...new Set(all)].slice(0, streamed);
}

/** Corpus sentences of about that length. Where there are too few, sentences are joined with commas. */
function ofLength(length: number): string[] {
  const fits = (count: number): boolean => Math.abs(count - length) <= Math.max(1, length / 20);
  const real = corpus.filter(({ tokens }) => fits(tokens.length)).map(({ text }) => text);
  for (let first = 0; first < corpus.length && real.length < SAMPLES; first++) {
    let [end, count] = [first, 0];
    while (end < corpus.length && count < length && !fits(count)) count += corpus[end++].tokens.length;
    const texts = corpus.slice(first, end).map(({ text }) => text);
    if (fits(count) && texts.length > 1) real.push(texts.join('\n').replace(/[.!?]?\n/g, ', '));
  }
  return real.slice(0, SAMPLES);
}

function lengths(): void {
  const language = loadLanguage({ grammar: 'de' });
  const samples = LENGTHS.map(ofLength);
  const measured = new Set(samples.flat());
  for (const { text } of corpus.slice(-SENTENCES)) if (!measured.has(text)) language.parse(text);
  console.log('\nIn a warm process, each sentence parsed for the first time\n   tokens sentences median ms slowest ms');
  samples.forEach((texts, index) => {
    const times = texts.map((text) => time(() => language.parse(text)));
    const cells = [LENGTHS[index], texts.length, median(times).toFixed(1), Math.max(...times).toFixed(1)];
    console.log(cells.map((cell) => `${cell}`.padStart(9)).join(' '));
  });
}

function page(): void {
  console.log('\nThe page, in a headless browser');
  const command = [...process.execArgv, 'src/tools/bench-page.ts', treebank];
  if (spawnSync(process.execPath, command, { stdio: 'inherit' }).status !== 0) process.exitCode = 1;
}

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
for (const name of chosen.length > 0 ? chosen : Object.keys(SECTIONS)) SECTIONS[name]();
