import type { Facts } from '../source/conditions.ts';
import { isMark } from '../strings/letters.ts';
import type { Word } from './analysis.ts';

/** The words `from` up to but not including `to`. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** A constituent and the field that it stands in, without punctuation at either end. */
export interface Stretch extends Span {
  readonly field: string;
  /** The stretches within it. */
  readonly inner: readonly Stretch[];
  /** It is the first of a conjunct, and so begins a new clause. */
  readonly apart?: boolean;
  /** A correction has given it this field. */
  readonly moved?: boolean;
}

/** What a line of fields.txt is tried on: a stretch, or a piece that has no field yet. */
export interface Subject extends Span, Partial<Omit<Stretch, keyof Span>> {
  /** The piece right after it has fields. */
  readonly adjacent?: boolean;
}

/** The stretches on either side of a subject, from left to right. */
export interface Surroundings {
  readonly earlier: readonly Stretch[];
  readonly later: readonly Stretch[];
}

/** None, if the span holds only punctuation. */
export function stretchOf(
  words: readonly Word[],
  field: string,
  { from, to }: Span,
  inner: readonly Stretch[],
): Stretch[] {
  while (from < to && isMark(words[from])) from++;
  while (from < to && isMark(words[to - 1])) to--;
  return from < to ? [{ field, from, to, inner }] : [];
}

const flag = (set: boolean | undefined): [] | undefined => (set ? [] : undefined);

const READERS = new Map<string, (subject: Subject, words: readonly Word[]) => readonly string[] | undefined>([
  ['field', ({ field }) => (field === undefined ? undefined : [field])],
  ['holds', ({ inner }) => (inner?.length ? inner.map(({ field }) => field) : undefined)],
  ['lone', ({ inner }) => flag(inner?.length === 1 && inner[0].to - inner[0].from === 1)],
  ['single', ({ from, to }) => flag(to - from === 1)],
  ['setOff', ({ from }, words) => flag(isMark(words[from]) || isMark(words[from - 1]))],
  ['adjacent', ({ adjacent }) => flag(adjacent)],
  ['moved', ({ moved }) => flag(moved)],
  ['lemma', ({ from }, words) => [words[from].lemma]],
  ['category', ({ from }, words) => [words[from].category]],
]);

const STEPS = new Map<string, (surroundings: Surroundings) => readonly Stretch[]>([
  ['before', ({ earlier }) => earlier.slice(-1)],
  ['next', ({ later }) => later.slice(0, 1)],
  ['earlier', ({ earlier }) => earlier],
  ['later', ({ later }) => later],
]);

/** What a line can ask about beside the attributes of the subject's first word. */
export const FACTS: readonly string[] = [...READERS.keys()];
export const NEIGHBOURS: readonly string[] = [...STEPS.keys()];

export function factsOf(words: readonly Word[], subject: Subject, surroundings: Surroundings): Facts {
  const read = (one: Subject, name: string): readonly string[] | undefined =>
    READERS.has(name) ? READERS.get(name)!(one, words) : words[one.from].attributes[name];
  return (name) => {
    const dot = name.indexOf('.');
    const neighbours = STEPS.get(dot < 0 ? name : name.slice(0, dot))?.(surroundings);
    if (!neighbours) return read(subject, name);
    let found: readonly string[] | undefined;
    for (let i = 0; i < neighbours.length; i++) {
      const values = dot < 0 ? [] : read(neighbours[i], name.slice(dot + 1));
      found = found && values ? found.concat(values) : (found ?? values);
    }
    return found;
  };
}

/** The facts about one of a row of stretches. */
export function factsAt(words: readonly Word[], row: readonly Stretch[], at: number): Facts {
  return factsOf(words, row[at], { earlier: row.slice(0, at), later: row.slice(at + 1) });
}
