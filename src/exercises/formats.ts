// Exercises, progress and a teacher's revisions as links and storage hold them: lists in JSON, packed.
import { strToU8 } from 'fflate';
import * as v from 'valibot';
import { InputError } from '../errors/errors.ts';
import { MAX_SENTENCE_CHARACTERS } from '../errors/limits.ts';
import { pack, type Trouble, unpack } from '../strings/packed.ts';
import type { Revision } from './compose.ts';
import { type Exercise, type Item, LIMITS, type Question, TASKS, type Wording } from './exercise.ts';
import { type Answer, JUDGEMENTS, type Progress, standingsOf, TRIES } from './progress.ts';

const VERSION = 1;
/** Of the JSON. */
const MAX_BYTES = 1_000_000;
/** A list of small numbers is a string, with this character for 0. */
const ZERO = 48;

export class Unreadable extends InputError {
  constructor(readonly trouble: Trouble) {
    super(`This cannot be read: ${trouble}.`);
  }
}

/** By the hash of a task and a sentence. */
export type Revisions = Readonly<Record<string, Revision>>;

const letters = (numbers: readonly number[] = []): string => String.fromCharCode(...numbers.map((one) => ZERO + one));
const pair = (text: Wording | undefined): string[] =>
  !text ? [] : text.de === text.en ? [text.de] : [text.de, text.en];
/** Without the empty values at its end. */
const trimmed = (list: readonly unknown[]): unknown[] =>
  list.slice(0, list.findLastIndex((value) => (Array.isArray(value) ? value.length > 0 : !!value)) + 1);

const upTo = <Schema extends v.GenericSchema>(
  most: number,
  schema: Schema,
): v.GenericSchema<unknown, v.InferOutput<Schema>[]> => v.pipe(v.array(schema), v.maxLength(most));
const text = (most = 2 * MAX_SENTENCE_CHARACTERS): v.GenericSchema<unknown, string> =>
  v.optional(v.pipe(v.string(), v.maxLength(most)), '');
const strings = (most: number): v.GenericSchema<unknown, string[]> => v.optional(upTo(most, text()), []);
const NUMBERS = v.pipe(
  text(LIMITS.tokens),
  v.regex(/^[0-~]*$/),
  v.transform((written) => [...written].map((letter) => letter.charCodeAt(0) - ZERO)),
);
const WORDING = v.pipe(
  strings(2),
  v.transform(([de, en = de]) => (de === undefined ? undefined : { de, en })),
);

const QUESTION = v.tuple([NUMBERS, NUMBERS, text(), strings(3), WORDING, NUMBERS, NUMBERS, v.optional(v.literal(1))]);
const ITEM = v.tuple([
  text(),
  v.pipe(upTo(LIMITS.keys, upTo(3 * LIMITS.tokens, QUESTION)), v.minLength(1)),
  NUMBERS,
  strings(LIMITS.keys),
  strings(2),
]);
const EXERCISE = v.tuple([
  v.picklist(TASKS),
  v.pipe(v.string(), v.regex(/^[a-z]{2,3}$/)),
  v.pipe(upTo(LIMITS.tokens, v.tuple([text(100), WORDING, WORDING, text(100)])), v.minLength(1)),
  text(LIMITS.name),
  v.pipe(upTo(LIMITS.sentences, ITEM), v.minLength(1)),
]);

const ANSWER = v.tuple([
  v.optional(upTo(3 * LIMITS.tokens, NUMBERS), []),
  text(LIMITS.written),
  v.optional(v.picklist(JUDGEMENTS)),
  v.optional(upTo(10, WORDING), []),
]);
const POINTS = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(100));
const WORK = v.union([POINTS, v.tuple([v.optional(upTo(TRIES, ANSWER), []), v.optional(ANSWER)])]);
const PROGRESS = v.tuple([text(LIMITS.name), upTo(LIMITS.sentences, WORK)]);

const TOKEN = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(LIMITS.tokens));
const MARKS = upTo(
  3 * LIMITS.tokens,
  v.object({ tokens: v.pipe(upTo(LIMITS.tokens, TOKEN), v.minLength(1)), label: text(100) }),
);
const PATCH = v.object({
  gone: MARKS,
  added: MARKS,
  text: v.optional(v.pipe(v.string(), v.maxLength(LIMITS.written))),
});
const REVISIONS = v.record(
  v.string(),
  v.object({ dropped: v.optional(v.boolean()), key: v.optional(PATCH), also: v.optional(upTo(LIMITS.keys, PATCH)) }),
);

function insist(holds: unknown): asserts holds {
  if (!holds) throw new Unreadable('damaged');
}

function within(words: readonly string[], tokens: readonly number[], least = 0): readonly number[] {
  insist(tokens.length >= least && tokens.every((token, at) => token < words.length && !(token <= tokens[at - 1])));
  return tokens;
}

function named({ labels }: Pick<Exercise, 'labels'>, index: number): string {
  insist(labels[index]);
  return labels[index].name;
}

const indexOf = ({ labels }: Exercise, name: string): number => labels.findIndex((label) => label.name === name);

/** Each method that reads throws `Unreadable`. */
export class Formats {
  private readonly dictionary: Uint8Array;

  /** `phrases` are those that exercises often have. They are part of version 1, and must never change. */
  constructor(phrases: string) {
    this.dictionary = strToU8(phrases.replace(/\r?\n/g, ''));
  }

