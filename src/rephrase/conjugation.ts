import { type Attributes, satisfies } from '../rules/attributes.ts';
import type { Entry } from '../morphology/entry.ts';
import { isConverted } from '../morphology/inflection.ts';
import type { Morphology } from '../morphology/morphology.ts';
import type { Word } from '../trees/analysis.ts';
import type { Original } from './original.ts';
import type { Verb } from './predicates.ts';
import { type Recipe, Refusal, type Step } from './recipe.ts';

/** A verb in the form that it is to have. */
export interface Spelled {
  readonly verb: Verb;
  /** As one word, but for an infinitive's marker. */
  readonly text: string;
  /** The start of `text` that a finite verb leaves at the end of a main clause. */
  readonly prefix: string;
  readonly facts: Attributes;
  /** Its mood does not show: it reads like the plain finite form. */
  readonly ambiguous?: boolean;
}

/** What is to become of the verbs. All that it leaves out stays as it is. */
export interface Change {
  readonly step?: Step;
  readonly voice?: string;
  /** The values that the finite verb is to have. */
  readonly person?: readonly string[];
  /** A verb that takes the place of all but the modal verbs and the auxiliaries of tense. */
  readonly instead?: string;
}

/** Puts the verbs of a predicate in a form: takes the old auxiliaries off, adds the new ones and inflects them all. */
export class Conjugation {
  /** The periphrases that the verbs form, outermost first. */
  readonly formed: readonly string[];
  /** The verbs without the auxiliaries of those. */
  readonly bare: readonly Verb[];
  private readonly morphology: Morphology;
  private readonly recipe: Recipe;
  private readonly words: readonly Word[];

  /** `has` holds the roles of the predicate's phrases, and the tests that they pass. */
  constructor(
    { language, recipe, analysis }: Original,
    private readonly verbs: readonly Verb[],
    private readonly has: readonly string[],
  ) {
    this.morphology = language.morphology;
    this.recipe = recipe;
    this.words = analysis.words;
    const old = verbs.map((verb) => this.periphrasisOf(verb));
    this.bare = verbs.slice(old.indexOf(undefined));
    this.formed = old.slice(0, -this.bare.length).flatMap((periphrasis) => periphrasis ?? []);
  }

  /** What is known of the verb that governs no other. */
  get main(): Attributes {
    return this.factsOf(this.verbs.at(-1)!, undefined);
  }

  spell({ step, voice, person, instead }: Change = {}): Spelled[] {
    const { recipe, verbs } = this;
    if (!step && !voice && !person && !instead) return this.kept(verbs);
    const [tense, mood, persons] = ['tense', 'mood', 'person'].map((what) => recipe.name(what));
    const finite = this.words[verbs[0].word!].attributes;
    let chain = instead ? this.withMain(instead) : voice ? this.inVoice(voice) : this.kept(this.bare);
    if (step?.kind === 'verb' && chain[0].verb.lemma !== step.value) {
      chain = this.governed({ lemma: step.value }, 'infinitive', chain);
    }
    const anew = step?.kind === 'tense' || step?.kind === 'mood';
    for (const periphrasis of (anew ? step.periphrases : this.formed).toReversed())
      chain = this.under(periphrasis, chain);
    const agreeing = { [persons]: person ?? finite[persons] };
    if (step?.kind === 'mood') return chain.with(0, this.inMood(chain[0], step.value, agreeing));
    // A command has no tense to keep, so it gets the one that is listed first.
    const kept = finite[tense] && { [tense]: finite[tense], [mood]: finite[mood] };
    return chain.with(
      0,
      this.inflected(chain[0], 'finite', { ...(anew ? { [tense]: [step.value] } : kept), ...agreeing }),
    );
  }

  private inMood(spelled: Spelled, name: string, agreeing: Attributes): Spelled {
    const form = this.inflected(spelled, name, agreeing);
    const tense = this.recipe.name('tense');
    if (form.text !== this.inflected(spelled, 'finite', { ...agreeing, [tense]: form.facts[tense] }).text) return form;
    const fallback = this.recipe.fallback(name);
    return fallback && fallback !== name ? this.inMood(spelled, fallback, agreeing) : { ...form, ambiguous: true };
  }

  /** The verbs above the main one are put on again, since a perfect among them may need the other auxiliary. */
  private inVoice(voice: string): Spelled[] {
    const main = this.kept(this.bare.slice(-1));
    let chain = voice === 'passive' ? this.under(voice, main) : main;
    for (const verb of this.bare.slice(0, voice === 'passive' ? -1 : -2).toReversed()) {
      const periphrasis = this.periphrasisOf(verb);
      const [other] = this.recipe.words('governor', { lemma: [verb.lemma], voice: [voice] }) ?? [];
      chain = periphrasis
        ? this.under(periphrasis, chain)
        : this.governed(other ? { lemma: other } : verb, 'infinitive', chain);
    }
    return chain;
  }

  private withMain(lemma: string): Spelled[] {
    return this.bare
      .slice(0, -1)
      .filter((verb) => this.recipe.passes('modal', { lemma: [verb.lemma] }))
      .reduceRight((chain, verb) => this.governed(verb, 'infinitive', chain), [this.added({ lemma })]);
  }

  private under(periphrasis: string, chain: readonly Spelled[]): Spelled[] {
    const auxiliary = this.recipe.auxiliaryFor(periphrasis, chain[0].facts);
    if (!auxiliary) throw new Refusal('unknown', chain[0].verb.lemma);
    return this.governed({ lemma: auxiliary.lemma }, auxiliary.takes, chain);
  }

  private governed(verb: Verb, takes: string, [first, ...rest]: readonly Spelled[]): Spelled[] {
    const below = this.inflected(first, takes);
    return [this.added(verb, below), below, ...rest];
  }

  private added(verb: Verb, governed?: Spelled): Spelled {
    return { verb, text: verb.lemma, prefix: '', facts: this.factsOf(verb, governed) };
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
      ...(governed && {
        governs: governed.facts[this.recipe.name('form')] ?? [],
        below: this.recipe.passed(governed.facts),
      }),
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
      Number(
        !this.recipe.passes('unfit', {
          lemma: [lemma],
          class: entry.classes,
          stems: Object.keys(entry.stems),
          has: this.has,
        }),
      );
    return entries.toSorted((a, b) => merit(b) - merit(a) || a.cost - b.cost || b.frequency - a.frequency)[0];
  }
}
