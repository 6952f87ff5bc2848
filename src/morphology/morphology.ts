import { ahead } from '../source/ahead.ts';
import type { GrammarSource } from '../source/source.ts';
import { beginsWithLatinLetter, hasAlphanumeric } from '../strings/letters.ts';
import type { Token } from '../text/token.ts';
import { type Attributes, satisfies } from '../rules/attributes.ts';
import type { Names } from '../rules/names.ts';
import { Cache, keepable } from './cache.ts';
import { CommonWords, storeCommonWords, type StoredWords } from './common-words.ts';
import { Dictionary } from './dictionary.ts';
import type { Entry } from './entry.ts';
import { isConverted } from './inflection.ts';
import type { Arc, Lattice, Lexicon, Reading } from './reading.ts';
import { type Deriver, type Position, type Recognised, Recogniser } from './recognition.ts';
import { isStem, prefixed } from './separable.ts';

/** About as many as a batch of sentences brings, which is looked up before it is checked. */
const NEW_WORDS = 160;

function isWordOrNumber(form: string): boolean {
  return beginsWithLatinLetter(form) || (hasAlphanumeric(form) && /\p{L}|^\p{N}+$/u.test(form));
}

/** Words to readings and lemmas to forms, by the lexicon and morphology files of a grammar. */
export class Morphology implements Lexicon {
  readonly dictionary: Dictionary;
  readonly recogniser: Recogniser;
  private readonly words: Record<Position, Cache<Recognised>> = {
    inside: new Cache(2500, NEW_WORDS),
    start: new Cache(300),
    caseless: new Cache(1000, NEW_WORDS),
  };
  private readonly spelled = new Cache<readonly Reading[]>();
  private readonly lemmas = new Cache<readonly Reading[]>();
  private common: CommonWords | undefined = undefined;

  /** `deriver` is called once, and what it returns for each word that is not listed. */
  constructor(
    private readonly source: GrammarSource,
    deriver?: (morphology: Morphology) => Deriver,
    names?: Names,
  ) {
    this.dictionary = new Dictionary(source, names);
    this.recogniser = new Recogniser(source.files, this.dictionary);
    if (deriver) this.recogniser.derive = deriver(this);
  }

  /** Takes the words that the build has recognised ahead, if there are any. It had the grammar's own word formation. */
  useCommonWords(): void {
    const make = (keeping: boolean): StoredWords | false =>
      keeping && storeCommonWords(this.dictionary, this.recogniser);
    const stored = ahead(this.source, 'common words', make);
    if (stored) this.common = new CommonWords(stored);
  }

  /** The readings that the dictionary has for a form exactly as it is spelled, the likeliest first. */
  listed(form: string): readonly Reading[] {
    return this.spelled.get(form, () => this.recogniser.listed(form).map(keepable));
  }

  /** All that a word can be, with other spellings, clitics, derivations and guesses. */
  recognise(word: string, position: Position = 'inside'): Recognised {
    // Only a capital means something else at the start, so other words keep their readings' identity.
    const place = position === 'start' && word === word.toLowerCase() ? 'inside' : position;
    const words = this.words[place];
    return words.find(word) ?? words.keep(word, this.common?.recognise(word, place) ?? this.workOut(word, place));
  }

  lattice(tokens: readonly Token[]): Lattice {
    const caseless = tokens.every(({ form }) => form === form.toLowerCase());
    const arcs: Arc[] = [];
    let size = 0;
    let starts = true;
    tokens.forEach(({ form }, token) => {
      const { readings, splits } = this.recognise(form, caseless ? 'caseless' : starts ? 'start' : 'inside');
      starts = this.recogniser.spelling.openers.has(form) || (starts && !isWordOrNumber(form));
      if (splits.length === 0) return void arcs.push({ from: size, to: ++size, token, form, readings });
      // Splits share their inner positions, so only those that differ in a single word can stand side by side.
      const [first] = splits;
      const parallel = splits.filter(
        (parts) => parts.length === first.length && parts.slice(0, -1).every((part, i) => part.form === first[i].form),
      );
      const length = first.length;
      if (readings.length > 0) arcs.push({ from: size, to: size + length, token, form, readings });
      first.forEach((_, i) => {
        for (const parts of i === length - 1 ? parallel : [first]) {
          arcs.push({ from: size + i, to: size + i + 1, token, form: parts[i].form, readings: parts[i].readings });
        }
      });
      size += length;
    });
    return { size, arcs };
  }

  entry(lemma: string): Reading | undefined {
    return this.lemmas.get(lemma, () => {
      const listed = this.dictionary.entries(lemma);
      const [entry] = listed.length > 0 ? listed : this.unlistedVerbs(lemma);
      if (!entry) return [];
      const { category, attributes, cost } = entry;
      return [{ lemma, category, attributes, cost, origin: listed.length > 0 ? 'listed' : 'guessed' }];
    })[0];
  }

  /** The entries of a lemma, separable verbs first. A verb that is not listed is made from its prefix and stem. */
  entries(lemma: string): Entry[] {
    const listed = this.dictionary.entries(lemma);
    return listed.length > 0 ? listed : this.unlistedVerbs(lemma);
  }

  /**
   * The usual form of a lemma that has the wanted attributes, as one word. `separable` chooses between homographs.
   * A form that never joins its prefix, such as an imperative, is generated from the stem's lemma.
   */
  generate(lemma: string, wanted: Attributes, separable?: boolean): string | undefined {
    const expanded = Object.fromEntries(
      Object.entries(wanted).map(([name, values]) => [name, this.dictionary.declarations.expand(values)]),
    );
    return this.entries(lemma)
      .filter((entry) => separable === undefined || separable === !!entry.prefix)
      .flatMap((entry) => this.dictionary.inflect(entry))
      .filter((form) => !isConverted(form) && satisfies(form.attributes, expanded))
      .sort((a, b) => a.cost - b.cost || b.entry.frequency - a.entry.frequency)[0]?.text;
  }

  private workOut(word: string, position: Position): Recognised {
    const { readings, splits } = this.recogniser.recognise(word, position);
    return keepable({ readings: readings.map(keepable), splits: splits.slice() });
  }

  private unlistedVerbs(lemma: string): Entry[] {
    for (const { lemma: prefix } of this.dictionary.prefixes(lemma)) {
      const { formation } = this.dictionary.separable!;
      const stems = this.dictionary.simple(lemma.slice(prefix.length)).filter((stem) => isStem(formation, stem));
      if (stems.length > 0 && lemma.startsWith(prefix)) return stems.map((stem) => prefixed(formation, prefix, stem));
    }
    return [];
  }
}
