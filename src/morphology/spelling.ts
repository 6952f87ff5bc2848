import type { GrammarSource } from '../source/source.ts';
import { readTable } from '../source/table.ts';

const FILE = 'morphology/spelling.txt';
const MAX_VARIANTS = 16;

/** Other spellings of a word, and what the capital of a word means. */
export class Spelling {
  private readonly replacements: (readonly [string, string])[] = [];
  /** Marks after which a word has a capital as at the start of a sentence. */
  readonly openers = new Set<string>();
  /** By category, the cost of a capital that a word has in mid-sentence though the dictionary gives it none. */
  readonly capitalCosts = new Map<string, number>();

  constructor(files: GrammarSource['files']) {
    for (const { heading, cells, fail } of readTable(files, FILE, ['variants', 'openers', 'capitals'])) {
      if (heading === 'openers') cells.forEach((cell) => this.openers.add(cell));
      else if (heading === 'variants') {
        if (cells.length !== 3 || cells[1] !== '=') fail('Expected "written = listed": two spellings.');
        this.replacements.push([cells[0], cells[2]]);
      } else {
        if (cells.length !== 2 || !(Number(cells[1]) >= 0)) fail('Expected a category and a cost.');
        this.capitalCosts.set(cells[0], Number(cells[1]));
      }
    }
  }

  /** What the word may stand for, with the fewest changes first. */
  variants(word: string): string[] {
    const found = [{ text: word, from: 0 }];
    for (const { text, from } of found) {
      for (const [written, listed] of this.replacements) {
        for (let at = text.indexOf(written, from); at >= 0; at = text.indexOf(written, at + 1)) {
          if (found.length > MAX_VARIANTS) break;
          found.push({ text: text.slice(0, at) + listed + text.slice(at + written.length), from: at + listed.length });
        }
      }
    }
    return found.slice(1).map(({ text }) => text);
  }
}
