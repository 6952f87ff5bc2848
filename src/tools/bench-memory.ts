import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const QUARTERS = [1, 2, 3, 4];
const PARSE = ['dist/node/main.js', 'parse', '--lines', '--format', 'conllu'];

/** Reports the peak of memory as each quarter of the sentences is written. Linux's maxRSS would count the parent's too. */
const reporter = (count: number): string => `data:text/javascript,
  import { existsSync, readFileSync } from 'node:fs';
  import { isMainThread } from 'node:worker_threads';
  const { stdout } = process, { write } = stdout, marks = [${QUARTERS.map((quarter) => Math.ceil((count * quarter) / 4))}];
  const status = '/proc/self/status';
  const peak = () => {
    if (!existsSync(status)) return process.resourceUsage().maxRSS;
    return parseInt(readFileSync(status, 'utf8').split('VmHWM:')[1]);
  };
  let written = 0;
  if (isMainThread) stdout.write = (text) => {
    if (text && marks.includes(++written)) console.error('peak', peak());
    return write.call(stdout, text);
  };`;

const LIBRARY = `
  import { createInterface } from 'node:readline';
  import { createReadStream } from 'node:fs';
  import { load } from './dist/library/library.js';
  const parser = await load();
  for await (const line of createInterface({ input: createReadStream(process.argv[1]) })) {
    try { process.stdout.write(parser.format(parser.parse(line), 'conllu')); }
    catch (error) { if (error.name !== 'InputError') throw error; process.stdout.write('refused'); }
  }`;

const RUNS: Readonly<Record<string, readonly string[]>> = {
  'parse --no-check': [...PARSE, '--no-check'],
  'parse --no-check --jobs 2': [...PARSE, '--no-check', '--jobs', '2'],
  parse: PARSE,
  'the library': ['--input-type=module', '-e', LIBRARY],
};

/** Each sentence is parsed once, since repeated ones would add nothing to the caches. */
export function memory(sentences: readonly string[]): void {
  const folder = mkdtempSync(join(tmpdir(), 'satzklammer-'));
  try {
    const file = join(folder, 'sentences.txt');
    writeFileSync(file, `${sentences.join('\n')}\n`);
    console.log(`\n${sentences.length} different sentences: seconds, and the peak in MB after each quarter`);
    for (const [name, parameters] of Object.entries(RUNS)) {
      const start = performance.now();
      const { stderr } = spawnSync(process.execPath, ['--import', reporter(sentences.length), ...parameters, file], {
        stdio: ['ignore', 'ignore', 'pipe'],
        encoding: 'utf8',
      });
      const peaks = Array.from(stderr.matchAll(/^peak (\d+)$/gm), ([, size]) => (Number(size) / 1024).toFixed(0));
      if (peaks.length < QUARTERS.length) throw new Error(`${name} did not finish: ${stderr}`);
      const cells = [((performance.now() - start) / 1000).toFixed(1), ...peaks];
      console.log(`  ${name.padEnd(26)}${cells.map((cell) => cell.padStart(7)).join('')}`);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
