import type { GrammarSource } from '../source/source.ts';
import { isAllSmall } from '../strings/letters.ts';
import { Clitics, type Part } from './clitics.ts';
import type { Dictionary } from './dictionary.ts';
import { Guesses, type Occasion } from './guesses.ts';
import { type Form, isConverted } from './inflection.ts';
import type { Origin, Reading } from './reading.ts';
import { readingsOf } from './syncretism.ts';
import { capitalise, decapitalise } from './rewrite.ts';
import { prefixed } from './separable.ts';
import { Spelling } from './spelling.ts';

/** Analyses a form that is not listed, exactly as it is spelled, into listed parts. */
export type Deriver = (form: string) => readonly Reading[];

/** Where a word stands: at the `start` or `inside` a sentence, or in one that is written without capitals. */
export type Position = 'start' | 'inside' | 'caseless';

/** The readings of a written word as a whole, and the ways in which it is several words. One of them is not empty. */
export interface Recognised {
  readonly readings: readonly Reading[];
  readonly splits: readonly (readonly Part[])[];
}

const VARIANT_COST = 0.5;
const UNLISTED_VERB_COST = 2;
const STRAY_CAPITAL_COST = 3;
const MISSING_CAPITAL_COST: Record<Position, number> = { start: 2, inside: 2, caseless: 1 };
/** At the start of a sentence a capital is no sign that an infinitive or adjective has become a noun. */
const UNMARKED_CONVERSION_COST = 1;
const RARE_ENTRY_COST = 2;
const FAR_COMMONER = 6;
/** No word is longer, and the patterns of a grammar need not cope with more. */
const MAX_LENGTH = 100;

function dearer<T extends { readonly cost: number }>(items: readonly T[], cost: number): T[] {
  return items.map((item) => ({ ...item, cost: item.cost + cost }));
}

/** From a written word to its readings: listed, in another spelling, derived or guessed, in that order. */
export class Recogniser {
  readonly spelling: Spelling;
  readonly clitics: Clitics;
  private readonly guesses: Guesses;
  derive: Deriver = () => [];

  constructor(
    files: GrammarSource['files'],
    private readonly dictionary: Dictionary,
  ) {
    this.spelling = new Spelling(files);
    this.clitics = new Clitics(files, dictionary);
    this.guesses = new Guesses(files, dictionary);
  }

  /** The listed readings of a form as it is spelled. */
  listed(form: string): Reading[] {
    return this.readings(
      this.forms(form).filter(({ text }) => text === form),
      'listed',
    );
  }

  recognise(word: string, position: Position): Recognised {
    if (word.length > MAX_LENGTH) return { readings: this.guess([word.slice(0, MAX_LENGTH)], position), splits: [] };
    const own = this.known(word, position, 0);
    // Swiss "Strassen" and old "Haß" must not end as a rare conversion or a word in the wrong case.
    const likely = ({ readings }: Recognised): boolean =>
      readings.some(({ cost }) => cost < MISSING_CAPITAL_COST.inside);
    if (own && (likely(own) || own.splits.length > 0)) return own;
    const variants = this.spelling.variants(word);
    for (const variant of variants) {
      const other = this.known(variant, position, VARIANT_COST);
      if (other && (!own || likely(other))) return other;
    }
    if (own) return own;
    const casings = this.casings(word, position);
    return { readings: this.unlisted(casings, variants, position), splits: [] };
  }

