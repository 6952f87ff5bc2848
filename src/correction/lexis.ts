import { Cache } from '../morphology/cache.ts';
import type { Entry } from '../morphology/entry.ts';
import type { Form } from '../morphology/inflection.ts';
import type { Morphology } from '../morphology/morphology.ts';
import type { Reading } from '../morphology/reading.ts';
import { capitalise, decapitalise } from '../morphology/rewrite.ts';
import { beginsWithCapital, hasAlphanumeric, isAllSmall } from '../strings/letters.ts';
import { Agreement } from './agreement.ts';
import type { Counts } from './counts.ts';
import type { Asked, Described, Vocabulary } from './vocabulary.ts';

/** A reading or a form that costs this much is too rare to excuse a word, or to be offered. */
export const RARE = 2.5;
/** How much dearer than a word's likeliest reading another may be and still count. */
const RIVAL = 1.6;
/** A noun's rarer genders count up to this cost, but no form as old as the dative in "dem Manne". */
const STRAINED = 3;
const SHORTEST_HEAD = 3;

/** A form of a word in a noun phrase, with the agreement values that it has after a strong or a weakening article. */
export interface Shape {
  readonly text: string;
  readonly strong: number;
  readonly weak: number;
  readonly weakens: boolean;
}

/** A written word as one part of speech. */
export interface Member {
  readonly reading: Reading;
  readonly own: Shape;
}

/** What is known of a written word, whatever its context. */
export interface Known {
  readonly lower: string;
  readonly shape: 'lower' | 'capital' | 'upper' | 'mixed' | 'other';
  /** Its level in the counts, and that of the word with the other case of its first letter. */
  readonly level: number;
  readonly otherLevel: number;
  readonly readings: readonly Reading[];
  /** The words that a clitic rule makes of it. */
  readonly parts: readonly string[];
  readonly categories: string;
  readonly members: Partial<Record<Asked, readonly Member[]>>;
}

export const flipped = (word: string): string => (word === capitalise(word) ? decapitalise(word) : capitalise(word));

/** The text with a capital if the word that it replaces has one. */
export const like = (word: string, text: string): string => (word === decapitalise(word) ? text : capitalise(text));

function shapeOf(form: string): Known['shape'] {
  if (isAllSmall(form)) return 'lower';
  if (beginsWithCapital(form) && isAllSmall(form, 1)) return 'capital';
  if (!hasAlphanumeric(form) || /^\d/.test(form)) return 'other';
  return /^\p{Lu}+$/u.test(form) ? 'upper' : /^\p{L}/u.test(form) ? 'mixed' : 'other';
}

/** The words of a language as the search for errors asks about them. */
export class Lexis {
  readonly agreement: Agreement;
  private readonly words = new Cache<Known>();
  private readonly paradigms = new Cache<readonly Relative[]>(300);
  private readonly shapes = new WeakMap<Reading, readonly Shape[]>();

  constructor(
    readonly morphology: Morphology,
    readonly vocabulary: Vocabulary,
    readonly counts: Counts,
  ) {
    this.agreement = new Agreement(vocabulary.settings, morphology.dictionary.declarations);
  }

  known(form: string, first = false): Known {
    return this.words.get(first ? ` ${form}` : form, () => {
      const { readings, splits } = this.morphology.recognise(form, first ? 'start' : 'inside');
      let categories = '';
      for (const { category, cost } of readings)
        if (cost < RARE && !categories.includes(category)) categories += category;
      return {
        lower: form.toLowerCase(),
        shape: shapeOf(form),
        level: this.counts.word(form),
        otherLevel: this.counts.word(flipped(form)),
        readings,
        parts: splits[0]?.map((part) => part.form) ?? [],
        categories,
        members: {},
      };
    });
  }

  /** The likeliest reading of a word or of its first part, whatever its context. */
  usual(form: string, first = false): Described {
    const { readings, parts } = this.known(form, first);
    return readings[0] ?? this.known(parts[0]).readings[0] ?? { lemma: form, category: '', attributes: {} };
  }

  isVerb(form: string): boolean {
    return this.vocabulary.passes('verb', this.usual(form));
  }

