import { ahead } from '../source/ahead.ts';
import type { GrammarSource } from '../source/source.ts';
import { isLatin } from '../strings/latin.ts';
import type { Dictionary } from './dictionary.ts';
import { type Entry, inflectionOf } from './entry.ts';
import type { Form } from './inflection.ts';
import { readLexLines } from './lex-file.ts';
import { patternOf, readRewrite, type Rewrite } from './rewrite.ts';

const FILE = 'morphology/guesses.lex';

/**
 * When a pattern is tried. `always`: it is as good as a list, as for numbers. `unknown`: the word is neither listed
 * nor derived. `last`: no `unknown` pattern fits either. `capital`: a capital in mid-sentence that no entry explains.
 */
const OCCASIONS = ['always', 'unknown', 'last', 'capital'] as const;
export type Occasion = (typeof OCCASIONS)[number];

interface Guess {
  readonly rewrite: Rewrite;
  readonly entry: Omit<Entry, 'lemma'>;
}

function readGuesses(files: GrammarSource['files'], { declarations, rules }: Dictionary): Map<string, Guess[]> {
  const guesses = new Map<string, Guess[]>(OCCASIONS.map((occasion) => [occasion, []]));
  for (const line of readLexLines(FILE, files[FILE] ?? '', declarations)) {
    const { when = 'unknown', ...settings } = line.settings;
    const list = guesses.get(when) ?? line.fail(`"when" is one of: ${OCCASIONS.join(', ')}.`);
    const { category, attributes, cost } = line;
    const entry = { category, attributes, cost, frequency: 0, ...inflectionOf({ ...line, settings }, rules) };
    line.words.forEach((word, cell) => list.push({ rewrite: readRewrite(word, line.fail, cell), entry }));
  }
  return guesses;
}

/** Entries that are made up from the shape of a word. */
export class Guesses {
  private readonly guesses: ReadonlyMap<string, readonly Guess[]>;

  constructor(
    files: GrammarSource['files'],
    private readonly dictionary: Dictionary,
  ) {
    this.guesses = ahead(files, 'guesses', () => readGuesses(files, dictionary));
  }

  /** A pattern proposes the lemma, and the class has to confirm the form. */
  forms(word: string, occasion: Occasion): Form[] {
    const forms: Form[] = [];
    const latin = isLatin(word);
    const guesses = this.guesses.get(occasion)!;
    for (let i = 0; i < guesses.length; i++) {
      const { rewrite, entry } = guesses[i];
      const pattern = patternOf(rewrite, latin);
      if (!pattern.test(word)) continue;
      const { replacement } = rewrite;
      const lemma = (replacement !== undefined && word.replace(pattern, replacement)) || word;
      const { category, attributes, cost, frequency, classes, stems } = entry;
      const form = classes.length > 0 ? undefined : word;
      const guessed = { lemma, category, attributes, cost, frequency, classes, stems, prefix: undefined, form };
      forms.push(...this.dictionary.inflect(guessed, word.toLowerCase()).filter(({ text }) => text === word));
    }
    return forms;
  }
}
