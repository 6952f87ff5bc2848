import type { Correction } from '../correction/finding.ts';

/** The tokens `from` up to but not including `to` become `tokens`. */
export interface Edit {
  readonly from: number;
  readonly to: number;
  readonly tokens: readonly string[];
  /** The corpus's name for the error. */
  readonly type: string;
}

/** A sentence by a learner, with the edits that correct it. */
export interface EditedSentence {
  readonly tokens: readonly string[];
  readonly edits: readonly Edit[];
}

/** Reads the M2 format: a line `S tokens`, and a line `A from to|||type|||tokens|||…` for each edit. */
export function readM2(text: string): EditedSentence[] {
  return text.split(/\r?\n\r?\n/).flatMap((block) => {
    const [sentence, ...lines] = block.trim().split(/\r?\n/);
    if (!sentence.startsWith('S ')) return [];
    const edits = lines.flatMap((line) => {
      const [span, type, correction] = line.slice(2).split('|||');
      const [from, to] = span.split(' ').map(Number);
      return from < 0
        ? []
        : { from, to, type, tokens: correction === '-NONE-' ? [] : (correction.match(/\S+/g) ?? []) };
    });
    return { tokens: sentence.slice(2).split(' '), edits };
  });
}

/**
 * Reads a token a line with its error type and its correction. A missing word stands on the token after it, and the
 * tokens of one edit repeat its correction.
 */
export function readTokenTable(text: string): EditedSentence[] {
  return text.split(/\r?\n\t*\r?\n/).flatMap((block) => {
    const rows = block.split(/\r?\n/).flatMap((line) => (line.trim() ? [line.split('\t')] : []));
    const edits: Edit[] = [];
    rows.forEach(([, type, correction = ''], at) => {
      if (type === '-') return;
      const [tokens, last] = [correction.match(/\S+/g) ?? [], edits.at(-1)];
      if (type.startsWith('M:')) edits.push({ from: at, to: at, tokens, type });
      else if (last?.to === at && last.type === type && last.tokens.join() === tokens.join()) {
        edits[edits.length - 1] = { ...last, to: at + 1 };
      } else edits.push({ from: at, to: at + 1, tokens, type });
    });
    return rows.length > 0 ? { tokens: rows.map(([token]) => token), edits } : [];
  });
}

export function edited({ tokens, edits }: EditedSentence): string[] {
  const result = [...tokens];
  for (const { from, to, tokens: now } of edits.toReversed()) result.splice(from, to - from, ...now);
  return result;
}

/** Tokens as they would be typed. */
export function typed(tokens: readonly string[]): string {
  let quotes = 0;
  let glued = true;
  return tokens
    .map((token) => {
      const straight = token === '"' && ++quotes;
      const text = glued || /^[,.;:!?)“]+$/.test(token) || (straight && quotes % 2 === 0) ? token : ` ${token}`;
      glued = /^[(„]$/.test(token) || (!!straight && quotes % 2 === 1);
      return text;
    })
    .join('');
}

/** A corrected text in tokens like those of its source: marks come off a word unless the source has them on it. */
export function tokensLike(source: readonly string[], { text }: Pick<Correction, 'text'>): string[] {
  const known = new Set(source);
  const split = (word: string): string[] => {
    if (known.has(word) || word.length < 2) return [word];
    const [, opening, rest] = /^([("„])(.+)$/.exec(word) ?? [];
    if (opening) return [opening, ...split(rest)];
    const mark =
      [...known].find((token) => /^[,.;:!?]{2,}$/.test(token) && word.endsWith(token)) ??
      /[,.;:!?)“"]$/.exec(word)?.[0];
    return mark ? [...split(word.slice(0, -mark.length)), mark] : [word];
  };
  return (text.match(/\S+/g) ?? []).flatMap(split);
}

/** How many tokens have to be removed and added to get from one list to the other. */
export function distance(one: readonly string[], other: readonly string[]): number {
  const shorter = Math.min(one.length, other.length);
  let [start, end] = [0, 0];
  while (start < shorter && one[start] === other[start]) start++;
  while (end < shorter - start && one[one.length - 1 - end] === other[other.length - 1 - end]) end++;
  const [first, second] = [one, other].map((tokens) => tokens.slice(start, tokens.length - end));
  let row = Array.from({ length: second.length + 1 }, (_, j) => j);
  first.forEach((token, i) => {
    const next = [i + 1];
    second.forEach((own, j) => next.push(token === own ? row[j] : Math.min(row[j + 1], next[j]) + 1));
    row = next;
  });
  return row[second.length];
}

const [STEP, MATCH] = [1e6, 1e3];

/**
 * The edits of a correction, and those of them that the corpus has. As in the M2 measure (Dahlmeier & Ng 2012), the
 * changes are grouped so that most match. A run of other changes is one wrong edit.
 */
export function matchEdits(
  { tokens, edits }: EditedSentence,
  result: readonly string[],
): { matched: Edit[]; wrong: number } {
  interface Path {
    readonly cost: number;
    readonly matched: Edit[];
    readonly wrong: number;
  }
  const best = new Map<number, Path>([[0, { cost: 0, matched: [], wrong: 0 }]]);
  const key = (i: number, j: number, running: boolean): number => (i * (result.length + 1) + j) * 2 + Number(running);
  const offer = (at: number, path: Path): void =>
    void (path.cost < (best.get(at)?.cost ?? Infinity) && best.set(at, path));
  for (let i = 0; i <= tokens.length; i++) {
    for (let j = 0; j <= result.length; j++) {
      for (const running of [false, true]) {
        const path = best.get(key(i, j, running));
        if (!path) continue;
        if (i < tokens.length && tokens[i] === result[j]) offer(key(i + 1, j + 1, false), path);
        const changed = { ...path, cost: path.cost + STEP + Number(!running), wrong: path.wrong + Number(!running) };
        if (i < tokens.length) offer(key(i + 1, j, true), changed);
        if (j < result.length) offer(key(i, j + 1, true), changed);
        for (const edit of edits) {
          if (edit.from !== i || path.matched.includes(edit) || edit.tokens.some((token, k) => token !== result[j + k]))
            continue;
          const cost = path.cost + STEP * distance(tokens.slice(i, edit.to), edit.tokens) - MATCH;
          offer(key(edit.to, j + edit.tokens.length, false), {
            cost,
            matched: [...path.matched, edit],
            wrong: path.wrong,
          });
        }
      }
    }
  }
  const ends = [false, true].flatMap((running) => best.get(key(tokens.length, result.length, running)) ?? []);
  return ends.sort((a, b) => a.cost - b.cost)[0];
}