  /** The likely readings of a word that pass a test. A name counts only where there is nothing else. */
  members(known: Known, test: Asked): readonly Member[] {
    return (known.members[test] ??= this.likely(known, test).map((reading) => ({
      reading,
      own: this.shape('', reading, test !== 'adjective'),
    })));
  }

  /** The forms that a word of a noun phrase can take, the usual ones first. */
  declension(word: string, { reading }: Member, test: Asked): readonly Shape[] {
    let shapes = this.shapes.get(reading);
    if (!shapes) {
      const { same } = this.vocabulary.settings;
      const alike = ({ attributes }: Described): boolean =>
        same.every((name) => attributes[name]?.join() === reading.attributes[name]?.join());
      shapes = this.relatives(word, reading)
        .filter((form) => form.cost - reading.cost < RIVAL && form.cost < RARE && alike(form))
        .map((form) => this.shape(form.text, form, test !== 'adjective'));
      this.shapes.set(reading, shapes);
    }
    return shapes;
  }

  /** All forms with the lemma and the category that a word has. A compound inflects like its last part. */
  relatives(word: string, { lemma, category }: Described): readonly Relative[] {
    return this.paradigms.get(`${word} ${lemma} ${category}`, () => {
      const { dictionary, recogniser } = this.morphology;
      for (let cut = 0; cut === 0 || cut <= word.length - SHORTEST_HEAD; cut++) {
        const fits = (form: Pick<Form, 'lemma' | 'category'>): boolean =>
          form.category === category && (cut > 0 ? lemma.endsWith(decapitalise(form.lemma)) : form.lemma === lemma);
        const found = recogniser.forms(word.slice(cut)).filter(fits);
        const entries = new Set<Entry>(found.map(({ entry }) => entry));
        if (cut === 0 && !found.some(({ entry }) => entry.classes.length > 0)) {
          for (const entry of this.morphology.entries(lemma)) entries.add(entry);
        }
        const forms = [...entries].flatMap((entry) => dictionary.inflect(entry)).filter(fits);
        if (forms.length === 0) continue;
        const lead = word.slice(0, cut);
        const joined = (text: string): string => lead + (cut === 0 || lead.endsWith('-') ? text : decapitalise(text));
        return forms
          .sort((a, b) => a.cost - b.cost)
          .map(({ text, attributes, cost, entry }) => ({
            text: joined(text),
            lemma,
            category,
            attributes,
            cost,
            entry,
          }));
      }
      return [];
    });
  }

  /** Whether the dictionary or word formation has the word as it is spelled, and not just as a name. */
  isCommon(word: string): boolean {
    const { vocabulary, morphology } = this;
    const common = (reading: Reading): boolean => reading.cost < RARE && !vocabulary.passes('name', reading);
    if (morphology.listed(word).some(common)) return true;
    const { clitics, derive } = morphology.recogniser;
    if (clitics.split(word, false, (part) => morphology.listed(part)).length > 0) return true;
    return word.length > 2 * SHORTEST_HEAD && derive(word).some((reading) => !vocabulary.passes('name', reading));
  }

  private likely({ readings }: Known, test: Asked): Reading[] {
    const { vocabulary } = this;
    const all = readings.filter((reading) => vocabulary.passes(test, reading));
    const common = all.filter(
      (reading) =>
        reading.origin !== 'guessed' &&
        (reading.cost < STRAINED || reading.origin === 'derived') &&
        !vocabulary.passes('name', reading),
    );
    const chosen = common.length > 0 ? common : all;
    const least = Math.min(...chosen.map(({ cost }) => cost));
    return chosen.filter(({ cost }) => cost < least + (test === 'noun' && chosen === common ? STRAINED : RIVAL));
  }

  private shape(text: string, word: Described, fixed: boolean): Shape {
    const strong = this.agreement.of(word.attributes, 'agreement');
    const weak = this.agreement.of(word.attributes, 'weak');
    const weakens = this.vocabulary.settings.weakens[0] in word.attributes;
    if (!fixed || this.vocabulary.passes('inflected', word)) return { text, strong, weak, weakens };
    return { text, strong: strong || this.agreement.all, weak: strong || this.agreement.all, weakens };
  }
}

export type Relative = Pick<Form, 'text' | 'lemma' | 'category' | 'attributes' | 'cost' | 'entry'>;
