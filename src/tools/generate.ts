import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

interface Step {
  readonly output: string;
  /** Files and folders. The step runs again when their content changes. */
  readonly inputs: readonly string[];
  readonly command: string;
}

const STEPS: readonly Step[] = [
  {
    output: 'src/rules/generated/parser.ts',
    inputs: ['src/rules/rules.grammar'],
    command: 'lezer-generator --typeScript src/rules/rules.grammar -o src/rules/generated/parser.ts',
  },
  {
    output: 'generated/de/dictionary.bin',
    inputs: [
      'src/tools/dictionary',
      'src/morphology',
      'src/rules/attributes.ts',
      'grammar/de/lexicon',
      'grammar/de/morphology/inflection.txt',
      'grammar/de/morphology/separable.txt',
      'grammar/de/morphology/guesses.lex',
    ],
    command: 'tsx src/tools/dictionary/build.ts grammar/de generated/de/dictionary.bin',
  },
  {
    output: 'generated/de/automaton.bin',
    inputs: ['src/wordformation', ...filesIn('grammar/de/morphology').filter((file) => file.endsWith('.wf'))],
    command: 'tsx src/tools/automaton.ts de generated/de/automaton.bin',
  },
];

const STAMPS = 'generated/stamps.json';

function filesIn(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesIn(join(path, name)));
}

function stampOf({ inputs, command }: Step): string {
  const hash = createHash('sha256').update(command);
  for (const file of [...inputs, 'package-lock.json'].flatMap(filesIn)) hash.update(file).update(readFileSync(file));
  return hash.digest('hex');
}

mkdirSync(dirname(STAMPS), { recursive: true });
const stamps: Record<string, string> = existsSync(STAMPS) ? JSON.parse(readFileSync(STAMPS, 'utf8')) : {};
for (const step of STEPS) {
  if (!step.inputs.every(existsSync)) continue;
  const stamp = stampOf(step);
  if (stamps[step.output] === stamp && existsSync(step.output)) continue;
  console.error(`Generating ${step.output}`);
  mkdirSync(dirname(step.output), { recursive: true });
  const { status } = spawnSync(step.command, { shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
  stamps[step.output] = stamp;
  writeFileSync(STAMPS, JSON.stringify(stamps, null, 2));
}
