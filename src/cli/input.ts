import { closeSync, fstatSync, openSync, read } from 'node:fs';
import { Decoder } from '../text/decode.ts';
import { InputError } from '../errors/errors.ts';

/** What is read whole: a treebank or a list of words. */
const MAX_FILE_CHARACTERS = 50_000_000;

const STANDARD_INPUT = 0;
const CHUNK = 1 << 16;

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'There is no such file.',
  ENAMETOOLONG: 'There is no such file.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'You have no permission to read it.',
};

export function inputName(file: string | undefined): string {
  return file === undefined || file === '-' ? 'standard input' : file;
}

/** Whether somebody types standard input. It is asked so since setting up `process.stdin` takes milliseconds. */
export function isTyped(): boolean {
  return fstatSync(STANDARD_INPUT).isCharacterDevice() && process.stdin.isTTY;
}

async function* chunksOf(descriptor: number): AsyncGenerator<Uint8Array> {
  for (;;) {
    const chunk = new Uint8Array(CHUNK);
    const size = await new Promise<number>((resolve, reject) =>
      read(descriptor, chunk, 0, CHUNK, null, (error, count) => (error ? reject(error) : resolve(count))),
    );
    if (size === 0) return;
    yield chunk.subarray(0, size);
  }
}

async function* fileChunks(file: string): AsyncGenerator<Uint8Array> {
  const descriptor = openSync(file, 'r');
  try {
    yield* chunksOf(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** Node's stream takes over where plain reading does not do: on a terminal, on Windows, or where it does not wait. */
async function* inputChunks(): AsyncGenerator<Uint8Array> {
  try {
    if (process.platform !== 'win32' && !isTyped()) return yield* chunksOf(STANDARD_INPUT);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
  }
  yield* process.stdin;
}

/**
 * The text of a file, or of standard input for none or "-", in pieces as they arrive. A plain read holds up the
 * process's exit, so a caller that goes on working `meanwhile` gets Node's stream.
 */
export async function* streamText(
  file: string | undefined,
  decoder = new Decoder(inputName(file)),
  meanwhile = false,
): AsyncGenerator<string> {
  const name = inputName(file);
  try {
    const chunks = name === file ? fileChunks(file) : meanwhile ? process.stdin : inputChunks();
    for await (const chunk of chunks) yield decoder.push(chunk);
  } catch (error) {
    const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''];
    throw cause ? new InputError(`${name}: ${cause}`) : error;
  }
  yield decoder.push(new Uint8Array(), true);
}

export async function readText(file: string | undefined, decoder?: Decoder): Promise<string> {
  let text = '';
  for await (const piece of streamText(file, decoder)) {
    text += piece;
    if (text.length > MAX_FILE_CHARACTERS) {
      throw new InputError(
        `${inputName(file)} has more than ${MAX_FILE_CHARACTERS / 1e6} million characters. Split it.`,
      );
    }
  }
  return text;
}
