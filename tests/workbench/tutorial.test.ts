import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run, scratch } from '../cli/run.ts';

const { folder } = scratch();

test('the tutorial works as it is written', async () => {
  cpSync('grammar/nl', folder, { recursive: true });
  const rules = join(folder, 'rules/questions.g');
  const blocks = [...readFileSync('docs/tutorial.md', 'utf8').matchAll(/^```(\w+)\n([^]*?)^```/gm)];
  expect(blocks.map(([, kind]) => kind)).toEqual(expect.arrayContaining(['g', 'diff', 'txt', 'console']));
  for (const [, kind, text] of blocks) {
    if (kind === 'g') writeFileSync(rules, text);
    if (kind === 'txt') writeFileSync(join(folder, 'tests/questions.txt'), text);
    if (kind === 'diff') {
      const [before, after] = text.split('\n').map((line) => line.slice(1));
      writeFileSync(rules, readFileSync(rules, 'utf8').replace(before, after));
    }
    for (const step of kind === 'console' ? text.split('$ satzklammer ').slice(1) : []) {
      const [command, ...shown] = step.split('\n');
      const words = command.match(/"[^"]*"|\S+/g).map((word) => (word === 'dutch' ? folder : word.replaceAll('"', '')));
      expect((await run(words)).out).toBe(shown.join('\n'));
    }
  }
});
