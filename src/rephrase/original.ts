import type { Language } from '../language.ts';
import type { Analysis, DerivationNode, Parse } from '../trees/analysis.ts';
import { type Piece, PredicateReader } from './predicates.ts';
import { Recipe, Refusal, type Wording } from './recipe.ts';
import { isSpoken, type Segment, write } from './writing.ts';

export interface Refused {
  readonly text?: undefined;
  readonly remark?: undefined;
  readonly reason: Wording;
}

const recipes = new WeakMap<Language, Recipe>();

export function recipeOf(language: Language): Recipe {
  const { declarations } = language.morphology.dictionary;
  const recipe = recipes.get(language) ?? new Recipe(language.source.files, (values) => declarations.expand(values));
  recipes.set(language, recipe);
  return recipe;
}

/** The first node, from the top, that passes the test. */
export function findNode(node: DerivationNode, test: (node: DerivationNode) => boolean): DerivationNode | undefined {
  return test(node) ? node : node.children.map((child) => findNode(child, test)).find(Boolean);
}

/** The sentence that is being changed, with its grammar. */
export class Original {
  readonly recipe: Recipe;
  readonly reader: PredicateReader;

  constructor(
    readonly language: Language,
    readonly parse: Parse,
    readonly analysis: Analysis,
  ) {
    this.recipe = recipeOf(language);
    this.reader = new PredicateReader(analysis, this.recipe, (word) => language.parser.templates.senses.of(word));
  }

  /** Whether it was typed with a capital. */
  get capital(): boolean {
    return !/^\p{Ll}/u.test(this.parse.tokens[this.analysis.words[this.firstWord].token].text);
  }

  private get firstWord(): number {
    return Math.max(
      0,
      this.analysis.words.findIndex((_, word) => isSpoken(this.analysis, word)),
    );
  }

  /** Does the work if the sentence is whole and has no error, and puts a refusal into words. */
  attempt<Result>(work: () => Result): Result | Refused {
    try {
      if (this.parse.status === 'fitted') throw new Refusal('fitted');
      if (this.analysis.errors.length > 0) throw new Refusal('flagged');
      return work();
    } catch (error) {
      if (error instanceof Refusal) return { reason: this.recipe.text(error.reason, ...error.words) };
      throw error;
    }
  }

  /** `openers` are further words that began a sentence, and do so no more. */
  write(
    pieces: readonly Piece[],
    capital: boolean,
    marked: readonly Piece[] = [],
    openers: readonly number[] = [],
  ): Segment[] {
    const lowered = [this.firstWord, ...openers].filter((word) => this.losesCapital(word));
    return write(pieces, this.parse, this.analysis, { capital, lowered, marked });
  }

  /** The outermost nodes at or below this one whose category passes the test. */
  clausesIn(node: DerivationNode, test: string): DerivationNode[] {
    if (this.recipe.passes(test, { category: [node.category] })) return [node];
    return node.children.flatMap((child) => this.clausesIn(child, test));
  }

  /** Whether only its place at the start gave a word its capital. One that could be either loses it: Sie, Ihr. */
  private losesCapital(word: number): boolean {
    const { form, lemma, category } = this.analysis.words[word];
    if (this.recipe.passes('capital', { category: [category] }) || /^\p{Lu}{2}/u.test(form)) return false;
    const either = this.language.morphology.listed(form.toLowerCase()).some((other) => other.category === category);
    return either || !/^\p{Lu}/u.test(lemma);
  }
}
