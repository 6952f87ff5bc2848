import { closeSync, fstatSync, openSync, read } from 'node:fs';

const arrived = new Map<string, Buffer<ArrayBuffer>>();

function readWhole(path: string): Promise<void> {
  return new Promise((resolve) => {
    const file = openSync(path, 'r');
    const bytes = Buffer.allocUnsafeSlow(fstatSync(file).size);
    read(file, bytes, 0, bytes.length, 0, (error, size) => {
      if (!error && size === bytes.length) arrived.set(path, bytes);
      closeSync(file);
      resolve();
    });
  });
}

/** Has other threads read large files while the code loads. A file that fails here is read, and reported, as usual. */
export async function readAhead(paths: readonly string[]): Promise<void> {
  await Promise.allSettled(paths.map(readWhole));
}

/** The bytes of a file that was read ahead, in a buffer of their own. They are handed out once. */
export function takeBytes(path: string): Buffer<ArrayBuffer> | undefined {
  const bytes = arrived.get(path);
  arrived.delete(path);
  return bytes;
}
