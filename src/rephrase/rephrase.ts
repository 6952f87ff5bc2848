import type { Language } from '../language.ts';
import type { Attributes } from '../rules/attributes.ts';
import { InputError } from '../errors/errors.ts';
import type { Analysis, DerivationNode, Parse } from '../trees/analysis.ts';
import { Conjugation, type Spelled } from './conjugation.ts';
import { Layout, written } from './word-order.ts';
import { type Piece, type Predicate, PredicateReader } from './predicates.ts';
import { type Form, Recipe, RECIPE_FILE, Refusal, type Wording } from './recipe.ts';
import { isSpoken, write } from './writing.ts';

/** The new sentence, perhaps with something to know about it, or the reason why there is none. */
export type Rephrased =
  | { readonly text: string; readonly remark?: Wording; readonly reason?: undefined }
  | { readonly text?: undefined; readonly remark?: undefined; readonly reason: Wording };

/** A predicate on its way into the new form. */
interface Conjunct {
  readonly predicate: Predicate;
  readonly layout: Layout;
  readonly verbs: readonly Spelled[];
  /** Whether the finite verb is to stand last. */
  readonly verbFinal: boolean;
  /** It has no subject of its own, or stands under the left bracket of the one before it. */
  readonly dependent: boolean;
}

const recipes = new WeakMap<Language, Recipe>();

export function recipeOf(language: Language): Recipe {
  const { declarations } = language.morphology.dictionary;
  const recipe = recipes.get(language) ?? new Recipe(language.source.files, (values) => declarations.expand(values));
  recipes.set(language, recipe);
  return recipe;
}

class Rephrasing {
  private readonly reader: PredicateReader;

  constructor(
    private readonly language: Language,
    private readonly recipe: Recipe,
    private readonly parse: Parse,
    private readonly analysis: Analysis,
    private readonly form: Form,
  ) {
    this.reader = new PredicateReader(analysis, recipe);
  }

  run(): Rephrased {
    const { parse, analysis, recipe, form } = this;
    if (parse.status === 'fitted') throw new Refusal('fitted');
    if (analysis.errors.length > 0) throw new Refusal('flagged');
    const predicates = this.reader.read(analysis.derivation);
    const conjuncts: Conjunct[] = [];
    for (const predicate of predicates) conjuncts.push(this.prepare(predicate, conjuncts));
    this.shareObjects(conjuncts);
    this.setFinalMark(conjuncts[conjuncts.length - 1].layout);
    const pieces = conjuncts.flatMap((conjunct, i) => this.arrange(conjunct, conjuncts[i - 1], conjuncts[i + 1]));
    const first = analysis.words.findIndex((_, word) => isSpoken(analysis, word));
    const small = /^\p{Ll}/u.test(parse.tokens[analysis.words[first].token].text);
    const capital = form.kind === 'question' || (form.kind !== 'clause' && !small);
    const text = write(pieces, parse, analysis, { capital, lowered: this.loweredWord(first) });
    const keepsTense =
      form.kind === 'tense' && predicates.some(({ phrases }) => phrases.some(({ node }) => this.holdsClause(node)));
    const remark = text === parse.text.trim() ? 'unchanged' : keepsTense ? 'partial' : undefined;
    return { text, ...(remark && { remark: recipe.text(remark) }) };
  }

  private prepare(predicate: Predicate, earlier: readonly Conjunct[]): Conjunct {
    const { recipe, form, analysis } = this;
    const [finite] = predicate.verbs;
    const { attributes } = analysis.words[finite.word!];
    if (!attributes.Mood) throw new Refusal('verbless');
    const facts = this.factsOf(predicate);
    const reason = recipe.refusal(form, facts);
    if (reason) throw new Refusal(reason);

    const layout = new Layout(predicate, recipe, this.reader);
    const before = earlier.at(-1);
    const hasSubject = predicate.phrases.some((phrase) => recipe.passes('subject', phrase.facts));
    const dependent =
      !!before && (finite.word === before.predicate.verbs[0].word || (!hasSubject && layout.front.length === 0));
    const agreed = (dependent ? earlier.findLast((other) => !other.dependent)!.predicate : predicate).facts.Pers ?? [];
    const person = attributes.Pers?.filter((value) => agreed.includes(value));
    const conjugation = new Conjugation(
      this.language.morphology,
      recipe,
      analysis.words,
      predicate,
      person?.length ? person : attributes.Pers,
    );
    const verbs = conjugation.spell(form);

    // The first half of a paired conjunction needs an auxiliary before it: kann weder lesen noch schreiben.
    if (verbs.length === 1 && layout.middle.some(({ field }) => field === 'KOORD')) {
      throw new Refusal('tangled', analysis.words[finite.word!].form);
    }
    const wasFinal = finite.field === 'RK';
    const verbFinal = form.kind === 'clause' || (wasFinal && form.kind !== 'question');
    if (
      !predicate.verbs.some(({ field, prefix }) => field === 'RK' || prefix !== undefined) &&
      (verbFinal || verbs.length > 1)
    ) {
      layout.extrapose();
    }
    const asks = layout.front.some((phrase) => recipe.passes('asking', phrase.facts));
    const verbInFront = predicate.verbs.some(({ field }) => field === 'VF');
    if (form.kind === 'question') layout.opener = [];
    if ((form.kind === 'question' || (verbFinal && !wasFinal)) && !asks) {
      layout.front = layout.front.filter(
        (phrase) => !recipe.passes('placeholder', { ...phrase.facts, beside: facts.beside }),
      );
      layout.clearFront(verbInFront);
      if (verbFinal && !before) layout.opener = [form.value];
    } else if (verbInFront) {
      layout.clearFront(true);
      layout.fillFront();
    }
    return { predicate, layout, verbs, verbFinal, dependent };
  }

