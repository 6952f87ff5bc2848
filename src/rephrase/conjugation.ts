import { type Attributes, satisfies } from '../rules/attributes.ts';
import type { Entry } from '../morphology/entry.ts';
import { isConverted } from '../morphology/inflection.ts';
import type { Morphology } from '../morphology/morphology.ts';
import type { Word } from '../trees/analysis.ts';
import type { Predicate, Verb } from './predicates.ts';
import { type Form, type Recipe, Refusal } from './recipe.ts';

/** A verb in the form that it is to have. */
export interface Spelled {
  readonly verb: Verb;
  /** As one word, but for an infinitive's marker. */
  readonly text: string;
  /** The start of `text` that a finite verb leaves at the end of a main clause. */
  readonly prefix: string;
  readonly facts: Attributes;
}

/** Puts the verbs of a predicate in a form: takes the old auxiliaries off, adds the new ones and inflects them all. */
export class Conjugation {
  /** The roles of the predicate's phrases, and the tests that they pass. */
  private readonly has: readonly string[];

  /** `person` holds the values that the finite verb has to keep. */
  constructor(
    private readonly morphology: Morphology,
    private readonly recipe: Recipe,
    private readonly words: readonly Word[],
    private readonly predicate: Predicate,
    private readonly person: readonly string[],
  ) {
    this.has = predicate.phrases.flatMap(({ facts }) => [...(facts.role ?? []), ...recipe.passed(facts)]);
  }

  spell(form: Form): Spelled[] {
    const { verbs } = this.predicate;
    if (form.kind === 'clause' || form.kind === 'question') return this.kept(verbs);
    const old = verbs.map((verb) => this.periphrasisOf(verb));
    const bare = verbs.slice(old.indexOf(undefined));
    const finite = this.words[verbs[0].word!].attributes;
    const [tense, periphrases] =
      form.kind === 'tense'
        ? [[form.value], form.periphrases]
        : [finite.Tense, old.slice(0, verbs.length - bare.length)];
    let chain = this.kept(bare);
    const govern = (verb: Verb, takes: string): void => {
      const governed = [this.inflected(chain[0], takes), ...chain.slice(1)];
      chain = [{ verb, text: verb.lemma, prefix: '', facts: this.factsOf(verb, governed[0]) }, ...governed];
    };
    if (form.kind === 'verb' && bare[0].lemma !== form.value) govern({ lemma: form.value }, 'infinitive');
    for (const periphrasis of periphrases.toReversed()) {
      const auxiliary = this.recipe.auxiliaryFor(periphrasis!, chain[0].facts);
      if (!auxiliary) throw new Refusal('unknown', chain[0].verb.lemma);
      govern({ lemma: auxiliary.lemma }, auxiliary.takes);
    }
    return chain.with(0, this.inflected(chain[0], 'finite', { Tense: tense, Pers: this.person }));
  }

  private periphrasisOf({ role = '', lemma }: Verb): string | undefined {
    return this.recipe.passes('temporal', { role: [role] }) ? this.recipe.periphrasisOf(lemma) : undefined;
  }

  private kept(verbs: readonly Verb[]): Spelled[] {
    return verbs.reduceRight<Spelled[]>((governed, verb) => {
      const prefix = verb.prefix === undefined ? (this.entryOf(verb)?.prefix ?? '') : this.words[verb.prefix].lemma;
      const text = (verb.prefix === undefined ? '' : prefix) + this.words[verb.word!].form.toLowerCase();
      return [{ verb, text, prefix, facts: this.factsOf(verb, governed[0]) }, ...governed];
    }, []);
  }

  private factsOf(verb: Verb, governed: Spelled | undefined): Attributes {
    const own = verb.word === undefined || verb.prefix !== undefined ? {} : this.words[verb.word].attributes;
    return {
      ...own,
      ...this.entryOf(verb)?.attributes,
      lemma: [verb.lemma],
      has: this.has,
      ...(verb.role && { role: [verb.role] }),
      ...(governed && { governs: governed.facts.Vform ?? [], below: this.recipe.passed(governed.facts) }),
    };
  }

  private inflected(spelled: Spelled, name: string, more: Attributes = {}): Spelled {
    const { verb, facts } = spelled;
    const shape = this.recipe.verbForm(name, facts);
    if (typeof shape === 'string') return { ...spelled, text: shape };
    const [entry, wanted] = [this.entryOf(verb), { ...shape, ...more }];
    const forms = entry && shape ? this.morphology.dictionary.inflect(entry) : [];
    const [best] = forms
      .filter((form) => !isConverted(form) && satisfies(form.attributes, wanted))
      .sort((a, b) => a.cost - b.cost);
    if (!best) throw new Refusal('unknown', verb.lemma);
    return { verb, text: best.text, prefix: entry?.prefix ?? '', facts: { ...facts, ...wanted } };
  }

  /** Of homographs, the one that has the form in the sentence and suits its objects: hing or hängte, übersetzt. */
  private entryOf({ lemma, word, prefix }: Verb): Entry | undefined {
    const entries = this.morphology.entries(lemma).filter(({ classes }) => classes.length > 0);
    const source = word === undefined ? undefined : this.words[word];
    const written = (prefix === undefined ? '' : this.words[prefix].lemma) + source?.form.toLowerCase();
    const separable = this.morphology.dictionary.separable?.formation.verb ?? '';
    const merit = (entry: Entry): number =>
      Number(!source || entry.category === source.category) * 8 +
      Number(!!entry.prefix === (prefix !== undefined || separable in (source?.attributes ?? {}))) * 4 +
      Number(this.morphology.dictionary.inflect(entry).some(({ text }) => text === written)) * 2 +
      Number(!this.recipe.passes('unfit', { lemma: [lemma], class: entry.classes, has: this.has }));
    return entries.toSorted((a, b) => merit(b) - merit(a) || a.cost - b.cost || b.frequency - a.frequency)[0];
  }
}
