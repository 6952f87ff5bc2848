import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

/** Whether garbage in the old generation is collected while little more is allocated. V8 itself would wait much longer. */
function isCollected(megabytes) {
  const script = `
    import { mindTheHeap } from './src/collector.ts';
    const used = () => process.memoryUsage().heapUsed / 2 ** 20;
    globalThis.litter = [];
    while (used() < ${megabytes}) litter.push(new Array(1 << 17).fill(0));
    gc();
    litter = null;
    for (let call = 0; call < 300; call++) {
      mindTheHeap('Wort '.repeat(20));
      litter = Array.from({ length: 4000 }, (_, at) => [at]);
    }
    process.stdout.write(String(used() < ${megabytes} / 2));`;
  const flags = ['--import', 'tsx', '--expose-gc', '--heap-growing-percent=1000', '--no-concurrent-marking'];
  return execFileSync(process.execPath, [...flags, '--input-type=module', '-e', script], { encoding: 'utf8' });
}

test("the library prompts a collection of a littered heap, and leaves a program's large one alone", () => {
  expect([isCollected(80), isCollected(160)]).toEqual(['true', 'false']);
});
