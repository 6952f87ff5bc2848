// Speed and memory: npm run bench -- PATH/de_pud-ud-test.conllu [SECTION…]
import { spawnSync } from 'node:child_process';
import { readFileSync, statSync } from 'node:fs';
import { cpus } from 'node:os';
import { loadLanguage } from '../cli/load.ts';
import { readTreebank } from '../evaluation/treebank.ts';
import { longWords, median } from './bench-words.ts';

const SENTENCES = 300;
const STREAMED = 500;
const ROUNDS = 15;
const LENGTHS = [5, 10, 20, 30, 40, 60, 80, 100];
const SAMPLES = 40;
const PEER = ['link-parser', 'en', '-graphics=0', '-verbosity=0', '-spell=0', '-timeout=2'];
const PARSE = ['dist/node/main.js', 'parse', '--lines', '--format', 'conllu', '--jobs'];
const REPORT_MEMORY = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

const SECTIONS: Readonly<Record<string, () => void>> = {
  peer: againstPeer,
  streaming,
  lengths,
  words: longWords,
  page,
};
const chosen = process.argv.slice(2).filter((argument) => Object.hasOwn(SECTIONS, argument));
const [treebank, unknown] = process.argv.slice(2).filter((argument) => !chosen.includes(argument));

function refuse(cause: string): never {
  console.error(`${cause}\nUsage: npm run bench -- PATH/de_pud-ud-test.conllu [${Object.keys(SECTIONS).join('|')}]…`);
  process.exit(1);
}

if (!treebank) refuse('Name the file of the treebank UD German PUD, which is not part of the project.');
if (!statSync(treebank, { throwIfNoEntry: false })?.isFile()) refuse(`There is no file ${treebank}.`);
if (unknown) refuse(`There is no section "${unknown}".`);
const corpus = readTreebank(readFileSync(treebank, 'utf8'), treebank);
const lines = (texts: readonly string[]): string => `${texts.join('\n')}\n`;

function time(action: () => unknown): number {
  const start = performance.now();
  action();
  return performance.now() - start;
}

function execute([command, ...parameters]: readonly string[], input: string): string {
  const { status, stderr, error } = spawnSync(command, parameters, { input, stdio: ['pipe', 'ignore', 'pipe'] });
  if (status !== 0) throw error ?? new Error(`${command} failed: ${stderr}`);
  return stderr.toString();
}

function againstPeer(): void {
  const sample = corpus.slice(0, SENTENCES);
  const [german, english] = [sample.map(({ text }) => text), sample.map(({ comments }) => comments.text_en)].map(lines);
  const installed = !spawnSync(PEER[0], ['--version']).error;
  const [own, peer, start]: number[][] = [[], [], []];
  for (let round = 0; round < ROUNDS; round++) {
    if (installed) peer.push(time(() => execute(PEER, english)));
    own.push(time(() => execute([process.execPath, ...PARSE, '1'], german)));
    start.push(time(() => execute([process.execPath, ...PARSE, '1'], lines([sample[0].text]))));
  }
  const spread = (values: number[]): string =>
    `${median(values).toFixed(0)} ms (${Math.min(...values).toFixed(0)} to ${Math.max(...values).toFixed(0)})`;
  console.log(`\nWhole processes in turn, the median of ${ROUNDS} rounds`);
  console.log(`  one sentence    ${spread(start)}`);
  console.log(`  ${SENTENCES} sentences   ${spread(own)}`);
  if (!installed) return console.log('  Link Grammar is not installed (Debian: link-grammar), so there is no ratio.');
  console.log(`  Link Grammar    ${spread(peer)}\n  ratio           ${(median(peer) / median(own)).toFixed(2)}`);
}

function streaming(): void {
  console.log('\nsentences  threads  seconds  peak MB');
  const text = lines(corpus.slice(0, STREAMED).map((sentence) => sentence.text));
  for (const [copies, threads] of [
    [1, 1],
    [10, 1],
    [10, 2],
  ]) {
    let report = '';
    const command = [process.execPath, '--import', REPORT_MEMORY, ...PARSE, `${threads}`];
    const seconds = time(() => (report = execute(command, text.repeat(copies)))) / 1000;
    const peak = Math.max(...report.trim().split('\n').map(Number)) / 1024;
    const cells = [copies * STREAMED, threads, seconds.toFixed(1), peak.toFixed(0)];
    console.log(cells.map((cell) => `${cell}`.padStart(9)).join(''));
  }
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