  private known(word: string, position: Position, cost: number): Recognised | undefined {
    const forms = this.forms(word);
    let chosen = forms.length > 0 ? this.inCase(word, forms, position) : forms;
    const splits = this.split(word, position, chosen.length > 0);
    // "im" is no abbreviation that has lost its capitals.
    if (splits.length > 0) chosen = chosen.filter(({ text }) => text === word || text === decapitalise(word));
    const readings = this.readings(chosen, 'listed', cost);
    if (readings.length === 0 && splits.length === 0) return undefined;
    const explained = chosen.some((form) => form.text === word && !isConverted(form));
    if (!explained && word !== word.toLowerCase() && (position === 'inside' || isShouted(word))) {
      // A word in the wrong case may as well be another word: a name, or a compound.
      if (!chosen.some((form) => form.text === word) && splits.length === 0) readings.push(...this.derive(word));
      readings.push(...this.guessed(word, 'capital'));
    } else if (splits.length === 0 && word === word.toLowerCase() && !chosen.some((form) => form.text === word)) {
      const derived = this.derive(word);
      readings.push(...(derived.length > 0 || position === 'caseless' ? derived : this.guessedInstead(word, readings)));
    }
    return { readings: readings.sort((a, b) => a.cost - b.cost), splits };
  }

  /** The listed forms, and those of patterns as good as a list, that are spelled like the word but for capitals. */
  forms(word: string): Form[] {
    const lower = decapitalise(word);
    const forms = this.dictionary.forms(word).concat(this.guesses.forms(word, 'always'));
    return lower === word ? forms : forms.concat(this.guesses.forms(lower, 'always'));
  }

  /** Of the forms that differ from the word in capitals at most, those that it can stand for here. */
  private inCase(word: string, forms: readonly Form[], position: Position): Form[] {
    const exact = forms.filter(({ text }) => text === word);
    const others = forms.filter(({ text }) => text !== word);
    const unmarked = (form: Form): Form =>
      isConverted(form) && form.text !== form.text.toLowerCase() ? dearer([form], UNMARKED_CONVERSION_COST)[0] : form;
    if (word === word.toLowerCase()) {
      if (exact.length > 0 && position !== 'caseless') return exact;
      const capitals = others.filter((form) => exact.length === 0 || !isConverted(form));
      return [...exact, ...dearer(capitals, MISSING_CAPITAL_COST[position])];
    }
    if (isShouted(word)) return [...exact, ...dearer(others.map(unmarked), exact.length > 0 ? STRAY_CAPITAL_COST : 0)];
    const lowered = others.filter(({ text }) => text === decapitalise(word));
    if (position !== 'inside' && exact.length + lowered.length > 0) return [...exact.map(unmarked), ...lowered];
    // A rare surname does not explain the capital of "der Große Wagen".
    const listed = exact.filter((form) => !isConverted(form) && form.entry.cost < RARE_ENTRY_COST);
    const frequency = Math.max(...listed.map(({ entry }) => entry.frequency));
    const strays = (exact.length + lowered.length > 0 ? lowered : others).flatMap((form) => {
      const cost = this.spelling.capitalCosts.get(form.category);
      // "das Du" and "das Aber" do not explain the capital of a word that is so much commoner.
      const explained =
        listed.length > 0 && (form.entry.classes.length > 0 || form.entry.frequency < frequency + FAR_COMMONER);
      if (cost === undefined && explained) return [];
      return dearer([form], (cost ?? STRAY_CAPITAL_COST) + (explained ? STRAY_CAPITAL_COST / 2 : 0));
    });
    return [...exact, ...strays];
  }

  private split(word: string, position: Position, listed: boolean): Part[][] {
    const read = (form: string): Reading[] => {
      const readings = this.listed(form);
      return readings.length > 0 || listed ? readings : this.unlistedVerbs(form);
    };
    const lower = isShouted(word) ? word.toLowerCase() : decapitalise(word);
    if (lower === word) return this.clitics.split(word, listed, read);
    const stray = position === 'inside' && !isShouted(word);
    return this.clitics
      .split(lower, listed, read)
      .map(([first, ...rest]) => [
        { form: capitalise(first.form), readings: dearer(first.readings, stray ? STRAY_CAPITAL_COST / 2 : 0) },
        ...rest,
      ]);
  }

