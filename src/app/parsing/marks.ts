// Pins and chosen trees as a link holds them: tied to characters of the whole text, so that they outlast typing.
import type { Pin } from '../../pins/pin.ts';
import { hashText } from '../../strings/hash.ts';
import { hasAlphanumeric } from '../../strings/letters.ts';

const VERSION = 1;
/** How many analyses of a sentence a tree can be chosen from. */
export const ANALYSES = 10;
/** Far more than anyone sets by hand. Each costs a search. */
const MAX_MARKS = 5000;

/** Offsets into a text, the end left out. */
export type Range = readonly [start: number, end: number];

export interface Stretch {
  readonly start: number;
  readonly end: number;
}

export interface Mark extends Omit<Pin, 'tokens' | 'host'> {
  /** The words, in order; for a tree, its sentence. */
  readonly ranges: readonly Range[];
  readonly host?: Range;
  /** The signature of a tree. */
  readonly tree?: string;
  /** It was set in the sentence that this one rephrases, and is not in the link. */
  readonly inherited?: boolean;
}

export interface Marks {
  readonly marks: readonly Mark[];
  readonly trouble?: 'damaged' | 'newer';
}

/** What was said about the sentences of a text. */
export interface Said {
  readonly pins: readonly Mark[];
  readonly trees: readonly Mark[];
}

const TEXTS = { f: 'function', c: 'category', l: 'lemma', t: 'tree' } as const;

const check = (text: string): string => ((hashText(text) >>> 0) % 36 ** 3).toString(36);
const allRanges = ({ ranges, host }: Mark): Range[] => [...ranges, ...(host ? [host] : [])];
const wordsOf = (mark: Mark, text: string): string =>
  allRanges(mark)
    .map((range) => text.slice(...range))
    .join();

/**
 * `1,18-28*fdative*w3kx,9zz`: the version, the marks, and a checksum. A mark has its ranges, then fields that each begin
 * with a letter. `w` is a hash of its words.
 */
export function writeMarks(marks: readonly Mark[], text: string): string | undefined {
  const escape = (value: string): string => encodeURIComponent(value).replaceAll('*', '%2A');
  const entries = marks.map((mark) =>
    [
      mark.ranges.map((range) => range.join('-')).join('.'),
      ...Object.entries(TEXTS).flatMap(([letter, name]) => (mark[name] ? letter + escape(mark[name]) : [])),
      ...(mark.host ? [`h${mark.host.join('-')}`] : []),
      ...(mark.apart ? ['a'] : []),
      `w${check(wordsOf(mark, text))}`,
    ].join('*'),
  );
  const content = [VERSION, ...entries].join();
  return marks.length > 0 ? `${content},${check(content)}` : undefined;
}

function readRange(written: string): Range {
  const [, start, end] = /^(\d{1,7})-(\d{1,7})$/.exec(written) ?? [];
  if (!(Number(start) < Number(end))) throw new URIError();
  return [Number(start), Number(end)];
}

/** A mark is left out where the text has other words in its place. */
export function readMarks(written: string | undefined, text: string): Marks {
  if (!written) return { marks: [] };
  const [version, ...entries] = written.split(',');
  if (/^\d+$/.test(version) && Number(version) > VERSION) return { marks: [], trouble: 'newer' };
  const sound = entries.pop() === check([VERSION, ...entries].join()) && version === String(VERSION);
  try {
    if (!sound || entries.length > MAX_MARKS) throw new URIError();
    const marks = entries.flatMap((entry) => {
      const [ranges, ...rest] = entry.split('*');
      const fields = new Map(rest.map((field) => [field[0], decodeURIComponent(field.slice(1))]));
      const texts = Object.entries(TEXTS).filter(([letter]) => fields.has(letter));
      const mark: Mark = {
        ranges: ranges.split('.').map(readRange),
        ...Object.fromEntries(texts.map(([letter, name]) => [name, fields.get(letter)])),
        ...(fields.has('h') && { host: readRange(fields.get('h')!) }),
        ...(fields.has('a') && { apart: true }),
      };
      return fields.get('w') === check(wordsOf(mark, text)) ? mark : [];
    });
    return { marks };
  } catch (error) {
    if (error instanceof URIError) return { marks: [], trouble: 'damaged' };
    throw error;
  }
}

