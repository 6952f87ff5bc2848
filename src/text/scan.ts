import { ahead } from '../source/ahead.ts';
import type { GrammarSource } from '../source/source.ts';
import type { Conventions } from './conventions.ts';
import { forLatin } from '../strings/latin.ts';
import { beginsWithCapital } from '../strings/letters.ts';
import { formOf } from './normalise.ts';

/** What lies between a piece and the one before it. Each is wider than the last. */
export const Gap = { None: 0, Space: 1, Line: 2, Paragraph: 3 } as const;

/** A token in the making, with offsets into the clean text. */
export interface Piece {
  /** An aside is a smiley or the mark of a footnote. A label opens an item of a list: 2), (b). */
  kind: 'word' | 'address' | 'aside' | 'label' | 'mark' | 'abbreviation' | 'ordinal';
  form: string;
  readonly from: number;
  to: number;
  readonly gap: number;
}

export const isCapitalised = (piece: Piece | undefined): boolean => beginsWithCapital(piece?.form ?? '');

const ALNUM = String.raw`[\p{L}\p{N}\p{M}]`;
const APOSTROPHE = "['’‘`´ʼ′]";
const END = `(?!${ALNUM})`;

// Patterns with classes of Unicode are made by functions, since even one that is never used takes V8 long to read.

