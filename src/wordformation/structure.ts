import { unify } from '../rules/attributes.ts';
import type { Dictionary } from '../morphology/dictionary.ts';
import type { Entry } from '../morphology/entry.ts';
import { isConverted } from '../morphology/inflection.ts';
import type { Reading } from '../morphology/reading.ts';
import { capitalise } from '../morphology/rewrite.ts';
import type { Decomposer } from './decomposition.ts';
import { type Item, piecesOf, stepOf } from './bracketing.ts';
import { Costs } from './costs.ts';
import { valuesOf } from './features.ts';
import {
  isCapitalised,
  lemmaOf,
  type Lexeme,
  lexemeOf,
  lowerCase,
  matches,
  type Piece,
  type Spelled,
} from './piece.ts';
import type { Tables } from './tables.ts';
import { respelled, type WordTree } from './tree.ts';

/** By a part's length: how many steps of frequency it may be below the listed word that it is to explain. */
const RARITY_MARGINS = [0, 0, 0, 2, 4, 6];

/** The trees of lemmas. A part that is a listed word is taken apart in its turn. */
export class Structures {
  private readonly costs: Costs;
  private readonly simple: ReadonlySet<string>;
  private readonly cuts: ReadonlyMap<string, number>;

  constructor(
    private readonly tables: Tables,
    private readonly dictionary: Dictionary,
    private readonly decomposer: Decomposer,
  ) {
    this.costs = new Costs(tables.grammar);
    this.simple = new Set(tables.grammar.simple);
    this.cuts = new Map(tables.grammar.splits.map(([left, right]) => [left + right, left.length]));
  }

  /** `above` holds the lemmas that are being taken apart already: a noun and a verb may each explain the other. */
  treeOf(lexeme: Lexeme, above: readonly string[] = []): WordTree | undefined {
    const { lemma } = lexeme;
    if (above.includes(lemma) || this.simple.has(lemma) || matches(this.tables.grammar.whole, lexeme)) return undefined;
    const within = [...above, lemma];
    const source = this.sourceOf(lexeme);
    if (!source) return this.analysed(lexeme, within);
    const inner = this.treeOf(lexemeOf(this.dictionary, source), within);
    const tree =
      (!inner || inner.compound) && !this.simple.has(source.lemma) ? this.analysed(lexeme, within) : undefined;
    if (tree?.compound) return tree;
    const [category, rule] = [this.categoryOf(lexeme), this.tables.grammar.conversion];
    return inner && category ? { category, text: lemma, lemma, rule, children: [respelled(inner, lemma)] } : undefined;
  }

  private analysed(lexeme: Lexeme, above: readonly string[]): WordTree | undefined {
    const { lemma, category } = lexeme;
    const listed = this.dictionary.entries(lemma).filter((entry) => entry.category === category);
    const frequency = Math.max(0, ...listed.map((entry) => entry.frequency));
    const cut = this.cuts.get(lemma) ?? listed[0]?.prefix?.length;
    // A lemma may be an inflected form, as that of a noun without a singular is: Streit-kräfte.
    const citations = listed.flatMap((entry) => this.dictionary.inflect(entry, lowerCase(lemma)));
    const canHead = (head: Reading, from: number): boolean =>
      this.agrees(head, lexeme) &&
      (lowerCase(head.lemma) === lowerCase(lemma.slice(from)) ||
        (citations.length > 0 && citations.every(({ attributes }) => unify(attributes, head.attributes))));
    const wanted = ({ from, to, entry, readings }: Piece): boolean => {
      const margin = RARITY_MARGINS[Math.min(to - from, entry?.lemma.length ?? 0)] ?? Infinity;
      // Only a conversion explains a word by a stem that is as long as itself.
      if (to === lemma.length && !readings)
        return from === 0 && listed.length > 0 && !!entry && entry.category !== category;
      if (entry && !cut && this.costs.frequency(entry) < frequency - margin) return false;
      return to < lemma.length || (from > 0 && readings!.some((head) => canHead(head, from)));
    };
    let outer: WordTree | undefined;
    for (const { word, root, pieces } of this.decomposer.decompose(lemma, { wanted, cut, open: listed.length === 0 })) {
      const tree = { ...this.nodeOf(word, root, above), lemma };
      if (pieces.length === 1 && (tree.category !== this.categoryOf(lexeme) || !tree.children?.[0].children)) continue;
      const isCommonHead = (pieces.at(-1)!.entry?.frequency ?? -1) >= frequency;
      if (outer ? tree.compound && isCommonHead : !this.hasInnerSuffix(tree)) return tree;
      outer ??= tree;
    }
    return outer;
  }

  /** Whether a suffix follows a compound though it rather belongs to that one's head: Alpen-[expert-in]. */
  private hasInnerSuffix({ children = [] }: WordTree): boolean {
    const base = children[0]?.children?.length === 1 ? children[0].children[0] : children[0];
    return !!base?.compound && this.tables.grammar.inner.includes(children[1]?.lemma);
  }

  /** The entry whose inflection class makes this word, as that of a verb makes a noun of its infinitive. */
  private sourceOf(lexeme: Lexeme): Entry | undefined {
    if (!this.tables.grammar.conversion) return undefined;
    return this.dictionary
      .forms(lexeme.lemma)
      .find((form) => isConverted(form) && form.lemma === lexeme.lemma && this.agrees(form, lexeme))?.entry;
  }

  /** A flag that is shared must be on the head if it is on the whole, and values must not clash. */
  private agrees(head: Lexeme, { category, attributes }: Lexeme): boolean {
    const shares = (name: string): boolean => {
      const [own, other] = [attributes[name], head.attributes[name]];
      return !own || (own.length === 0 ? !!other : !other || own.some((value) => other.includes(value)));
    };
    return head.category === category && this.tables.grammar.shared.every(shares);
  }

  private categoryOf(lexeme: Lexeme): string | undefined {
    const { stems, features } = this.tables.grammar;
    const rule = stems.find(({ kind, patterns }) => kind === 'head' && matches(patterns, lexeme));
    return rule && valuesOf(features[0], rule.own[0])[0];
  }

  private nodeOf(word: Spelled, item: Item<Piece>, above: readonly string[]): WordTree {
    const { grammar, compiled } = this.tables;
    const step = stepOf(item);
    const { piece, symbol, from, to } = step;
    const [category] = valuesOf(grammar.features[0], compiled.descriptions[symbol][0]);
    const text = word.form.slice(from, to);
    if (piece) {
      const inner = piece.entry && this.treeOf(piece.readings?.[0] ?? lexemeOf(this.dictionary, piece.entry), above);
      return inner ? respelled(inner, text) : { category, text, lemma: piece.lemma };
    }
    const { name, compound } = grammar.rules[step.rule!];
    const pieces = piecesOf(step);
    const lemma = lemmaOf(word, pieces, this.citation(pieces.at(-1)!));
    const children = step.children.map((child) => this.nodeOf(word, child, above));
    return { category, text, lemma, rule: name, children, ...(compound && { compound }) };
  }

  /** How a piece ends a lemma: "-ung" as "ung", "-isier" as "isieren". It has a capital if its words have one. */
  private citation({ lemma, entry }: Piece): string {
    const suffix = entry
      ? undefined
      : this.tables.grammar.morphemes.find((other) => other.lemma === lemma && other.models);
    if (!suffix) return lemma;
    const [before, from] = suffix.models![0];
    return isCapitalised(before) ? capitalise(from) : from;
  }
}
