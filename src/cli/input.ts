import { createReadStream } from 'node:fs';
import { Decoder } from '../text/decode.ts';
import { InputError } from '../errors/errors.ts';

/** What is read whole: a treebank or a list of words. */
const MAX_FILE_CHARACTERS = 50_000_000;

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'There is no such file.',
  ENAMETOOLONG: 'There is no such file.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'You have no permission to read it.',
};

export function inputName(file: string | undefined): string {
  return file === undefined || file === '-' ? 'standard input' : file;
}

/** The text of a file, or of standard input for none or "-", in pieces as they arrive. */
export async function* streamText(
  file: string | undefined,
  decoder = new Decoder(inputName(file)),
): AsyncGenerator<string> {
  const name = inputName(file);
  try {
    for await (const chunk of name === file ? createReadStream(file) : process.stdin) yield decoder.push(chunk);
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
