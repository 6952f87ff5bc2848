import { saveFile } from '../frame/save-file.ts';
import type { Sentence } from '../parsing/sentence.svelte.ts';
import type { Format } from './formats.ts';

const WORDS_IN_NAME = 5;

/** The writers are no part of the first download. */
async function write({ name }: Format, sentences: readonly Sentence[]): Promise<string | Blob> {
  return (await import('./writers.ts')).WRITERS[name](sentences);
}

export async function save(format: Format, sentences: readonly Sentence[]): Promise<void> {
  const { type, extension } = format;
  const words = sentences[0].parse?.text.normalize().match(/[\p{L}\p{N}]{1,24}/gu) ?? ['satzklammer'];
  saveFile(
    `${words.slice(0, WORDS_IN_NAME).join('-')}.${extension}`,
    new Blob([await write(format, sentences)], { type }),
  );
}

/** The clipboard is given a promise, because Safari lets it be written only within the click. */
export async function copy(format: Format, sentences: readonly Sentence[]): Promise<void> {
  const type = format.type === 'image/png' ? format.type : 'text/plain';
  const content = write(format, sentences).then((written) => new Blob([written], { type }));
  await navigator.clipboard.write([new ClipboardItem({ [type]: content })]);
}
