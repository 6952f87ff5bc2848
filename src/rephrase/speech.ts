import type { Attributes } from '../rules/attributes.ts';
import { range } from '../trees/analysis.ts';
import type { Conjunct } from './conjuncts.ts';
import { Declension } from './declension.ts';
import { findNode, type Original } from './original.ts';
import type { Phrase, Piece } from './predicates.ts';
import { prefixed, Refusal } from './recipe.ts';
import { COMMA } from './word-order.ts';
import { isSpoken } from './writing.ts';

/** What a sentence has somebody say. It is reported in place of the whole: Tim sagt, er habe Zeit. */
export class Speech {
  /** Whether these are the speaker's own words. */
  readonly verbatim: boolean;
  private readonly declension: Declension;
  private readonly speaker: Attributes;

  private constructor(
    private readonly original: Original,
    readonly phrase: Phrase,
    { layout, person, leader }: Conjunct,
  ) {
    this.declension = new Declension(original);
    this.verbatim = original.recipe.passes('verbatim', phrase.facts);
    const subject = layout.find('subject') ?? leader?.layout.find('subject');
    this.speaker = this.verbatim && subject ? prefixed('speaker', this.declension.factsOf(subject, person)) : {};
    const { from, to } = phrase.node;
    const goesOn = original.analysis.words.some(({ form }, word) => form === '"' && (word < from || word >= to));
    if (this.verbatim && goesOn) throw new Refusal('interrupted');
  }

  static in(original: Original, conjuncts: readonly Conjunct[], form: string): Speech | undefined {
    for (const conjunct of conjuncts) {
      const clause = prefixed('clause', conjunct.facts);
      const phrase = conjunct.predicate.phrases.find(({ facts }) =>
        original.recipe.passes('speech', { ...facts, ...clause, form: [form] }),
      );
      if (phrase) return new Speech(original, phrase, conjunct);
    }
    return undefined;
  }

  /** What the lines of the recipe can ask besides the facts of a clause in it. */
  get facts(): Attributes {
    const marks = range(this.phrase.node).map((word) => this.original.analysis.words[word].form);
    return { sentence: [], ...this.speaker, ...(this.verbatim && { marks }) };
  }

  /** The word that began it. */
  get firstWord(): number[] {
    const first = range(this.phrase.node).find((word) => isSpoken(this.original.analysis, word));
    return this.verbatim && first !== undefined ? [first] : [];
  }

  /** The person that a verb gets when its subject is seen from outside. */
  personOf({ person = [] }: Conjunct): readonly string[] | undefined {
    const { recipe } = this.original;
    return recipe.words('shifted-person', { ...this.speaker, [recipe.name('person')]: person });
  }

  /** Its new words as a part of the sentence: after a comma, without quotation marks, and with other pronouns. */
  reported(pieces: readonly Piece[]): Piece[] {
    if (!this.verbatim) return [...pieces];
    const { original, phrase } = this;
    const { analysis, recipe } = original;
    const spoken = (piece: Piece): boolean => (typeof piece === 'number' ? isSpoken(analysis, piece) : piece !== COMMA);
    const words = pieces.slice(pieces.findIndex(spoken), pieces.findLastIndex(spoken) + 1).map((piece): Piece => {
      const text = typeof piece === 'number' && this.shifted(piece);
      return text ? { text, word: piece } : piece;
    });
    if (phrase.field === 'front') return [...words, COMMA];
    return [COMMA, ...words, ...((phrase.node.to === analysis.words.length && recipe.words('stop')) || [])];
  }

  /** A pronoun as the one who reports would say it. A possessive keeps its ending. */
  private shifted(word: number): string | undefined {
    const { analysis, reader, recipe } = this.original;
    const { form, lemma } = analysis.words[word];
    const phrase = reader.phrase(findNode(this.phrase.node, ({ head }) => head === word)!);
    const facts = { ...this.declension.factsOf(phrase), ...this.speaker };
    const [stem] = recipe.words('shifted-stem', facts) ?? [];
    return stem ? stem + form.slice(lemma.length) : recipe.words('shifted', facts)?.[0];
  }
}
