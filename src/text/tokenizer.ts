import { attach } from './attach.ts';
import { SentenceEnds } from './sentence-ends.ts';
import { type Conventions, readConventions } from './conventions.ts';
import { MAX_SENTENCE_CHARACTERS, MAX_WORD_LETTERS } from '../errors/limits.ts';
import { clean, type CleanText } from './normalise.ts';
import { detached } from '../strings/detached.ts';
import { Gap, type Piece, Scanner } from './scan.ts';
import { Stops, type Vocabulary } from './stops.ts';
import { InputError } from '../errors/errors.ts';
import { ahead } from '../source/ahead.ts';
import type { GrammarSource } from '../source/source.ts';
import type { Token } from './token.ts';

const PLAIN = /^[!-~À-ÿ]+$/;

export interface Sentence {
  /** Exactly `text.slice(start, end)` of the running text. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** Splits text into sentences and tokens, by the conventions in a grammar's text/tokens.txt. */
export class Tokenizer {
  private readonly conventions: Conventions;
  private readonly scanner: Scanner;
  private readonly stops: Stops | undefined;

  constructor({ files }: Pick<GrammarSource, 'files'>, vocabulary?: Vocabulary) {
    this.stops = Stops.read(files, vocabulary);
    this.conventions = ahead(files, 'conventions', () => readConventions(files));
    this.scanner = new Scanner(this.conventions, files);
  }

  /** Takes all of the text for one sentence. Throws an InputError past a limit. */
  tokenize(sentence: string): Token[] {
    if (sentence.length > MAX_SENTENCE_CHARACTERS) {
      throw new InputError(`The sentence has more than ${MAX_SENTENCE_CHARACTERS} characters. Split it.`);
    }
    const [pieces, cleaned] = this.pieces(sentence);
    return pieces.map(({ kind, form, from, to }, index) => {
      if (form.length > MAX_WORD_LETTERS && kind !== 'address') {
        throw new InputError(`The word "${form.slice(0, 20)}…" has more than ${MAX_WORD_LETTERS} letters.`);
      }
      const start = cleaned.start(from);
      const end = cleaned.end(to);
      const text = detached(sentence.slice(start, end));
      const spaceAfter = pieces[index + 1]?.gap !== Gap.None;
      return { text, form: form === text ? text : detached(form), start, end, spaceAfter };
    });
  }

  sentences(text: string): Sentence[] {
    const [pieces, cleaned] = this.pieces(text);
    const boundaries = new SentenceEnds(pieces, cleaned.text, this.conventions, this.stops);
    const sentences: Sentence[] = [];
    for (let first = 0, after; first < pieces.length; first = after) {
      after = boundaries.endOf(first);
      const [start, end] = [cleaned.start(pieces[first].from), cleaned.end(pieces[after - 1].to)];
      sentences.push({ text: text.slice(start, end), start, end });
    }
    return sentences;
  }

  /** Whether the last sentence of a text is over, whatever may follow. */
  isFinished(text: string): boolean {
    const tail = text.slice(-MAX_WORD_LETTERS);
    if (/\n[ \t]*\n\s*$/.test(tail)) return true;
    const [, word, stop] = /(?:^|\s)(\p{L}{2,})([.!?])[ \t]*\n$/u.exec(tail) ?? [];
    if (!word || this.conventions.beforeNumbers.has(word.toLowerCase() + stop)) return false;
    return this.pieces(tail)[0].at(-1)?.form === stop;
  }

  /** A token as typed, with its own quotes and dashes, but composed and without ligatures or invisible characters. */
  spelling({ text }: Token): string {
    if (PLAIN.test(text)) return text;
    return clean(text, this.conventions.afterHyphen).text.replace(/\s+/g, ' ').normalize('NFC');
  }

  private pieces(text: string): [Piece[], CleanText] {
    const cleaned = clean(text, this.conventions.afterHyphen);
    return [attach(this.scanner.scan(cleaned.text), this.conventions, this.stops), cleaned];
  }
}
