import type { GrammarSource } from '../source/source.ts';
import type { Dictionary } from './dictionary.ts';
import { type Entry, inflectionOf } from './entry.ts';
import type { Form } from './inflection.ts';
import { readLexLines } from './lex-file.ts';
import { readRewrite, type Rewrite } from './rewrite.ts';

const FILE = 'morphology/guesses.lex';

/**
 * When a pattern is tried. `always`: it is as good as a list, as for numbers. `unknown`: the word is neither listed
 * nor derived. `last`: no `unknown` pattern fits either. `capital`: a capital in mid-sentence that no entry explains.
 */
const OCCASIONS = ['always', 'unknown', 'last', 'capital'] as const;
export type Occasion = (typeof OCCASIONS)[number];

interface Guess extends Rewrite {
  readonly entry: Omit<Entry, 'lemma'>;
}

/** Entries that are made up from the shape of a word. */
export class Guesses {
  private readonly guesses = new Map<string, Guess[]>(OCCASIONS.map((occasion) => [occasion, []]));

  constructor(
    files: GrammarSource['files'],
    private readonly dictionary: Dictionary,
  ) {
    for (const line of readLexLines(FILE, files[FILE] ?? '', dictionary.declarations)) {
      const { when = 'unknown', ...settings } = line.settings;
      const list = this.guesses.get(when) ?? line.fail(`"when" is one of: ${OCCASIONS.join(', ')}.`);
      const { category, attributes, cost } = line;
      const entry = {
        category,
        attributes,
        cost,
        frequency: 0,
        ...inflectionOf({ ...line, settings }, dictionary.rules),
      };
      line.words.forEach((word, cell) => list.push({ ...readRewrite(word, line.fail, cell), entry }));
    }
  }

  /** A pattern proposes the lemma, and the class has to confirm the form. */
  forms(word: string, occasion: Occasion): Form[] {
    const forms: Form[] = [];
    for (const { pattern, replacement, entry } of this.guesses.get(occasion)!) {
      if (!pattern.test(word)) continue;
      const lemma = (replacement !== undefined && word.replace(pattern, replacement)) || word;
      const guessed = { ...entry, lemma, form: entry.classes.length > 0 ? undefined : word };
      forms.push(...this.dictionary.inflect(guessed, word.toLowerCase()).filter(({ text }) => text === word));
    }
    return forms;
  }
}
