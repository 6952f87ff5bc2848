import { beginsWithSmall } from '../strings/letters.ts';
import type { Conventions } from './conventions.ts';
import { Gap, isCapitalised, type Piece } from './scan.ts';
import { sidesOf, type Stops } from './stops.ts';

export const isSmall = (piece: Piece | undefined): boolean => beginsWithSmall(piece?.form ?? '');
export const isNumber = (piece: Piece | undefined): boolean => /^\d/.test(piece?.form ?? '');

export function isIn(list: ReadonlySet<string>, piece: Piece | undefined): boolean {
  return piece !== undefined && list.has(piece.form.toLowerCase());
}

export function isStarter(piece: Piece | undefined, { starters, weakStarters }: Conventions): boolean {
  return isIn(starters, piece) || isIn(weakStarters, piece);
}

interface Context {
  /** The pieces of the paragraph before the word. */
  readonly before: readonly Piece[];
  /** The piece after the full stop, within the paragraph. */
  readonly next: Piece | undefined;
  readonly afterNext: Piece | undefined;
  /** Whether the sentence has had a capital letter. Without one, a small letter may begin the next. */
  readonly cased: boolean;
}

function isOrdinal(word: Piece, { before, next, afterNext, cased }: Context, conventions: Conventions): boolean {
  const previous = word.gap === Gap.Paragraph ? undefined : before.at(-1);
  if (/^(0?[1-9]|[12]\d|3[01])\.(0?[1-9]|1[0-2])$/.test(word.form)) return true;
  if (/^(?=.)X{0,3}(IX|IV|V?I{0,3})$/.test(word.form)) {
    if (isCapitalised(previous)) return true;
  } else if (!/^(\d{1,3}|10{3,})$/.test(word.form)) return false;
  if (isIn(conventions.beforeOrdinals, previous) || isIn(conventions.afterOrdinals, next)) return true;
  if (!next) return false;
  // Freitag, 3. 5.
  if (/^\d\d?$/.test(next.form) && afterNext?.form === '.' && previous?.form === ',') return true;
  // The number of an item in a list.
  if (!previous || /^[.!?]$/.test(previous.form) || (word.gap === Gap.Line && previous.form === ':')) return true;
  if (/^[,/–-]$/.test(next.form) && (next.gap === Gap.None || next.form === '/')) return true;
  if (isStarter(next, conventions) && !(cased && isSmall(next))) return false;
  // der neue 1. Vorsitzende
  if (isSmall(previous) && isIn(conventions.beforeOrdinals, before.at(-2)) && !isStarter(previous, conventions))
    return true;
  // der 3. und 4. Platz, am 3. 5. 2020
  return (
    isSmall(next) || previous.kind === 'ordinal' || (before.at(-2)?.kind === 'ordinal' && !isCapitalised(previous))
  );
}

function isAbbreviation(word: Piece, { before, next, afterNext, cased }: Context, conventions: Conventions): boolean {
  const dotted = `${word.form.toLowerCase()}.`;
  if (conventions.closing.has(dotted) || conventions.written.has(`${word.form}.`)) return true;
  // In another spelling it may be a word: der sog. Sog. Only where capitals mean nothing is it still the abbreviation.
  const opens = word.gap === Gap.Paragraph || (before.at(-1)?.kind ?? 'mark') === 'mark';
  if (conventions.abbreviations.has(dotted) && next && (opens || !cased || !isCapitalised(next))) return true;
  for (const ending of conventions.endings) if (dotted.endsWith(ending)) return true;
  if (!next || !/^\p{L}+$/u.test(word.form)) return false;
  if (conventions.beforeNumbers.has(dotted) && isNumber(next)) return true;
  if (next.form === ',' || next.form === ';') return true;
  // An initial: J. S. Bach, but Er nimmt Vitamin C. Das hilft.
  if (word.form.length === 1) return next.kind !== 'mark' && !(isCapitalised(next) && isStarter(next, conventions));
  if (next.form.length === 1 && afterNext?.form === ')') return false;
  return cased && isSmall(next) && next.gap === Gap.Space && !isStarter(next, conventions);
}

/** How many pieces from `index` on make up a label such as 2) or (b), with a space and a word after it. */
function labelLength(pieces: readonly Piece[], index: number): number {
  const length = pieces[index].form === '(' ? 3 : 2;
  if (pieces[index + length - 1]?.form !== ')' || pieces[index + length]?.gap !== Gap.Space) return 0;
  const parts = pieces.slice(index, index + length);
  const tight = parts.slice(1).every(({ gap }) => gap === Gap.None);
  return tight && /^(?:\d{1,3}[a-z]?|[A-Za-z]|[ivx]{2,4})$/.test(parts[length - 2].form) ? length : 0;
}

/**
 * Gives ordinals and abbreviations their full stop, a label its brackets, and a word the apostrophe after it unless
 * that closes a quote.
 */
export function attach(pieces: readonly Piece[], conventions: Conventions, stops: Stops | undefined): Piece[] {
  const before: Piece[] = [];
  let cased = false;
  let quoted = false;
  let bracketed = false;
  /** The number of the last line that began with an ordinal. */
  let item = NaN;
  for (let index = 0; index < pieces.length; index++) {
    const piece = pieces[index];
    const opensLine = index === 0 || piece.gap >= Gap.Line;
    bracketed &&= piece.gap < Gap.Paragraph;
    const label = !bracketed && (opensLine || /^[.!?]$/.test(before.at(-1)!.form)) ? labelLength(pieces, index) : 0;
    if (label > 0) {
      const parts = pieces.slice(index, index + label);
      before.push({ ...piece, kind: 'label', form: parts.map(({ form }) => form).join(''), to: parts[label - 1].to });
      index += label - 1;
      continue;
    }
    if (piece.form === '(' || piece.form === ')') bracketed = piece.form === '(';
    const mark = piece.kind === 'word' && pieces[index + 1]?.gap === Gap.None ? pieces[index + 1] : undefined;
    if (piece.gap === Gap.Paragraph) cased = quoted = false;
    if (piece.kind === 'mark' && '.!?'.includes(piece.form)) cased = false;
    cased ||= isCapitalised(piece);
    if (piece.form === "'") quoted = pieces[index + 1]?.gap === Gap.None && pieces[index + 1].kind !== 'mark';
    let joins = mark?.form === "'" && !quoted;
    if (mark?.form === '.') {
      const next = pieces[index + 2]?.gap === Gap.Paragraph ? undefined : pieces[index + 2];
      const context = { before, next, afterNext: pieces[index + 3], cased };
      const nextItem = opensLine && Number(piece.form) === item + 1;
      if (nextItem || isOrdinal(piece, context, conventions)) piece.kind = 'ordinal';
      else if (isAbbreviation(piece, context, conventions)) piece.kind = 'abbreviation';
      else if (stops && next?.gap === Gap.Space && isCapitalised(next) && !isStarter(next, conventions)) {
        const sides = sidesOf(pieces, index, index + 2);
        if (/^\d{1,3}$/.test(piece.form) && stops.isOrdinal(sides)) piece.kind = 'ordinal';
        else if (/^\p{L}\p{Ll}+$/u.test(piece.form) && stops.isAbbreviation(sides)) piece.kind = 'abbreviation';
      }
      if (opensLine && piece.kind === 'ordinal') item = Number(piece.form);
      joins = piece.kind !== 'word';
    }
    if (mark && joins) {
      piece.form += mark.form;
      piece.to = mark.to;
      index++;
    }
    before.push(piece);
  }
  return before;
}
