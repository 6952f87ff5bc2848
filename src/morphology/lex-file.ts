import { GrammarError } from '../errors/errors.ts';
import { uncommented } from '../source/table.ts';
import type { Declarations, Description, Fail } from './declarations.ts';

/** A line of a `.lex` file, with what its heading says. */
export interface LexLine extends Description {
  /** Or the word class that the heading names. */
  readonly category: string;
  /** As written, with their backslashes. Word i is cell i for `fail`. */
  readonly words: readonly string[];
  readonly fail: Fail;
}

const CELL = /(?:\\.|\S)+/g;

export function readLexLines(file: string, text: string, declarations: Declarations): LexLine[] {
  const lines: LexLine[] = [];
  let heading: (Description & { category: string }) | undefined;
  text.split(/\r\n?|\n/).forEach((whole, index) => {
    const content = uncommented(whole);
    const isHeading = /^\s*\[/.test(content);
    const body = isHeading ? content.replace('[', ' ').replace(/\]\s*$/, '') : content;
    const cells: string[] = body.match(CELL) ?? [];
    const fail: Fail = (message, cell = 0) => {
      const column = ([...body.matchAll(CELL)][cell]?.index ?? body.trimEnd().length) + 1;
      throw new GrammarError([{ file, line: index + 1, column, length: cells[cell]?.length, message }]);
    };
    if (isHeading) {
      if (!/\]\s*$/.test(content)) fail('A heading ends with "]". Write \\[ for the bracket as a word.');
      const category = declarations.isWordClass(cells[0]) ? cells[0] : declarations.category(cells[0], fail, 0, true);
      heading = { category, ...declarations.describe(cells, [1], fail) };
      return;
    }
    if (cells.length === 0) return;
    if (!heading) return fail('Put a heading with the category above the first word, in square brackets.');
    const colon = cells.includes(':') ? cells.indexOf(':') : cells.length;
    if (colon === 0) fail('Expected a word before the colon. Write \\: for the colon as a word.');
    const words = cells.slice(0, colon);
    const stray = words.findIndex((word) => /^:?\p{L}+=.|^\p{L}+:$/u.test(word));
    if (stray >= 0) fail('Put " : ", with a space on each side, between the words and their attributes.', stray);
    const own = declarations.describe(cells, [colon + 1], fail);
    lines.push({
      category: heading.category,
      words,
      attributes: Object.assign({}, heading.attributes, own.attributes),
      settings: Object.assign({}, heading.settings, own.settings),
      cost: cells.some((cell) => cell.startsWith('cost=')) ? own.cost : heading.cost,
      fail,
    });
  });
  return lines;
}

/** Splits a word at a mark that has no backslash before it. A mark that stands alone is a word. */
export function splitAt(word: string, mark: string): string[] {
  if (!word.includes(mark)) return [word];
  const parts = [''];
  for (let i = 0; i < word.length; i++) {
    if (word[i] === mark && word.length > 1) parts.push('');
    else parts[parts.length - 1] += word[i] === '\\' ? word.slice(i++, i + 1) : word[i];
  }
  return parts;
}

export function unescape(word: string): string {
  return word.includes('\\') ? word.replace(/\\(.)/g, '$1') : word;
}

/** Whether a file adds to the dictionary whenever the grammar is loaded. */
export function isLexiconFile(path: string): boolean {
  return /^lexicon\/[^/]+\.lex$/.test(path);
}
