import { readdirSync } from 'node:fs';
import { availableParallelism, getPriority, setPriority } from 'node:os';
import { setFlagsFromString } from 'node:v8';

/** The flags hold for the V8 of Node 20. Later versions have a cheaper tier of compiler, and other flags. */
const TUNED = process.versions.v8.startsWith('11.3.');

export function tuneEngine(): void {
  if (!TUNED) return;
  // Much code is barely warm after a few hundred sentences. Left alone, V8 takes as long over optimising it as they take
  // to parse, and the chart waits its turn. So it is to make less code of each function, and to begin sooner.
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=300');
  setFlagsFromString('--no-turbo-inline-array-builtins');
  setFlagsFromString('--no-turbo-loop-peeling');
  setFlagsFromString('--interrupt-budget=50000');
  // A collection during a long sentence finds all edges alive. V8 would conclude that edges live long, and put those
  // of all later sentences in the old generation, which raises the peak of memory in some runs.
  setFlagsFromString('--no-allocation-site-pretenuring');
  // Nearly all that is allocated while a grammar loads stays, so collecting a small young generation is wasted.
  setFlagsFromString('--semi-space-growth-factor=16');
  // Little survives, so waiting for other threads takes longer than the work that they take over.
  setFlagsFromString('--no-parallel-scavenge');
  // With much memory to spare, it lets the heap grow fourfold between two full collections.
  setFlagsFromString('--heap-growing-percent=25');
  // Otherwise each pattern is compiled twice: for an interpreter, and on its second use for the processor.
  setFlagsFromString('--no-regexp-tier-up');
}

/** Node gives V8 so many threads for compiling and collecting, whatever the number of cores. */
const HELPERS = 4;
/** Not the lowest, so that they still get their turn on a busy machine. */
const BELOW_NORMAL = 10;

/**
 * With fewer cores than threads, parsing would wait while V8 optimises. Only Linux lets a program rank its threads.
 * Call it before any of the program's own are started.
 */
export function putParsingFirst(): void {
  if (process.platform !== 'linux' || availableParallelism() > HELPERS) return;
  try {
    const lower = Math.min(19, getPriority() + BELOW_NORMAL);
    for (const thread of readdirSync('/proc/self/task').map(Number))
      if (thread !== process.pid) setPriority(thread, lower);
  } catch {
    // A sandbox may forbid it, which only costs time.
  }
}

/** For one sentence only the hottest code is worth optimising, and the process cannot end while V8 is at it. */
export function expectOneSentence(one: boolean): void {
  if (!TUNED) return;
  // The second numbers are V8's own.
  setFlagsFromString(`--ticks-before-optimization=${one ? 90 : 3}`);
  setFlagsFromString(`--max-bytecode-size-for-early-opt=${one ? 0 : 81}`);
}
