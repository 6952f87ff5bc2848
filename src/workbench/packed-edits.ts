import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';
import * as v from 'valibot';
import { hashText } from '../strings/hash.ts';
import { MAX_GRAMMAR_BYTES, MAX_GRAMMAR_FILES } from '../errors/limits.ts';
import { InputError } from '../errors/errors.ts';
import { FIRST_EDITION } from '../source/edition.ts';
import { type Edits, fitsThePage, isGrammarPath } from './edits.ts';

/** Version 1 is the same without `edition`. */
const VERSION = 2;
/** Deflate expands at most a thousandfold, so each chunk adds at most 4 MB before the size is checked. */
const CHUNK = 4096;
const MAX_DISABLED = 2000;

const FIRST_SHAPE = v.object({
  grammar: v.string(),
  changes: v.array(
    v.object({
      file: v.pipe(v.string(), v.check(isGrammarPath)),
      name: v.string(),
      text: v.optional(v.string()),
      after: v.optional(v.string()),
      under: v.optional(v.string()),
    }),
  ),
  disabled: v.array(v.string()),
});

/** How each version reads as the newest. */
const SHAPES = new Map<string, v.GenericSchema<unknown, Edits>>([
  [
    '1',
    v.pipe(
      FIRST_SHAPE,
      v.transform((edits) => ({ ...edits, edition: FIRST_EDITION })),
    ),
  ],
  ['2', v.object({ ...FIRST_SHAPE.entries, edition: v.pipe(v.number(), v.integer(), v.minValue(FIRST_EDITION)) })],
]);

export type Trouble = 'damaged' | 'newer' | 'large';

export class UnreadableEdits extends InputError {
  constructor(readonly trouble: Trouble) {
    super(`The edits cannot be read: ${trouble}.`);
  }
}

const checksum = (text: string): string => (hashText(text) >>> 0).toString(36);

/** `version.checksum.data`, in letters that need no escape in a URL. Links and the browser's storage both hold this. */
export function packEdits({ grammar, edition, changes, disabled }: Edits): string {
  const json = JSON.stringify({ grammar, edition, changes, disabled });
  const data = btoa(strFromU8(deflateSync(strToU8(json)), true));
  return [VERSION, checksum(json), data.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')].join('.');
}

/** Unpacks deflated data, and calls `refuse` as soon as it has more than `most` bytes. */
function inflateWithin(data: Uint8Array, most: number, refuse: () => never): Uint8Array {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const inflate = new Inflate((chunk) => (size += chunks[chunks.push(chunk) - 1].length));
  for (let at = 0; at < data.length; at += CHUNK) {
    inflate.push(data.subarray(at, at + CHUNK), at + CHUNK >= data.length);
    if (size > most) refuse();
  }
  const bytes = new Uint8Array(size);
  chunks.reduce((at, chunk) => (bytes.set(chunk, at), at + chunk.length), 0);
  return bytes;
}

/** Edits of an edition after `newestEdition` are refused, like those of a later version. */
export function unpackEdits(packed: string, newestEdition: number): Edits {
  const refuse = (trouble: Trouble): never => {
    throw new UnreadableEdits(trouble);
  };
  const [version, sum, data = ''] = packed.split('.');
  const shape =
    SHAPES.get(version) ?? refuse(/^\d{1,4}$/.test(version) && Number(version) > VERSION ? 'newer' : 'damaged');
  try {
    const deflated = strToU8(atob(data.replaceAll('-', '+').replaceAll('_', '/')), true);
    const json = strFromU8(inflateWithin(deflated, MAX_GRAMMAR_BYTES, () => refuse('large')));
    if (checksum(json) !== sum) refuse('damaged');
    const edits = v.parse(shape, JSON.parse(json), { abortEarly: true });
    const { edition, changes, disabled } = edits;
    if (edition > newestEdition) refuse('newer');
    // Each change takes a line at least.
    const texts = changes.flatMap(({ text, under }) => [text?.includes('\n') ? text : `${text ?? ''}\n`, under ?? '']);
    const tooMany =
      new Set(changes.map(({ file }) => file)).size > 2 * MAX_GRAMMAR_FILES || disabled.length > MAX_DISABLED;
    return tooMany || !fitsThePage(texts) ? refuse('large') : edits;
  } catch (error) {
    return refuse(error instanceof UnreadableEdits ? error.trouble : 'damaged');
  }
}