  private factsOf({ facts, phrases, verbs }: Predicate): Attributes {
    const inFront = phrases.filter(({ field }) => field === 'VF' || field === 'LV');
    return {
      ...facts,
      Mood: this.analysis.words[verbs[0].word!].attributes.Mood,
      sentence: [this.analysis.derivation.category],
      beside: phrases.flatMap((phrase) => phrase.facts.role ?? []),
      outside: inFront.flatMap(({ field, node }) => (field === 'LV' ? node.category : [])),
      front: inFront.flatMap((phrase) => [phrase.node.category, ...this.recipe.passed(phrase.facts)]),
    };
  }

  /** An object of two verbs stands outside both: bestellt und bezahlt das Buch, hat das Buch bestellt und bezahlt. */
  private shareObjects(conjuncts: readonly Conjunct[]): void {
    const { recipe } = this;
    conjuncts.slice(1).forEach((second, i) => {
      const first = conjuncts[i];
      const [bare, full] = first.layout.middle.length === 0 ? [first, second] : [second, first];
      if (!second.dependent || bare.layout.middle.length > 0) return;
      if (!recipe.passes('needy', bare.verbs[bare.verbs.length - 1].facts)) return;
      if (!full.layout.middle.some(({ facts }) => recipe.passes('object', facts))) return;
      const host = first.verbFinal || first.verbs.length > 1 ? first : second;
      if (host === bare) bare.layout.middle = full.layout.middle.splice(0);
    });
  }

  private setFinalMark(layout: Layout): void {
    const { kind, value } = this.form;
    if (kind !== 'clause' && kind !== 'question') return;
    const isFinal = (piece: Piece): boolean => /^[.!?:;…]+$/.test(this.analysis.words[piece as number].form);
    const at = layout.tail.findIndex(isFinal);
    layout.tail = layout.tail.filter((piece) => !isFinal(piece));
    if (kind === 'question') layout.tail.splice(at < 0 ? layout.tail.length : at, 0, value);
  }

  /** Conjuncts with the same auxiliaries have them once, at the outer edges: ist verhaftet und verurteilt worden. */
  private arrange(conjunct: Conjunct, before: Conjunct | undefined, after: Conjunct | undefined): Piece[] {
    const { layout, verbs, verbFinal } = conjunct;
    const [finite, ...others] = verbs;
    const leads = !verbFinal || (verbs.length > 2 && this.recipe.passes('leading', finite.facts));
    const sharedBefore = before ? sharedVerbs(before, conjunct) : 0;
    const sharedAfter = after ? sharedVerbs(conjunct, after) : 0;
    const cluster = (leads ? others : verbs)
      .slice(Math.max(0, sharedAfter - Number(leads)))
      .toReversed()
      .flatMap(written);
    if (!leads || sharedBefore > 0) return layout.pieces([], cluster);
    if (verbFinal) return layout.pieces([], [finite.text, ...cluster]);
    const { text, prefix } = finite;
    return layout.pieces([text.slice(prefix.length)], prefix ? [prefix, ...cluster] : cluster);
  }

  /** The first word, if only its place gave it a capital. One that could be either loses it: Sie, Ihr. */
  private loweredWord(first: number): number | undefined {
    const { form, lemma, category } = this.analysis.words[first];
    if (this.recipe.passes('capital', { category: [category] }) || /^\p{Lu}{2}/u.test(form)) return undefined;
    const either = this.language.morphology.listed(form.toLowerCase()).some((other) => other.category === category);
    return either || !/^\p{Lu}/u.test(lemma) ? first : undefined;
  }

  private holdsClause(node: DerivationNode): boolean {
    return (
      this.recipe.passes('dependent', { category: [node.category] }) ||
      node.children.some((child) => this.holdsClause(child))
    );
  }
}

/** How many governing verbs, from the finite one down, two neighbours have in common. */
function sharedVerbs(first: Conjunct, second: Conjunct): number {
  if (!second.dependent) return 0;
  const most = Math.min(first.verbs.length, second.verbs.length) - 1;
  const same = first.verbs.slice(0, most).findIndex(({ text }, i) => text !== second.verbs[i].text);
  return same < 0 ? most : same;
}

/** Puts a parsed sentence in one of the forms that the grammar names. */
export function rephrase(language: Language, parse: Parse, name: string, analysis = parse.analyses[0]): Rephrased {
  const recipe = recipeOf(language);
  const form = recipe.forms.find((other) => other.name === name);
  if (recipe.forms.length === 0)
    throw new InputError(`This grammar cannot rephrase: it has no forms in ${RECIPE_FILE}.`);
  if (!form) {
    throw new InputError(
      `There is no form "${name}". Name one of: ${recipe.forms.map((other) => other.name).join(', ')}.`,
    );
  }
  try {
    return new Rephrasing(language, recipe, parse, analysis, form).run();
  } catch (error) {
    if (error instanceof Refusal) return { reason: recipe.text(error.reason, error.word) };
    throw error;
  }
}
