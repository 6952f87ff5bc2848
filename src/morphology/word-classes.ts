import type { Declarations } from './declarations.ts';
import type { Entry } from './entry.ts';
import { type LexLine, unescape } from './lex-file.ts';

export interface Members {
  readonly words: Set<string>;
  /** Those whose compounds belong to the class too. */
  readonly heads: Set<string>;
}

/** The words of each class that the rules declare, as the lexicon files list them. */
export class WordClasses {
  constructor(
    private readonly declarations: Declarations,
    readonly classes = new Map<string, Members>(),
  ) {}

  /** Reads a line under a heading such as `[Beverage compounds=yes]`. */
  addLine({ category, words, attributes, settings: { compounds = 'no', ...others }, fail }: LexLine): void {
    const [stray] = Object.keys({ ...attributes, ...others });
    if (stray) fail(`A word class is a list of words, and has no ${stray}. Only compounds=yes may be set.`);
    if (compounds !== 'yes' && compounds !== 'no') fail('It reads compounds=yes or compounds=no.');
    const members = this.membersOf(category);
    for (const word of words.map(unescape)) {
      members.words.add(word);
      if (compounds === 'yes') members.heads.add(word);
    }
  }

  /** An entry may name its classes among its attributes. */
  addEntry({ lemma, attributes }: Entry): void {
    for (const name in attributes) if (this.declarations.isWordClass(name)) this.membersOf(name).words.add(lemma);
  }

  has(name: string): boolean {
    return this.membersOf(name).words.size > 0;
  }

  /** The test for a class. `lastParts` takes a compound apart, and is asked only of a word that ends like a member. */
  test(name: string, lastParts: (word: string) => readonly string[]): (word: string) => boolean {
    const { words, heads } = this.membersOf(name);
    if (heads.size === 0) return (word) => words.has(word);
    // By their last letter, since every word of a text is asked about several classes.
    const endings = new Map<string | undefined, string[]>();
    for (const head of heads) {
      const ending = head.toLowerCase();
      endings.set(ending.at(-1), [...(endings.get(ending.at(-1)) ?? []), ending]);
    }
    const endsAlike = (lower: string): boolean => !!endings.get(lower.at(-1))?.some((ending) => lower.endsWith(ending));
    const isCompound = (word: string): boolean => lastParts(word).some((part) => heads.has(part));
    return (word) => words.has(word) || (endsAlike(word.toLowerCase()) && isCompound(word));
  }

  private membersOf(name: string): Members {
    if (!this.classes.has(name)) this.classes.set(name, { words: new Set(), heads: new Set() });
    return this.classes.get(name)!;
  }
}
