import { MAX_SENTENCE_CHARACTERS } from '../errors/limits.ts';
import type { Tokenizer } from './tokenizer.ts';

/** A sentence of a stream, and the line on which it begins. One past the limit is cut, and still past the limit. */
export interface Passage {
  readonly text: string;
  readonly line: number;
}

/** Takes a text in pieces of any size, and hands on each sentence as soon as it is certain. */
export interface Splitter {
  push(piece: string, last?: boolean): Passage[];
}

/** How far beyond a boundary its decision may look. */
const LOOKAHEAD = 400;

const cut = (text: string): string => text.slice(0, MAX_SENTENCE_CHARACTERS + 1);

/** One sentence a line. Blank lines are passed over. */
export class LineSplitter implements Splitter {
  private held = '';
  private line = 1;

  push(piece: string, last = false): Passage[] {
    const lines = (this.held + piece).split('\n').map(cut);
    this.held = last ? '' : (lines.pop() ?? '');
    return lines
      .map((text) => ({ text, line: this.line++ }))
      .filter(({ text }) => /[!-~]/.test(text) || /[^\s\p{Cc}\p{Default_Ignorable_Code_Point}]/u.test(text));
  }
}

/** Running text. */
export class SentenceSplitter implements Splitter {
  private held = '';
  private line = 1;
  /** Whether `held` begins within a sentence that was too long and has been handed on. */
  private overflowing = false;

  constructor(private readonly tokenizer: Tokenizer) {}

  push(piece: string, last = false): Passage[] {
    const text = this.held + piece;
    const sentences = this.tokenizer.sentences(text);
    const passages: Passage[] = [];
    // A boundary depends on what follows it up to the end of the line, so the last sentences have to wait.
    const unsure = last || this.tokenizer.isFinished(text) ? Infinity : text.length - LOOKAHEAD;
    const lineEnd = text.lastIndexOf('\n');
    let taken = 0;
    const advance = (to: number): void => {
      for (; taken < to; taken++) if (text[taken] === '\n') this.line++;
    };
    for (const [index, { text: sentence, start, end }] of sentences.entries()) {
      const next = sentences[index + 1];
      const certain = unsure === Infinity || (next && next.start < Math.max(unsure, lineEnd));
      if (!certain && text.length - start <= MAX_SENTENCE_CHARACTERS + LOOKAHEAD) break;
      advance(start);
      if (!this.overflowing) passages.push({ text: cut(sentence), line: this.line });
      this.overflowing = !certain && end > unsure;
      advance(this.overflowing ? Math.max(start, unsure) : end);
      if (this.overflowing) break;
    }
    if (text.length - taken > 2 * MAX_SENTENCE_CHARACTERS) advance(text.length - MAX_SENTENCE_CHARACTERS - LOOKAHEAD);
    this.held = text.slice(taken);
    return passages;
  }
}
