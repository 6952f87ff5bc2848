import { once } from 'node:events';

/** Much quicker to compile than the classes of Unicode. */
const PLAIN = /^[\t\n -~\xA0-ž‐-‧─-╿]*$/;

/** Replaces what could steer a terminal or reorder a line. Tabs and line ends stay. */
function harmless(text: string): string {
  return PLAIN.test(text) ? text : text.replace(/[^\P{Cc}\t\n]|\p{Bidi_Control}/gu, '\uFFFD');
}

/** Writes a result to standard output. Await it in a loop, so that a slow reader holds the writer back. */
export function print(text: string): Promise<void> {
  return printVerbatim(harmless(text));
}

/** For the user's own text on its way to a file. */
export async function printVerbatim(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, 'drain');
}

/** Writes a line to standard error, and makes the command exit with 1 when it ends. */
export function complain(message: string): void {
  process.stderr.write(`${harmless(message)}\n`);
  process.exitCode = 1;
}