/** The signature of the tree that was chosen for a sentence. */
export function treeFor(trees: readonly Mark[], { start, end }: Stretch): string | undefined {
  return trees.find(({ ranges: [range] }) => range[0] === start && range[1] === end)?.tree;
}

export function liesIn(mark: Mark, { start, end }: Stretch): boolean {
  return allRanges(mark).every((range) => start <= range[0] && range[1] <= end);
}

/** The mark with each range in its new place, if each has one. */
export function moved(mark: Mark, place: (range: Range) => Range | undefined): Mark | undefined {
  const [ranges, host] = [mark.ranges.map(place), mark.host && place(mark.host)];
  if (!ranges.every((range) => !!range) || (mark.host && !host)) return undefined;
  return { ...mark, ranges, ...(host && { host }) };
}

/** What was said about one sentence of a text, with offsets into that sentence. */
export function saidOf({ pins, trees }: Said, sentence: Stretch): Said {
  const own = (marks: readonly Mark[]): Mark[] =>
    marks
      .filter((mark) => liesIn(mark, sentence))
      .map((mark) => moved(mark, ([start, end]) => [start - sentence.start, end - sentence.start])!);
  return { pins: own(pins), trees: own(trees) };
}

/** Where some whole words stand in a stretch of a text, if they do just once. Capitals do not count. */
export function onlyPlace(words: string, text: string, [from, to]: Range = [0, text.length]): Range | undefined {
  const pattern = new RegExp(words.replace(/[.*+?^${}()|[\]\\]/g, '\\$&'), 'giu');
  const places = [...text.slice(from, to).matchAll(pattern)]
    .map(({ index }): Range => [from + index, from + index + words.length])
    .filter(([start, end]) => !hasAlphanumeric(text.charAt(start - 1)) && !hasAlphanumeric(text.charAt(end)));
  return places.length === 1 ? places[0] : undefined;
}

/** The marks after a change of their text. A pin stays while its first and last words do; a tree needs all of its own. */
export function carried(marks: readonly Mark[], before: string, after: string): Mark[] {
  if (marks.length === 0) return [];
  const most = Math.min(before.length, after.length);
  const growth = after.length - before.length;
  let [same, sameAtEnd] = [0, 0];
  while (same < most && before[same] === after[same]) same++;
  while (sameAtEnd < most && before.at(-1 - sameAtEnd) === after.at(-1 - sameAtEnd)) sameAtEnd++;
  const rest = before.length - sameAtEnd;

  // Changes in several places at once look like one that replaced all between them. Another text has other words.
  const wordsIn = (text: string): string[] => text.match(/[\p{L}\p{N}]+/gu) ?? [];
  const [old, fresh] = [wordsIn(before), new Set(wordsIn(after))];
  const revised = old.filter((word) => fresh.has(word)).length > (2 / 3) * old.length;
  // Where a whole sentence is replaced, the next may happen to begin or end like it.
  const replaced = !revised && Math.min(rest, rest + growth) - same > most / 2;

  return marks.flatMap((mark) => {
    const place = ([start, end]: Range): Range | undefined => {
      if (end <= same) return [start, end];
      if (start >= rest) return [start + growth, end + growth];
      const inner = start < same && rest < end && start < end + growth;
      if (inner && !mark.tree) return [start, end + growth];
      const words = before.slice(start, end);
      const found = !revised
        ? undefined
        : onlyPlace(words, after, [Math.min(start, same), Math.max(end, rest) + growth]);
      return mark.tree ? (found && after.slice(...found) === words ? found : undefined) : found;
    };
    return (replaced ? undefined : moved(mark, place)) ?? [];
  });
}
