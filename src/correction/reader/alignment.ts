import { distance } from 'fastest-levenshtein';
import { hasAlphanumeric } from '../../strings/letters.ts';

/** One difference between two wordings. With no `old` a token is added before `at`, and with no `text` one is dropped. */
export interface Difference {
  readonly at: number;
  readonly old: string;
  readonly text: string;
  /** Its place in the second wording. */
  readonly meantAt: number;
  /** Whether the same word is dropped in one place and added in another. */
  moved: boolean;
}

/** What it costs to put one token for another. To drop or add one costs 10, and a verb 9, so that it is what moves. */
const [RECASED, NEAR, FAR, UNLIKE] = [3, 9, 17, 30];
const SHORT = 3;

function sharedStart(one: string, other: string): number {
  let at = 0;
  while (at < one.length && one[at] === other[at]) at++;
  return at;
}

const isNear = (one: string, other: string): boolean =>
  Math.abs(one.length - other.length) <= SHORT && distance(one, other) <= 1 + (other.length >> 2);

function costOf(old: string, text: string): number {
  if (old === text) return 0;
  if (hasAlphanumeric(old) !== hasAlphanumeric(text)) return UNLIKE;
  const [one, other] = [old.toLowerCase(), text.toLowerCase()];
  if (one === other) return RECASED;
  return sharedStart(one, other) >= SHORT || (one[0] === other[0] && isNear(one, other)) ? NEAR : FAR;
}

/** The fewest differences that lead from what is written to what is meant. */
export function differences(
  written: readonly string[],
  meant: readonly string[],
  isVerb: (form: string) => boolean,
): Difference[] {
  const shorter = Math.min(written.length, meant.length);
  let [start, end] = [0, 0];
  while (start < shorter && written[start] === meant[start]) start++;
  while (end < shorter - start && written[written.length - 1 - end] === meant[meant.length - 1 - end]) end++;
  const [olds, news] = [written, meant].map((forms) => forms.slice(start, forms.length - end));
  const [drops, adds] = [olds, news].map((forms) => forms.map((form) => (isVerb(form) ? 9 : 10)));
  const width = news.length + 1;
  const reach = Math.abs(olds.length - news.length) + SHORT;
  const swap = (i: number, j: number): number => (Math.abs(i - j) > reach ? UNLIKE : costOf(olds[i], news[j]));
  /** The least cost of the rest, from each pair of places. */
  const rest = new Int32Array((olds.length + 1) * width);
  for (let i = olds.length; i >= 0; i--) {
    for (let j = news.length; j >= 0; j--) {
      const at = i * width + j;
      let least = i < olds.length ? rest[at + width] + drops[i] : j < news.length ? Infinity : 0;
      if (j < news.length) least = Math.min(least, rest[at + 1] + adds[j]);
      if (i < olds.length && j < news.length && rest[at + width + 1] < least)
        least = Math.min(least, rest[at + width + 1] + swap(i, j));
      rest[at] = least;
    }
  }
  const found: Difference[] = [];
  for (let i = 0, j = 0; i < olds.length || j < news.length;) {
    const [at, place] = [i * width + j, { at: start + i, meantAt: start + j, moved: false }];
    const both = i < olds.length && j < news.length && rest[at] === rest[at + width + 1] + swap(i, j);
    const dropped = !both && i < olds.length && rest[at] === rest[at + width] + drops[i];
    const [old, text] = [both || dropped ? olds[i++] : '', dropped ? '' : news[j++]];
    if (old !== text) found.push({ old, text, ...place });
  }
  for (const gone of found.filter(({ old, text }) => !text && hasAlphanumeric(old))) {
    const come = found.find(({ old, text, moved }) => !old && !moved && costOf(gone.old, text) <= NEAR);
    if (come) gone.moved = come.moved = true;
  }
  return found;
}

/** The labels that describe a difference, the most telling first. The last of them is one that every reader has. */
export function labelsOf({ old, text, moved }: Omit<Difference, 'at' | 'meantAt'>): string[] {
  const [one, other] = [old.toLowerCase(), text.toLowerCase()];
  if (moved) return ['moved'];
  if (!text) return ['dropped'];
  if (!old) return [`=${other}`, 'other'];
  if (one === other) return ['recased'];
  const stem = sharedStart(one, other);
  const declined = stem >= SHORT && Math.max(one.length, other.length) - stem <= SHORT;
  return [declined ? `-${other.slice(stem)}` : `=${other}`, isNear(one, other) ? 'respelt' : 'other'];
}

/** A label is a word after `=`, an ending after `-`, or one of the plain ones. */
export function readLabel(label: string): { kind: string; word: string } {
  return label[0] === '='
    ? { kind: 'word', word: label.slice(1) }
    : { kind: label[0] === '-' ? 'ending' : label, word: '' };
}

export const PLAIN_LABELS = ['moved', 'dropped', 'recased', 'respelt', 'other'];
