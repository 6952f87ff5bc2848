import { hasAlphanumeric } from '../strings/letters.ts';
import type { Token } from '../text/token.ts';

/**
 * With `at` alone it replaces a token, or removes it where the text is empty. With `before` alone it inserts one, and
 * with both it moves one. A text with spaces is several tokens.
 */
export interface Change {
  readonly at?: number;
  readonly before?: number;
  readonly text: string;
}

export interface Piece {
  readonly text: string;
  readonly form: string;
  /** The white space before it. */
  readonly gap: string;
  /** Its index among the tokens as they were typed. A new one has none. */
  readonly origin?: number;
}

type Loose = { -readonly [Key in keyof Piece]: Piece[Key] };

const clings = (piece: Piece | undefined): boolean => !piece || (piece.gap === '' && !hasAlphanumeric(piece.text));

function insert(pieces: Loose[], index: number, piece: Loose): void {
  const next = pieces.at(index);
  piece.gap = hasAlphanumeric(piece.text) ? ' ' : '';
  if (next && (index === 0 || !clings(next))) {
    if (piece.gap && (index === 0 || !next.gap)) [piece.gap, next.gap] = [next.gap, ' '];
    next.gap ||= ' ';
  }
  pieces.splice(index, 0, piece);
}

function remove(pieces: Loose[], index: number): void {
  const [{ gap, text }] = pieces.splice(index, 1);
  const next = pieces.at(index);
  if (!next || clings(next)) return;
  next.gap = hasAlphanumeric(text) && (index === 0 || !gap) ? gap : next.gap || ' ';
}

/** A sentence on its way from what was typed to what is meant. */
export class Draft {
  private constructor(
    readonly pieces: readonly Piece[],
    private readonly tail: string,
  ) {}

  static of(text: string, tokens: readonly Token[]): Draft {
    const pieces = tokens.map(({ text: own, form, start }, origin) => ({
      text: own,
      form,
      gap: text.slice(tokens[origin - 1]?.end ?? 0, start),
      origin,
    }));
    return new Draft(pieces, text.slice(tokens.at(-1)?.end));
  }

  get text(): string {
    return this.pieces.map(({ gap, text }) => gap + text).join('') + this.tail;
  }

  get forms(): string[] {
    return this.pieces.map(({ form }) => form);
  }

  /** The text of the pieces `from` up to but not including `to`. */
  quote(from: number, to: number): string {
    return this.pieces
      .slice(from, to)
      .map(({ gap, text }, i) => (i > 0 ? gap + text : text))
      .join('');
  }

  /** All indices refer to this draft. */
  apply(changes: readonly Change[]): Draft {
    const old: readonly Loose[] = this.pieces.map((piece) => ({ ...piece }));
    const pieces = [...old];
    const piecesOf = (text: string, origin?: number): Loose[] =>
      text.split(' ').map((word, i) => ({ text: word, form: word, gap: ' ', origin: i === 0 ? origin : undefined }));
    for (const { at, before, text } of changes) {
      if (before === undefined) continue;
      for (const piece of piecesOf(text, at === undefined ? undefined : old[at].origin)) {
        insert(pieces, before < old.length ? pieces.indexOf(old[before]) : pieces.length, piece);
      }
    }
    for (const { at, before, text } of changes) {
      if (at === undefined) continue;
      const index = pieces.indexOf(old[at]);
      if (before !== undefined || text === '') remove(pieces, index);
      else {
        const [first, ...rest] = piecesOf(text, old[at].origin);
        pieces.splice(index, 1, { ...first, gap: old[at].gap }, ...rest);
      }
    }
    return new Draft(pieces, this.tail);
  }
}
