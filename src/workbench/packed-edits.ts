import * as v from 'valibot';
import { pack, type Trouble, unpack } from '../strings/packed.ts';
import { MAX_GRAMMAR_BYTES, MAX_GRAMMAR_FILES } from '../errors/limits.ts';
import { InputError } from '../errors/errors.ts';
import { FIRST_EDITION } from '../source/edition.ts';
import { type Edits, fitsThePage, isGrammarPath } from './edits.ts';

/** Version 1 is the same without `edition`. */
const VERSION = 2;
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
const SHAPES = new Map<number, v.GenericSchema<unknown, Edits>>([
  [
    1,
    v.pipe(
      FIRST_SHAPE,
      v.transform((edits) => ({ ...edits, edition: FIRST_EDITION })),
    ),
  ],
  [2, v.object({ ...FIRST_SHAPE.entries, edition: v.pipe(v.number(), v.integer(), v.minValue(FIRST_EDITION)) })],
]);

export type { Trouble };

export class UnreadableEdits extends InputError {
  constructor(readonly trouble: Trouble) {
    super(`The edits cannot be read: ${trouble}.`);
  }
}

/** Links and the browser's storage both hold this. */
export function packEdits({ grammar, edition, changes, disabled }: Edits): string {
  return pack(VERSION, JSON.stringify({ grammar, edition, changes, disabled }));
}

/** Edits of an edition after `newestEdition` are refused, like those of a later version. */
export function unpackEdits(packed: string, newestEdition: number): Edits {
  const refuse = (trouble: Trouble): never => {
    throw new UnreadableEdits(trouble);
  };
  const unpacked = unpack(packed, VERSION, MAX_GRAMMAR_BYTES);
  if ('trouble' in unpacked) return refuse(unpacked.trouble);
  try {
    const edits = v.parse(SHAPES.get(unpacked.version)!, JSON.parse(unpacked.text), { abortEarly: true });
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
