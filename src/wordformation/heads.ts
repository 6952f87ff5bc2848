import { pick } from '../rules/attributes.ts';
import { Cache, keepable } from '../morphology/cache.ts';
import type { Dictionary } from '../morphology/dictionary.ts';
import type { Entry } from '../morphology/entry.ts';
import type { Form } from '../morphology/inflection.ts';
import type { Reading } from '../morphology/reading.ts';
import { readingsOf } from '../morphology/syncretism.ts';
import { capitalise } from '../morphology/rewrite.ts';
import { isAllSmall } from '../strings/letters.ts';
import { INFLECTED_COST } from './costs.ts';
import type { Morpheme, StemRule } from './grammar.ts';
import { HYPHEN, isCapitalised, lowerCase, matches, type Piece, type Spelled } from './piece.ts';
import type { Stems } from './stems.ts';
import type { Tables } from './tables.ts';

type Head = Omit<Piece, 'from' | 'to'>;

/** The end of a word, with all that decides what it can be. */
interface Ending {
  /** As written if it follows a hyphen, and otherwise in lower case. */
  readonly text: string;
  readonly afterHyphen: boolean;
  readonly capital: boolean;
  /** The inflectional prefix that the morpheme before it would replace. */
  readonly replaced: string | undefined;
}

/** The pieces that end a word and inflect: words of the dictionary, and suffixes that follow a listed model. */
export class Heads {
  private readonly replacing: readonly Morpheme[];
  private readonly models = new Cache<Entry[]>();
  private readonly heads = new Cache<Head[]>(600);
  private readonly suffixes = new Cache<Reading[]>(600);

  constructor(
    private readonly tables: Tables,
    private readonly dictionary: Dictionary,
    private readonly stems: Stems,
  ) {
    this.replacing = tables.grammar.morphemes.filter(({ replaces }) => replaces);
  }

  words({ form, text, capital }: Spelled, from: number): Piece[] {
    const afterHyphen = form[from - 1] === HYPHEN;
    const replaced = this.replacing.find((prefix) => text.endsWith(prefix.form, from))?.replaces;
    const ending = { text: (afterHyphen ? form : text).slice(from), afterHyphen, capital, replaced };
    return this.heads
      .get(`${ending.text} ${afterHyphen} ${capital} ${replaced}`, () => this.headsOf(ending).map(keepable))
      .map(({ terminal, cost, lemma, entry, readings }) => ({
        from,
        to: text.length,
        terminal,
        cost,
        lemma,
        entry,
        readings,
      }));
  }

  /** The readings that a suffix has if the rest of the word is one of its forms. */
  suffix({ text, capital }: Spelled, from: number, index: number): Reading[] {
    const rest = text.slice(from);
    return this.suffixes.get(`${index} ${capital} ${rest}`, () =>
      this.tables.grammar.morphemes[index].models!.flatMap(([before, suffix]) => {
        const forms = this.models
          .get(before + suffix, () => this.dictionary.entries(before + suffix))
          .flatMap((entry) => this.dictionary.inflect(entry, before.toLowerCase() + rest))
          .filter((found) => isCapitalised(found.text) === capital);
        return this.readings(forms).map((reading) => {
          const lemma = reading.lemma.slice(before.length);
          // A model lends its endings, not its valency.
          const attributes = pick(reading.attributes, (name) => !this.tables.grammar.lexical.includes(name));
          return { ...reading, attributes, lemma: capital ? capitalise(lemma) : lemma };
        });
      }),
    );
  }

  private headsOf(ending: Ending): Head[] {
    const { text, afterHyphen, capital } = ending;
    const forms = this.formsOf(ending).filter((found) =>
      afterHyphen
        ? found.text === text
        : isCapitalised(found.text) === capital && (isAllSmall(found.text, 1) || !/.\p{Lu}/u.test(found.text)),
    );
    if (forms.length === 0) return [];
    return this.tables.grammar.stems.flatMap((rule, index) => {
      if (rule.kind !== 'head' || (rule.hyphen && !afterHyphen)) return [];
      const fitting = forms.filter((found) => matches(rule.patterns, found)).map((found) => recast(found, rule));
      return [...new Set(fitting.map(({ entry }) => entry.lemma))].flatMap((lemma) => {
        const own = fitting.filter(({ entry }) => entry.lemma === lemma);
        const price = ({ entry }: Form): number => this.stems.costs.of(entry, text.length, afterHyphen);
        const best = own.reduce((a, b) => (price(b) < price(a) ? b : a));
        const readings = this.readings(own);
        if (readings.length === 0 || price(best) === Infinity) return [];
        const { entry } = best;
        const inflected = lowerCase(readings[0].lemma) === lowerCase(text) ? 0 : INFLECTED_COST;
        const cost = rule.cost + inflected + price(best) + Math.max(0, readings[0].cost - entry.cost);
        return { terminal: this.stems.terminal(index, entry), cost, lemma: readings[0].lemma, entry, readings };
      });
    });
  }

  private formsOf({ text: rest, replaced }: Ending): Form[] {
    const forms = this.dictionary.forms(rest);
    if (!replaced) return forms;
    // The prefix may also be the end of another word, so only the forms that cannot follow it are exchanged.
    const inflects = ({ text, entry }: Form): boolean =>
      text.startsWith(replaced) && !isCapitalised(entry.lemma) && !entry.lemma.startsWith(replaced);
    const without = (lemma: string): string => (lemma.startsWith(replaced) ? lemma.slice(replaced.length) : lemma);
    const stripped = this.dictionary
      .forms(replaced + rest)
      .filter(inflects)
      .map((found) => ({ ...found, text: rest, lemma: without(found.lemma) }));
    return [...forms.filter((found) => !inflects(found) || found.lemma !== found.entry.lemma), ...stripped];
  }

  private readings(forms: readonly Form[]): Reading[] {
    return forms.length > 0 ? readingsOf(this.dictionary.rules, forms, 'derived') : [];
  }
}

/** A form that a rule takes as a word of another category is that word's lemma: un-beantwortet. */
function recast(form: Form, { as }: StemRule): Form {
  return as ? { ...form, lemma: form.text, category: as.category, attributes: as.has } : form;
}