  writeExercise(exercise: Exercise): string {
    const indices = (names: readonly string[] = []): string => letters(names.map((name) => indexOf(exercise, name)));
    const question = ({ tokens, labels, ask = '', moved = [], why, cue, near, optional }: Question): unknown =>
      trimmed([letters(tokens), indices(labels), ask, moved, pair(why), letters(cue), indices(near), optional && 1]);
    // A tab stands between tokens that no space parts.
    const item = ({ words, keys, free, texts, pinned = [] }: Item): unknown =>
      trimmed([
        words.join('\t').replaceAll(' \t', ' '),
        keys.map((key) => key.map(question)),
        letters(free),
        texts,
        pinned,
      ]);
    const { task, lang, labels, title, items } = exercise;
    const known = labels.map(({ name, title, about, facet }) => trimmed([name, pair(title), pair(about), facet]));
    return this.write([task, lang, known, title, items.map(item)]);
  }

  readExercise(packed: string): Exercise {
    const [task, lang, known, title, written] = this.read(packed, EXERCISE);
    const labels = known.map(([name, title, about, facet]) => {
      insist(title);
      return { name, title, about, facet: facet || undefined };
    });
    insist(new Set(labels.map(({ name }) => name)).size === labels.length);
    const names = (indices: readonly number[]): string[] => indices.map((index) => named({ labels }, index));
    const items = written.map(([sentence, keys, free, texts, pinned]): Item => {
      const words = sentence.match(/[^\t ]+ ?/g) ?? [];
      insist(words.length > 0 && words.length <= LIMITS.tokens && texts.length > 0 === (task === 'rephrase'));
      const question = ([tokens, right, ask, moved, why, cue, near, optional]: v.InferOutput<
        typeof QUESTION
      >): Question => {
        insist(right.length > 0);
        return {
          tokens: within(words, tokens, 1),
          labels: names(right),
          near: names(near),
          ask: ask || undefined,
          moved: moved.length === 3 ? moved : undefined,
          cue: cue.length > 0 ? within(words, cue) : undefined,
          why,
          optional: optional ? true : undefined,
        };
      };
      const tree = pinned.length === 2 ? pinned : undefined;
      return { words, keys: keys.map((key) => key.map(question)), free: within(words, free), texts, pinned: tree };
    });
    return { task, lang, labels, title, items };
  }

  writeProgress(exercise: Exercise, { name, work }: Progress): string {
    const answer = ({ marks, text = '', judgement }: Answer): unknown[] => {
      const written = marks.map(({ label, tokens }) => letters([indexOf(exercise, label), ...tokens]));
      return trimmed([written, text, judgement?.kind, judgement?.details.map(pair)]);
    };
    const sentences = work.map(
      ({ tries, draft, points }) => points ?? trimmed([tries.map(answer), draft && answer(draft)]),
    );
    return this.write([name, sentences]);
  }

  /** In at most `most` characters. Finished sentences give up their answers for their points, and then the rest goes. */
  writeProgressWithin(exercise: Exercise, progress: Progress, most: number): string {
    const standings = standingsOf(exercise, progress);
    const work = [...progress.work];
    let packed = this.writeProgress(exercise, progress);
    for (const at of [...work.keys()].sort((a, b) => Number(standings[b].done) - Number(standings[a].done))) {
      if (packed.length <= most) break;
      work[at] = { tries: [], points: standings[at].done ? standings[at].points : undefined };
      packed = this.writeProgress(exercise, { ...progress, work });
    }
    return packed;
  }

  readProgress(exercise: Exercise, packed: string): Progress {
    const [name, sentences] = this.read(packed, PROGRESS);
    insist(sentences.length === exercise.items.length);
    const work = sentences.map((sentence, at) => {
      if (typeof sentence === 'number') return { tries: [], points: sentence };
      const { words } = exercise.items[at];
      const answer = ([marks, text, kind, details]: v.InferOutput<typeof ANSWER>): Answer => ({
        marks: marks.map(([label, ...tokens]) => ({ label: named(exercise, label), tokens: within(words, tokens, 1) })),
        text: text || undefined,
        judgement: kind && { kind, details: details.filter((detail) => !!detail) },
      });
      return { tries: sentence[0].map(answer), draft: sentence[1] && answer(sentence[1]) };
    });
    return { name, work };
  }

  writeRevisions(revisions: Revisions): string {
    return this.write(revisions);
  }

  readRevisions(packed: string): Revisions {
    return this.read(packed, REVISIONS);
  }

  private write(value: unknown): string {
    return pack(VERSION, JSON.stringify(value), this.dictionary);
  }

  private read<Schema extends v.GenericSchema>(packed: string, schema: Schema): v.InferOutput<Schema> {
    const unpacked = unpack(packed, VERSION, MAX_BYTES, this.dictionary);
    if ('trouble' in unpacked) throw new Unreadable(unpacked.trouble);
    try {
      return v.parse(schema, JSON.parse(unpacked.text), { abortEarly: true });
    } catch {
      throw new Unreadable('damaged');
    }
  }
}

/** What was read, or why it could not be. */
export function attempt<Value>(
  read: () => Value,
): { value: Value; trouble?: undefined } | { value?: undefined; trouble: Trouble } {
  try {
    return { value: read() };
  } catch (error) {
    if (error instanceof Unreadable) return { trouble: error.trouble };
    throw error;
  }
}
