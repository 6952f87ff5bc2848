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
  // With much memory to spare, it lets the heap grow fourfold between two full collections.
  setFlagsFromString('--heap-growing-percent=50');
  // Otherwise each pattern is compiled twice: for an interpreter, and on its second use for the processor.
  setFlagsFromString('--no-regexp-tier-up');
}

/** For one sentence only the hottest code is worth optimising, and the process cannot end while V8 is at it. */
export function expectOneSentence(one: boolean): void {
  if (!TUNED) return;
  // The second numbers are V8's own.
  setFlagsFromString(`--ticks-before-optimization=${one ? 90 : 3}`);
  setFlagsFromString(`--max-bytecode-size-for-early-opt=${one ? 0 : 81}`);
}
