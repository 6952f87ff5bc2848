import { workerData } from 'node:worker_threads';
import { languageOf } from './load.ts';
import { type Outcome, perform, type Task } from './task.ts';
import type { Setup } from './pool.ts';

// The pool puts data of its own first.
const [, { source, options, treatment }] = workerData as [unknown, Setup];
const language = languageOf(source, options);

export default function work(tasks: readonly Task[]): Outcome[] {
  return perform(language, treatment, tasks);
}
