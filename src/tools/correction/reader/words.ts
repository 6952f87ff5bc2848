import { type Lexis, RARE } from '../../../correction/lexis.ts';
import { cluesOf } from '../../../correction/reader/clues.ts';
import type { Asked } from '../../../correction/vocabulary.ts';
import { decapitalise } from '../../../morphology/rewrite.ts';

// prettier-ignore
const TESTS = [
  'noun', 'adjective', 'inflected', 'determiner', 'preposition', 'nominative', 'verb', 'finite', 'opener', 'conjunction', 'boundary',
] as const satisfies Asked[];
/** The levels in the counts from which a word may be missing or stray, and from which its other forms are looked up. */
const [FREQUENT, FAMILIAR] = [9, 3];

/** What training needs of a word, which is much less than its readings. */
export interface Word {
  readonly form: string;
  readonly first: boolean;
  readonly clues: readonly number[];
  /** Words of one sort have their categories and last letters in common. */
  readonly sort: string;
  /** The tests that its likeliest reading passes. */
  readonly passes: Readonly<Record<(typeof TESTS)[number], boolean>>;
  others?: readonly string[];
  rows?: readonly number[];
}

/** Looks up each word of a large text once. */
export class Words {
  private readonly known = [new Map<string, Word>(), new Map<string, Word>()];
  private readonly outcomes = new Map<string, Word['passes']>();

  constructor(readonly lexis: Lexis) {}

  readonly isVerb = (form: string): boolean => this.of(form, false).passes.verb;

  isFrequent(form: string): boolean {
    return this.lexis.counts.word(form) >= FREQUENT;
  }

  of(form: string, first: boolean): Word {
    const known = this.known[Number(first)];
    let word = known.get(form);
    if (!word) known.set(form, (word = this.describe(form, first)));
    return word;
  }

  /** The other forms of its lemma in the same tense, mood and degree, each as often as it should be drawn. */
  otherForms(word: Word): readonly string[] {
    if (word.others) return word.others;
    const { lexis } = this;
    const { readings, level, otherLevel } = lexis.known(word.form, word.first);
    if (readings.length === 0 || Math.max(level, otherLevel) < FAMILIAR) return (word.others = []);
    const [reading] = readings;
    const { same, keeps, plain, auxiliaries, person, form: kind } = lexis.vocabulary.settings;
    const form = word.passes.noun ? word.form : decapitalise(word.form);
    const others = lexis
      .relatives(form, reading)
      .filter(
        ({ text, cost, attributes }) =>
          text !== form &&
          cost < RARE &&
          same.every((name) => attributes[name]?.join() === reading.attributes[name]?.join()) &&
          keeps.every((name, i) => attributes[name]?.includes(reading.attributes[name]?.[0] ?? plain[i]) ?? true),
      );
    // Learners take the wrong auxiliary about as often as a wrong form of the right one.
    const swapped = (auxiliaries.includes(reading.lemma) ? auxiliaries : [])
      .flatMap((lemma) => (lemma === reading.lemma ? [] : lexis.relatives(lemma, { ...reading, lemma })))
      .find(({ attributes }) =>
        [...keeps, ...person, ...kind].every((name) => attributes[name]?.join() === reading.attributes[name]?.join()),
      );
    const texts = [...new Set(others.map(({ text }) => text))];
    return (word.others = swapped ? texts.flatMap((text) => [text, swapped.text]) : texts);
  }

  private describe(form: string, first: boolean): Word {
    const { lexis } = this;
    const { categories, lower } = lexis.known(form, first);
    const reading = lexis.usual(form, first);
    const passed = TESTS.map((test) => lexis.vocabulary.passes(test, reading));
    const key = passed.join();
    if (!this.outcomes.has(key))
      this.outcomes.set(key, Object.fromEntries(TESTS.map((test, i) => [test, passed[i]])) as Word['passes']);
    const sort = `${categories} ${lower.slice(-2)}`;
    return {
      form,
      first,
      clues: cluesOf(lexis, form, first),
      sort,
      passes: this.outcomes.get(key)!,
      others: undefined,
      rows: undefined,
    };
  }
}
