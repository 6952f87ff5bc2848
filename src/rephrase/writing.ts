import { isQuoteOrBracket } from '../school/phrase.ts';
import { hasAlphanumeric } from '../strings/letters.ts';
import type { Analysis, Parse } from '../trees/analysis.ts';
import { COMMA } from './word-order.ts';
import { type Piece, sourceOf } from './predicates.ts';

/** A written word or mark. `token` is missing for a new one, and for a part that has left its token. */
interface Written {
  readonly text: string;
  readonly token?: number;
  readonly marked: boolean;
}

/** A stretch of a text. */
export interface Segment {
  readonly text: string;
  readonly marked: boolean;
}

interface Style {
  /** Whether the text begins with a capital. */
  readonly capital: boolean;
  /** The words that lose theirs. */
  readonly lowered: readonly number[];
  readonly marked: readonly Piece[];
}

const isStop = (text: string): boolean => /^[,.;:!?…]+$/.test(text);

/** The words that are no marks. The label of an item in a list is one, though it has letters. */
export function isSpoken({ words, dependencies }: Analysis, word: number): boolean {
  return dependencies[word].relation !== 'punct' && hasAlphanumeric(words[word].form);
}

function withInitial(text: string, change: (letter: string) => string): string {
  return text.replace(/^\p{L}/u, change);
}

/** Words that are still together stand as they were typed: "im" for "in" and "dem". */
function joinTokens(pieces: readonly Piece[], { tokens }: Parse, { words }: Analysis, style: Style): Written[] {
  const written: Written[] = [];
  for (let at = 0; at < pieces.length; at++) {
    const piece = pieces[at];
    const marked = typeof piece !== 'string' && style.marked.includes(piece);
    // It keeps its capital after the quotation mark that it came with.
    const isLowered = style.lowered.some((word) => word === sourceOf(piece) && pieces[at - 1] !== word - 1);
    const cased = (text: string): string => (isLowered ? withInitial(text, (letter) => letter.toLowerCase()) : text);
    if (typeof piece !== 'number') {
      written.push({ text: typeof piece === 'string' ? piece : cased(piece.text), marked });
      continue;
    }
    const { token, form } = words[piece];
    const parts = words.flatMap((word, index) => (word.token === token ? index : []));
    const whole = parts.every((part, i) => pieces[at + i] === part);
    if (whole) at += parts.length - 1;
    written.push({ text: cased(whole ? tokens[token].text : form), marked, ...(whole && { token }) });
  }
  return written;
}

/** A comma that came along with its phrase may have ended up at an edge, or before another mark. */
function withoutSpareCommas(written: readonly Written[]): Written[] {
  return written.filter(({ text }, at) => {
    if (text !== COMMA) return true;
    const next = written.at(at + 1)?.text;
    return at > 0 && next !== undefined && !isStop(next);
  });
}

/** A quotation that has left the end of the sentence leaves its full stop there: „Ich komme“, sagte sie. */
function withStopLast(written: readonly Written[], { tokens }: Parse): readonly Written[] {
  const [stop, closing] = [tokens.length - 2, tokens.length - 1];
  const quoted = stop >= 0 && isStop(tokens[stop].text) && isQuoteOrBracket(tokens[closing].text);
  if (!quoted || !written.some(({ token }) => token === closing) || !hasAlphanumeric(written.at(-1)!.text))
    return written;
  return [...written.filter(({ token, text }) => token !== stop || text !== '.'), { text: '.', marked: false }];
}

/** The text of a rephrased sentence, with the spacing of its source. */
export function write(pieces: readonly Piece[], parse: Parse, analysis: Analysis, style: Style): Segment[] {
  const { tokens } = parse;
  const written = withStopLast(withoutSpareCommas(joinTokens(pieces, parse, analysis, style)), parse);
  const spaced = (before: Written, { text, token }: Written): boolean => {
    if (token !== undefined && before.token === token - 1) return tokens[token - 1].spaceAfter;
    const closes = !hasAlphanumeric(text) && (token === undefined || tokens[token - 1]?.spaceAfter === false);
    const opens = !hasAlphanumeric(before.text) && before.token !== undefined && !tokens[before.token].spaceAfter;
    const opened = opens && hasAlphanumeric(tokens[before.token + 1]?.text ?? '') && !isStop(before.text);
    return !closes && !opened;
  };
  const spoken = ({ text, token }: Written): boolean =>
    token === undefined
      ? hasAlphanumeric(text)
      : analysis.words.some((word, at) => word.token === token && isSpoken(analysis, at));
  const first = style.capital ? written.findIndex(spoken) : -1;
  const segments: Segment[] = [];
  const add = (text: string, marked: boolean): void => {
    const before = segments.at(-1)?.marked === marked ? segments.pop()!.text : '';
    segments.push({ text: before + text, marked });
  };
  written.forEach((word, at) => {
    if (at > 0 && spaced(written[at - 1], word)) add(' ', word.marked && written[at - 1].marked);
    add(at === first ? withInitial(word.text, (letter) => letter.toUpperCase()) : word.text, word.marked);
  });
  return segments;
}

export function textOf(segments: readonly Segment[]): string {
  return segments.map(({ text }) => text).join('');
}
