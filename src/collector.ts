const MB = 1 << 20;
const CHARACTERS_BETWEEN_LOOKS = 10_000;
/** A heap of this size is largely the parser's garbage. A larger one is the program's own business. */
const [LITTERED, FOREIGN] = [52 * MB, 128 * MB];
/** V8 begins a collection when buffers have grown by more than 64 MB. */
const BALLAST = 65 * MB;

interface Host {
  readonly process?: { readonly memoryUsage?: () => { readonly heapUsed: number } };
}

let characters = 0;

/**
 * V8 now and then lets its heap grow to four times what is alive, and a library must not set its flags. So in Node this
 * prompts a collection, with a buffer that is never written to and hence takes no memory. Call it with each text.
 */
export function mindTheHeap(text: string): void {
  characters += text.length;
  if (characters < CHARACTERS_BETWEEN_LOOKS) return;
  characters = 0;
  const used = (globalThis as Host).process?.memoryUsage?.().heapUsed ?? 0;
  if (used > LITTERED && used < FOREIGN) void new ArrayBuffer(BALLAST);
}
