import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { GrammarSource } from '../source/source.ts';
import { ROOT } from './folder.ts';
import type { GrammarOptions } from './options.ts';
import { batchesOf, type Outcome, type Task, type Treatment } from './task.ts';

export interface Setup {
  readonly source: GrammarSource;
  readonly options: GrammarOptions;
  readonly treatment: Treatment;
}

const BATCHES_PER_THREAD = 4;

/** Performs the tasks on worker threads and delivers the outcomes in order. It reads only a little ahead. */
export async function performInParallel(
  input: AsyncIterable<readonly Task[]>,
  setup: Setup,
  threads: number,
  deliver: (outcome: Outcome) => Promise<void>,
): Promise<void> {
  const { Tinypool } = await import('tinypool');
  const pool = new Tinypool({
    filename: pathToFileURL(join(ROOT, 'dist/node/worker.js')).href,
    minThreads: threads,
    maxThreads: threads,
    concurrentTasksPerWorker: 2,
    workerData: setup,
  });
  const deliveries: Promise<void>[] = [];
  try {
    for await (const tasks of input) {
      for (const own of batchesOf(tasks)) {
        const batch: Promise<Outcome[]> = pool.run(own);
        const delivery = Promise.all([batch, deliveries.at(-1)]).then(async ([outcomes]) => {
          for (const outcome of outcomes) await deliver(outcome);
        });
        // A failure passes down the chain, and is thrown where the chain is awaited.
        delivery.catch(() => undefined);
        if (deliveries.push(delivery) > threads * BATCHES_PER_THREAD) await deliveries.shift();
      }
    }
  } finally {
    await Promise.all(deliveries).finally(() => pool.destroy());
  }
}
