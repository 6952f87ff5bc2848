import type { Dictionary } from '../morphology/dictionary.ts';
import type { Entry } from '../morphology/entry.ts';
import type { Form } from '../morphology/inflection.ts';
import type { Reading } from '../morphology/reading.ts';
import { readingsOf } from '../morphology/readings.ts';
import { capitalise } from '../morphology/rewrite.ts';
import type { Morpheme } from './grammar.ts';
import { HYPHEN, isCapitalised, matches, type Piece, wordCost } from './piece.ts';
import type { Stems } from './stems.ts';
import type { Tables } from './tables.ts';

/** A word as it is written, and in lower case. */
export interface Spelled {
  readonly form: string;
  readonly text: string;
  /** Where its last part after a hyphen begins, or 0. That part's first letter tells a noun from other words. */
  readonly last: number;
}

/** The pieces that end a word and inflect: words of the dictionary, and suffixes that follow a listed model. */
export class Heads {
  private readonly replacing: readonly Morpheme[];
  private readonly models = new Map<Morpheme, Entry[][]>();

  constructor(
    private readonly tables: Tables,
    private readonly dictionary: Dictionary,
    private readonly stems: Stems,
  ) {
    this.replacing = tables.grammar.morphemes.filter(({ replaces }) => replaces);
  }

  words(word: Spelled, from: number): Piece[] {
    const { form, text, last } = word;
    const afterHyphen = form[from - 1] === HYPHEN;
    const forms = this.formsAt(text, from).filter((found) =>
      afterHyphen
        ? found.text === form.slice(from)
        : isCapitalised(found.text) === isCapitalised(form.slice(last)) && !/.\p{Lu}/u.test(found.text),
    );
    const pieces: Piece[] = [];
    this.tables.grammar.stems.forEach(({ kind, patterns, hyphen, cost }, rule) => {
      if (kind !== 'head' || (hyphen && !afterHyphen) || forms.length === 0) return;
      const fitting = forms.filter((found) => matches(patterns, found));
      for (const lemma of new Set(fitting.map(({ entry }) => entry.lemma))) {
        const own = fitting.filter(({ entry }) => entry.lemma === lemma);
        const price = (found: Form): number =>
          wordCost(found.entry, Math.min(text.length - from, lemma.length) + Number(afterHyphen));
        const best = own.reduce((a, b) => (price(b) < price(a) ? b : a));
        const readings = this.readings(own);
        if (readings.length === 0 || price(best) === Infinity) continue;
        const terminal = this.stems.terminal(rule, best.entry);
        const total = cost + price(best) + Math.max(0, readings[0].cost - best.entry.cost);
        pieces.push({
          from,
          to: text.length,
          terminal,
          cost: total,
          lemma: readings[0].lemma,
          entry: best.entry,
          readings,
        });
      }
    });
    return pieces;
  }

  /** The readings that a suffix has if the rest of the word is one of its forms. */
  suffix({ form, text, last }: Spelled, from: number, morpheme: Morpheme): Reading[] {
    const models = morpheme.models!;
    if (!this.models.has(morpheme))
      this.models.set(
        morpheme,
        models.map((model) => this.dictionary.entries(model.join(''))),
      );
    const capital = isCapitalised(form.slice(last));
    return models.flatMap(([before], index) => {
      const wanted = before.toLowerCase() + text.slice(from);
      const entries = this.models.get(morpheme)![index];
      const forms = entries
        .flatMap((entry) => this.dictionary.inflect(entry, wanted))
        .filter((found) => isCapitalised(found.text) === capital);
      return this.readings(forms).map((reading) => {
        const lemma = reading.lemma.slice(before.length);
        return { ...reading, lemma: capital ? capitalise(lemma) : lemma };
      });
    });
  }

  private formsAt(text: string, from: number): Form[] {
    const rest = text.slice(from);
    const forms = this.dictionary.forms(rest);
    const replaced = this.replacing.find(({ form }) => text.endsWith(form, from))?.replaces;
    if (!replaced) return forms;
    // The prefix may also be the end of another word, so only the forms that cannot follow it are exchanged.
    const inflects = ({ text, entry }: Form): boolean =>
      text.startsWith(replaced) && entry.lemma === entry.lemma.toLowerCase() && !entry.lemma.startsWith(replaced);
    const stripped = this.dictionary
      .forms(replaced + rest)
      .filter(inflects)
      .map((found) => ({ ...found, text: rest, lemma: found.lemma.replace(new RegExp(`^${replaced}`), '') }));
    return [...forms.filter((found) => !inflects(found) || found.lemma !== found.entry.lemma), ...stripped];
  }

  private readings(forms: readonly Form[]): Reading[] {
    return forms.length > 0 ? readingsOf(this.dictionary.rules, forms, 'derived') : [];
  }
}
