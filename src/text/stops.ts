import { lineOf, Tests } from '../source/conditions.ts';
import type { GrammarSource } from '../source/source.ts';
import { readTable } from '../source/table.ts';
import { Gap, isCapitalised, type Piece } from './scan.ts';

const FILE = 'text/stops.txt';
/** How many words on each side of a full stop are searched for a verb. */
const REACH = 12;
/** A reading that costs this much is too rare to go by. */
const RARE = 3;

/** One way to read a word. */
export interface Sense {
  readonly category: string;
  readonly attributes: Readonly<Record<string, readonly string[]>>;
  readonly cost: number;
}

/** What the tokenizer asks of a dictionary. */
export interface Vocabulary {
  /** The readings that are no guesses, the likeliest first. The word may have its capital for opening a sentence. */
  senses(word: string): readonly Sense[];
  /** Whether a longer listed word begins with these letters. */
  continues(letters: string): boolean;
}

/** The words of the clause on each side of a full stop. `before` ends with the word that has the stop. */
export interface Sides {
  readonly before: readonly Piece[];
  readonly after: readonly Piece[];
}

/** `last` is the index of the word with the stop, and `next` that of the word after it. */
export function sidesOf(pieces: readonly Piece[], last: number, next: number): Sides {
  const goesOn = ({ kind, form }: Piece): boolean => kind !== 'mark' || form === '"';
  let [from, to] = [last, next];
  while (from > Math.max(0, last - REACH) && pieces[from].gap < Gap.Paragraph && goesOn(pieces[from - 1])) from--;
  while (to < Math.min(pieces.length, next + REACH) && pieces[to].gap < Gap.Paragraph && goesOn(pieces[to])) to++;
  const words = (some: readonly Piece[]): Piece[] => some.filter(({ kind }) => kind !== 'mark');
  return { before: words(pieces.slice(from, last + 1)), after: words(pieces.slice(next, to)) };
}

/** Judges a full stop before a capital by the words around it, as a grammar's text/stops.txt describes them. */
export class Stops {
  private constructor(
    private readonly tests: Tests,
    private readonly vocabulary: Vocabulary,
  ) {}

  /** Without the file or a dictionary, the lists of text/tokens.txt decide alone. */
  static read(files: GrammarSource['files'], vocabulary: Vocabulary | undefined): Stops | undefined {
    const lines = readTable(files, FILE, ['tests']).map((row) => lineOf(row));
    const tests = new Tests(lines);
    for (const line of lines) tests.check(line);
    return vocabulary && lines.length > 0 ? new Stops(tests, vocabulary) : undefined;
  }

  /** Whether a sentence begins after an ordinal or a single letter. */
  separates({ before, after }: Sides): boolean {
    const [stop, previous, next] = [before.at(-1)!, before.at(-2), after[0]];
    if (next?.kind !== 'word' || !isCapitalised(next)) return false;
    const initial = stop.kind === 'abbreviation';
    if (initial && (this.isName(previous) || previous?.kind === 'abbreviation')) return false;
    if (this.is('opener', next) && !['noun', 'name', 'attribute'].some((test) => this.is(test, next))) return true;
    // An ordinal fits a singular noun, so there only a verb right after the noun shows a new sentence.
    const fits = !initial && !this.isName(next) && (this.is('singular', next) || this.is('attribute', next));
    if (fits && this.is('attribute', previous)) return false;
    const verb = this.verbIn(after);
    return verb >= 0 && (!fits || verb < 2) && before.some((word, at) => this.isFinite(word, before[at - 1]));
  }

  /** Whether a number that no article announces is an ordinal. */
  isOrdinal(sides: Sides): boolean {
    const [previous, next] = [sides.before.at(-2), sides.after[0]];
    if (!previous || !this.leadsOn(sides)) return false;
    if (!isCapitalised(previous) || this.is('owner', previous)) return this.is('singular', next);
    return sides.before.length > 2 && this.is('genitive', next);
  }

  /** Whether a word that the dictionary lacks is an abbreviation before a noun. */
  isAbbreviation(sides: Sides): boolean {
    const word = sides.before.at(-1)!;
    if (sides.before.length < 2 || this.vocabulary.senses(word.form).length > 0) return false;
    return (!isCapitalised(word) || this.vocabulary.continues(word.form)) && this.leadsOn(sides);
  }

  /** A common noun follows, and no clause of its own, unless a word before the stop still waits for that noun. */
  private leadsOn({ before, after }: Sides): boolean {
    if (!this.is('noun', after[0]) || this.isName(after[0])) return false;
    return this.verbIn(after) < 0 || ['owner', 'attribute', 'determiner'].some((test) => this.is(test, before.at(-2)));
  }

  /** Where the words after a stop have a finite verb that cannot belong to a verb before it, or -1. */
  private verbIn(after: readonly Piece[]): number {
    const link = after.findIndex((word, at) => at > 0 && this.is('link', word));
    const clause = link < 0 ? after : after.slice(0, link);
    return clause.findIndex((word, at) => {
      const next = clause.at(at + 1);
      if (at === 0) return this.is('finite', word) && this.is('pronoun', next);
      return this.isFinite(word, clause[at - 1]) && (!this.is('verb', word) || (!!next && !this.is('verb', next)));
    });
  }

  /** No reading of another word class is likelier. */
  private isFinite(word: Piece, previous: Piece | undefined): boolean {
    if (isCapitalised(word) && (previous || this.isName(word))) return false;
    const senses = this.senses(word);
    const finite = senses.find((sense) => this.passes('finite', sense));
    if (!finite) return false;
    const rivals = senses.filter(({ category }) => category !== finite.category);
    if (rivals.length > 0 && this.is('determiner', previous) && !this.is('pronoun', previous)) return false;
    return rivals.every(({ cost }) => cost >= finite.cost);
  }

  /** Many nouns are surnames too, so only the likeliest reading counts. */
  private isName(word: Piece | undefined): boolean {
    const likeliest = word && this.senses(word).at(0);
    return !!likeliest && this.passes('name', likeliest);
  }

  private is(test: string, word: Piece | undefined): boolean {
    return !!word && this.senses(word).some((sense) => this.passes(test, sense));
  }

  private senses({ kind, form }: Piece): readonly Sense[] {
    return kind === 'word' ? this.vocabulary.senses(form).filter(({ cost }) => cost <= RARE) : [];
  }

  private passes(test: string, { category, attributes }: Sense): boolean {
    return this.tests.passes(test, (name) => (name === 'category' ? [category] : attributes[name]));
  }
}