  /** The spellings under which a word that is not listed is analysed. */
  private casings(word: string, position: Position): string[] {
    if (isShouted(word)) return [word, capitalise(word.toLowerCase()), word.toLowerCase()];
    if (position === 'inside') return [word];
    return [...new Set([word, decapitalise(word), ...(position === 'caseless' ? [capitalise(word)] : [])])];
  }

  private unlisted(casings: readonly string[], variants: readonly string[], position: Position): Reading[] {
    const [word] = casings;
    const analyse = (text: string): Reading[] => {
      const verbs = this.unlistedVerbs(text);
      const derived = this.derive(text).filter(({ category }) => !verbs.some((verb) => verb.category === category));
      return [...verbs, ...derived];
    };
    let readings = casings.flatMap(analyse);
    for (const variant of variants) {
      if (readings.length === 0) readings = dearer(this.casings(variant, position).flatMap(analyse), VARIANT_COST);
    }
    if (readings.length === 0 && position === 'inside' && word !== decapitalise(word)) {
      const lowered = analyse(decapitalise(word)).filter(({ category }) => this.spelling.capitalCosts.has(category));
      readings = [...dearer(lowered, STRAY_CAPITAL_COST), ...this.guess(casings, position)];
    } else if (readings.length === 0) readings = this.guess(casings, position);
    else if (word !== word.toLowerCase()) readings.push(...this.guessed(word, 'capital'));
    return readings.sort((a, b) => a.cost - b.cost);
  }

  private unlistedVerbs(word: string): Reading[] {
    const forms = this.dictionary.unlistedVerbs(word).filter(({ text }) => text === word);
    return this.readings(forms, 'guessed', UNLISTED_VERB_COST);
  }

  private guess(casings: readonly string[], position: Position): Reading[] {
    const guessed = (occasion: Occasion): Form[] =>
      casings.flatMap((text, index) => {
        const forms = [...this.guesses.forms(text, occasion), ...this.guessedVerbs(text, occasion)];
        return dearer(forms, index > 0 && position !== 'caseless' ? 1 : 0);
      });
    const forms = guessed('unknown');
    const readings = this.readings(forms.length > 0 ? forms : guessed('last'), 'guessed');
    // A grammar without patterns leaves the word to the fitted parse.
    return readings.length > 0
      ? readings
      : [{ lemma: casings[0], category: '', attributes: {}, origin: 'guessed', cost: 0 }];
  }

  /** A prefix before a stem that has to be guessed itself. */
  private guessedVerbs(word: string, occasion: Occasion): Form[] {
    const formation = this.dictionary.separable?.formation;
    const prefix = this.dictionary.prefixes(word)[0]?.lemma;
    if (!formation || !prefix || !word.startsWith(prefix)) return [];
    const stems = this.guesses.forms(word.slice(prefix.length), occasion).map(({ entry }) => entry);
    return [...new Set(stems)]
      .filter((stem) => stem.category === formation.category && stem.classes.length > 0)
      .flatMap((stem) => this.dictionary.inflect({ ...prefixed(formation, prefix, stem), cost: stem.cost }, word))
      .filter(({ text }) => text === word);
  }

  /** "kanaanäische" is more likely an unlisted adjective than a rare form of a noun that has lost its capital. */
  private guessedInstead(word: string, readings: readonly Reading[]): Reading[] {
    const least = Math.min(...readings.map(({ cost }) => cost));
    return this.guessed(word, 'unknown').filter(({ cost }) => cost < least);
  }

  private guessed(word: string, occasion: Occasion): Reading[] {
    return this.readings(this.guesses.forms(word, occasion), 'guessed');
  }

  private readings(forms: readonly Form[], origin: Origin, cost = 0): Reading[] {
    return forms.length > 0 ? readingsOf(this.dictionary.rules, forms, origin, cost) : [];
  }
}

function isShouted(word: string): boolean {
  return word.length > 1 && !isAllSmall(word, 1) && /\p{Lu}.*\p{Lu}/u.test(word) && !/(?!ß)\p{Ll}/u.test(word);
}