/** An address may be as long as a sentence, so none is cut in two. */
const addresses = (): RegExp[] => [
  // In Markdown it ends where its link's target begins: [www.example.org](…)
  /(?:[a-z]{3,6}:\/\/|www\.)(?:(?!\]\()[^\s\p{Cc}<>"„“”«»]){0,20000}[\p{L}\p{N}/=_#]/u,
  /[\w.+-]{1,64}@[\p{L}\d-]{1,63}(?:\.[a-z\d-]{2,63}){1,5}/u,
  /(?:[\p{L}\d-]{2,63}\.){1,5}(?:[a-z]{2}|com|org|net|edu|gov|info|pdf|txt|html)(?![\p{L}\d]|\.\p{L})(?:\/[\w./-]{0,20000}[\w/])?/u,
  /[@#]\p{L}[\p{L}\d_]{0,63}/u,
];
const emoticon = (): RegExp =>
  /(?<!\S)[:;]-?[()DP](?![\p{L}\d])|[:;]-[()]|(?:[\p{Extended_Pictographic}\p{Emoji_Modifier}\p{RI}]){1,20}/u;
/** The mark of a footnote, as text from Wikipedia has them. */
const NOTE = /(?<=\S)\[\d{1,3}\]/u;
const mark = (): RegExp => /\.{2,}|…+|-{2,}|[–—―‒]+|``|''(?!')|´´|‘‘|’’|,,(?=\p{L})|§§|[^]/u;

const escape = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
const longestFirst = (entries: Iterable<string>): string[] => [...entries].sort((a, b) => b.length - a.length);
const anyOf = (patterns: readonly string[]): string => `(?:${patterns.join('|') || '(?!)'})`;

function wordPattern({ innerMarks }: Conventions): string {
  const endings = longestFirst(innerMarks).map((ending) => escape(ending) + (ending.startsWith('(') ? '\\)' : ''));
  // A long ending may go on as a compound: Lehrer:innenzimmer.
  const long = endings.filter((ending) => /\p{L}{4}/u.test(ending));
  const inner = anyOf([anyOf(long), anyOf(endings) + END]);
  const joint = anyOf([
    String.raw`(?<=\d)[.,:](?=\d)`,
    // 10-12 is a range, 10-jährig a word.
    String.raw`(?<!\d)-(?=${ALNUM})|-(?=\p{L}|\d{1,9}-\p{L})`,
    `${APOSTROPHE}(?=${ALNUM})`,
    String.raw`(?<=\p{L})[*_](?=\p{L})|(?<=\p{Lu})&(?=\p{Lu})|(?<=\d)%(?=-?\p{Ll})|(?<=\d)\.(?=-\p{Lu})`,
    String.raw`(?<=\p{L})${inner}`,
  ]);
  const grouped = String.raw`[1-9]\d{0,2}(?:[ \u00A0\u2009\u202F]\d{3}){1,5}(?:,\d{1,9})?${END}`;
  const leading = String.raw`(?:(?<![^\s(/])-(?=\p{Ll}|\d))?`;
  const trailing = String.raw`(?:(?<=\p{L})-(?![^\s,/)])|(?<=\d),[-\u2013]{1,2})?`;
  return `${grouped}|${leading}${ALNUM}(?:${ALNUM}|${joint}){0,5000}${trailing}`;
}

function listedPattern({ abbreviations, closing, words }: Conventions): string {
  const parted = longestFirst([...abbreviations, ...closing]).filter((entry) => /\../.test(entry));
  const spaced = parted.map((entry) => escape(entry).replace(/\\\.(?!$)/g, '\\.\\s?'));
  // The last full stop is often forgotten: z.B
  const clipped = parted.map((entry) => escape(entry.slice(0, -1)));
  const whole = longestFirst(words).map((entry) => escape(entry).replaceAll("'", APOSTROPHE));
  return `(${anyOf([...spaced, anyOf([...clipped, String.raw`(?:\p{L}\.){2,9}`]) + END])})|${anyOf(whole)}${END}`;
}

function gapOf(space: string): number {
  if (space.length < 2 && space <= ' ' && !/[\n\v\f\r]/.test(space)) return space ? Gap.Space : Gap.None;
  const lines = space.match(/\r\n?|[\n\v\f\x85\u2028]/g)?.length ?? 0;
  return lines > 1 || space.includes('\u2029') ? Gap.Paragraph : lines ? Gap.Line : Gap.Space;
}

type Shapes = readonly (readonly [Piece['kind'], RegExp])[];

/** Text that is within the Latin alphabet and its usual marks, which are in no class that the shapes name. */
const LATIN_TEXT = /^[\s!-ž‐-‧€]*$/;

/** Cuts clean text into pieces by their shape alone. A full stop after a word is still a piece of its own. */
export class Scanner {
  private readonly space = /[\s\p{Cc}]*/uy;
  private readonly plain = /[A-Za-zÀ-ÖØ-öø-ž]+(?=[,.]?(?:\s|$))(?!\.\s\S{1,4}\.)|[,.](?=\s|$)/y;
  private latin: Shapes | undefined;
  private general: Shapes | undefined;

  constructor(
    private readonly conventions: Conventions,
    private readonly files: GrammarSource['files'],
  ) {}

  scan(text: string): Piece[] {
    const shapes = LATIN_TEXT.test(text)
      ? (this.latin ??= ahead(this.files, 'shapes', () => this.shapes(forLatin)))
      : (this.general ??= this.shapes(String));
    const pieces: Piece[] = [];
    for (let at = 0; ;) {
      this.space.lastIndex = at;
      const space = this.space.exec(text)?.[0] ?? '';
      at += space.length;
      if (at === text.length) return pieces;
      const piece = this.pieceAt(text, at, gapOf(space), shapes);
      pieces.push(piece);
      at = piece.to;
    }
  }

  private shapes(adapt: (source: string) => string): Shapes {
    const address = `(?=\\S{0,70}[.@#:]\\S)${anyOf(addresses().map(({ source }) => source))}`;
    return [
      ['abbreviation', new RegExp(adapt(listedPattern(this.conventions)), 'iuy')],
      ['address', new RegExp(adapt(address), 'uy')],
      ['word', new RegExp(adapt(wordPattern(this.conventions)), 'uy')],
      ['aside', new RegExp(adapt(anyOf([emoticon().source, NOTE.source])), 'uy')],
      ['mark', new RegExp(adapt(mark().source), 'uy')],
    ];
  }

  private pieceAt(text: string, from: number, gap: number, shapes: Shapes): Piece {
    this.plain.lastIndex = from;
    if (this.plain.test(text)) {
      const form = text.slice(from, this.plain.lastIndex);
      return { kind: form < 'A' ? 'mark' : 'word', form, from, to: from + form.length, gap };
    }
    for (const [shape, pattern] of shapes) {
      pattern.lastIndex = from;
      const match = pattern.exec(text);
      if (!match) continue;
      const kind = shape === 'abbreviation' && !match[1] ? 'word' : shape;
      const form = formOf(match[0]);
      return {
        kind,
        form: kind === 'abbreviation' ? form.replace(/\.?$/, '.') : form,
        from,
        to: pattern.lastIndex,
        gap,
      };
    }
    throw new Error('The last shape matches any character.');
  }
}
