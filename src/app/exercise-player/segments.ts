import { isWord, stretchesOf } from '../../exercises/words.ts';

/** A word with the punctuation that clings to it. */
export interface Cell {
  readonly token: number;
  before: string;
  readonly text: string;
  after: string;
}

/** Neighbouring words of one group, or a word of none. */
export interface Segment {
  readonly cells: readonly Cell[];
  /** An index into the groups, or -1. */
  readonly group: number;
}

export function segmentsOf(words: readonly string[], groups: readonly (readonly number[])[]): Segment[] {
  const cells: Cell[] = [];
  let waiting = '';
  words.forEach((word, token) => {
    const opens = cells.length === 0 || waiting !== '' || (words[token - 1].endsWith(' ') && !word.endsWith(' '));
    if (isWord(word)) {
      cells.push({ token, before: waiting, text: word.trim(), after: '' });
      waiting = '';
    } else if (opens && words.slice(token).some(isWord)) waiting += word.trim();
    else if (cells.length > 0)
      cells[cells.length - 1].after += (words[token - 1].endsWith(' ') ? '\u00a0' : '') + word.trim();
  });
  const stretches = groups.flatMap((tokens, group) => stretchesOf(words, tokens).map((own) => ({ own, group })));
  const segments: { cells: Cell[]; group: number; stretch: unknown }[] = [];
  for (const cell of cells) {
    const stretch = stretches.find(({ own }) => own.includes(cell.token));
    if (stretch && segments.at(-1)?.stretch === stretch) segments[segments.length - 1].cells.push(cell);
    else segments.push({ cells: [cell], group: stretch?.group ?? -1, stretch });
  }
  return segments;
}
