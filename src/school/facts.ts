import { didYouMean } from '../errors/suggest.ts';
import type { Attributes } from '../rules/attributes.ts';
import type { Facts, Line, Tests } from '../source/conditions.ts';
import type { Lists } from './lists.ts';
import type { Phrase } from './phrase.ts';

/** What the school's tables ask of the dictionary. */
export interface Lexicon {
  entry(lemma: string): Attributes | undefined;
  senseOf(word: { readonly lemma: string; readonly attributes: Attributes }): string | undefined;
  isWordClass(name: string): boolean;
  wordClass(name: string): (lemma: string) => boolean;
}

type Values = readonly string[] | undefined;
type Step = (phrase: Phrase, knowledge: Knowledge) => readonly (Phrase | undefined)[];
type Reader = (phrase: Phrase, wanted: readonly string[], knowledge: Knowledge) => Values;

const one = (value: string | undefined): Values => (value === undefined ? undefined : [value]);
const flag = (set: boolean): Values => (set ? [] : undefined);
const some = (values: readonly string[]): Values => (values.length > 0 ? values : undefined);
const siblings = (phrase: Phrase): Phrase[] => phrase.host?.modifiers.filter((other) => other !== phrase) ?? [];
/** A separated verb has its whole lemma in the record. */
const lemmaOf = (phrase: Phrase): string => phrase.attribute('Lemma')?.[0] ?? phrase.word.lemma;

const STEPS: Readonly<Record<string, Step>> = {
  host: ({ host }) => [host],
  child: ({ modifiers }) => modifiers,
  sibling: siblings,
  earlier: (phrase) => siblings(phrase).filter(({ node }) => node.to <= phrase.node.from),
  later: (phrase) => siblings(phrase).filter(({ node }) => node.from >= phrase.node.to),
  finite: (phrase, knowledge) => [knowledge.verbs(phrase)[0]],
  second: (phrase, knowledge) => [knowledge.verbs(phrase)[1]],
};

const READERS: Readonly<Record<string, Reader>> = {
  role: ({ role }) => one(role),
  field: ({ field }) => one(field),
  alternative: ({ alternatives }) => some(alternatives),
  category: ({ spine }) => spine.map(({ category }) => category),
  top: ({ node }) => [node.category],
  lemma: (phrase) => [lemmaOf(phrase)],
  form: ({ word }) => [word.form.toLowerCase()],
  ends: ({ word }, wanted) => some(wanted.filter((ending) => word.form.endsWith(ending))),
  single: ({ words }) => flag(words.length === 1),
  leading: ({ head, host }) => flag(!!host && head < host.head),
  is: (phrase, wanted, knowledge) => some(wanted.filter((test) => knowledge.passes(test, phrase))),
  in: (phrase, wanted, { lists }) => some(wanted.filter((list) => lists.has(list, lemmaOf(phrase)))),
  sense: (phrase, _, { lexicon }) => one(lexicon.senseOf({ ...phrase.word, lemma: lemmaOf(phrase) })),
  class: (phrase, wanted, { lexicon }) => some(wanted.filter((name) => lexicon.wordClass(name)(lemmaOf(phrase)))),
};

/** The test for the verbs that govern a clause's main verb. */
export const GOVERNS = 'governs';
/** Before an attribute, it asks the dictionary's entry, which no rule has added to. */
const ENTRY = 'entry';

/** Tries the lines of the school's tables on phrases. */
export class Knowledge {
  private readonly paths = new Map<string, (phrase: Phrase, wanted: readonly string[]) => Values>();

  constructor(
    private readonly tests: Tests,
    readonly lists: Lists,
    readonly lexicon: Lexicon,
  ) {}

  passes(test: string, phrase: Phrase): boolean {
    return this.tests.passes(test, this.factsOf(phrase));
  }

  /** The cells of the first line that fits. */
  choose(lines: readonly Line[], phrase: Phrase): readonly string[] {
    const facts = this.factsOf(phrase);
    return lines.find((line) => this.tests.fits(line, facts))?.cells ?? [];
  }

  /** The verbs of a clause, from the one that governs all others to the main verb. */
  verbs(clause: Phrase): Phrase[] {
    const governing = clause.modifiers.filter((modifier) => this.passes(GOVERNS, modifier));
    return clause.hasHead ? [...governing, clause] : governing;
  }

  /** Fails unless the line asks for steps, facts, tests, lists and classes that are there. */
  check(line: Line, all: readonly Line[]): void {
    const { row, conditions } = line;
    for (const { name, values, cell } of conditions) {
      const steps = name.split('.');
      const fact = steps.pop()!;
      const expect = (value: string, known: readonly string[], what: string): void => {
        if (!known.includes(value)) row.fail(`"${value}" is ${what}.${didYouMean(value, known)}`, cell);
      };
      if (steps.at(-1) === ENTRY && /^[A-Z]/.test(fact)) steps.pop();
      for (const step of steps) expect(step, Object.keys(STEPS), `none of ${Object.keys(STEPS).join(', ')}`);
      if (!/^[A-Z]/.test(fact)) expect(fact, Object.keys(READERS), 'neither an attribute nor a fact');
      for (const value of values) {
        if (fact === 'in') this.lists.need(value, row, cell);
        if (fact === 'class' && !this.lexicon.isWordClass(value)) row.fail(`"${value}" is no word class.`, cell);
        if (fact !== 'is') continue;
        this.tests.need(value, row, cell);
        // A test that uses only finished tests cannot go round in a circle.
        const last = all.findLastIndex(({ cells, row }) => row.heading === 'tests' && cells[0] === value);
        if (row.heading === 'tests' && last >= all.indexOf(line)) {
          row.fail(`A test can only use tests above it. Move "${value}" up.`, cell);
        }
      }
      if (row.heading === 'tests' && steps.some((step) => step === 'finite' || step === 'second')) {
        const last = all.findLastIndex(({ cells, row }) => row.heading === 'tests' && cells[0] === GOVERNS);
        if (last >= all.indexOf(line)) row.fail(`This asks for the test "${GOVERNS}". Move that up.`, cell);
      }
    }
  }

  private factsOf(phrase: Phrase): Facts {
    return (name, wanted = []) => this.path(name)(phrase, wanted);
  }

  private path(name: string): (phrase: Phrase, wanted: readonly string[]) => Values {
    let read = this.paths.get(name);
    if (!read) this.paths.set(name, (read = this.compile(name)));
    return read;
  }

  private compile(name: string): (phrase: Phrase, wanted: readonly string[]) => Values {
    const [first, ...rest] = name.split('.');
    if (rest.length === 0 && Object.hasOwn(READERS, name))
      return (phrase, wanted) => READERS[name](phrase, wanted, this);
    if (rest.length === 0) return (phrase) => phrase.attribute(name);
    if (first === ENTRY) return (phrase) => this.lexicon.entry(lemmaOf(phrase))?.[rest[0]];
    const read = this.path(rest.join('.'));
    return (phrase, wanted) => {
      let found: Values;
      for (const other of STEPS[first](phrase, this)) {
        const values = other && read(other, wanted);
        if (values) found = found ? [...found, ...values] : values;
      }
      return found;
    };
  }
}
