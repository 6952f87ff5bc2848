import type { Dictionary } from '../morphology/dictionary.ts';
import type { Entry } from '../morphology/entry.ts';
import type { Reading } from '../morphology/reading.ts';
import { capitalise, decapitalise } from '../morphology/rewrite.ts';
import type { GrammarSource } from '../text/source.ts';
import { Bracketer, type Item, piecesOf, stepOf } from './bracketing.ts';
import { valuesOf } from './features.ts';
import type { Spelled } from './heads.ts';
import { HYPHEN, isCapitalised, lowerCase, matches, type Piece } from './piece.ts';
import { wordGrammarFiles } from './reader.ts';
import { LETTER_COST, Segmenter } from './segmentation.ts';
import { type Tables, tablesOf } from './tables.ts';
import { respelled, type WordTree } from './tree.ts';

/** The chart grows with the cube of this. */
const MAX_LENGTH = 100;
/** A word that is not made of parts costs this, and LETTER_COST for each letter. A split must be cheaper. */
const SIMPLE_WORD_COST = 12;
/** Another head gives readings too if its tree costs at most this much more than the best. */
const RIVAL_MARGIN = 3;
/** A capitalised word whose split wins by less than this may as well be a name. */
const SAFE_MARGIN = 4;
const DOUBT_COST = 2;
/** By a part's length: how many steps of frequency it may be below the listed word that it is to explain. */
const RARITY_MARGINS = [0, 0, 0, 1, 3, 5, 7];

/** What a reading says about its word, whatever the form. */
export type Lexeme = Pick<Reading, 'lemma' | 'category' | 'attributes'>;

interface Analysis {
  readonly word: Spelled;
  readonly root: Item<Piece>;
  readonly pieces: readonly Piece[];
  /** By how much it beats taking the word as simple. */
  readonly margin: number;
}

/** A grammar's word formation, set up when it is first asked for. Throws a GrammarError. */
export function wordFormationOf(source: GrammarSource, dictionary: Dictionary): () => WordFormation | undefined {
  if (wordGrammarFiles(source.files).length === 0) return () => undefined;
  const tables = tablesOf(source);
  let formation: WordFormation | undefined;
  return () => (formation ??= new WordFormation(tables(), dictionary));
}

/** Takes words apart. The automaton finds the segmentations, and the exact grammar brackets and ranks them. */
export class WordFormation {
  private readonly segmenter: Segmenter;
  private readonly bracketer: Bracketer;
  private readonly simple: ReadonlySet<string>;

  constructor(
    private readonly tables: Tables,
    private readonly dictionary: Dictionary,
  ) {
    const { grammar, compiled } = this.tables;
    this.segmenter = new Segmenter(this.tables, dictionary);
    this.bracketer = new Bracketer(
      compiled,
      grammar.rules.map(({ cost }) => cost),
    );
    this.simple = new Set(grammar.simple);
  }

  /** The readings of a form that is not listed: those of its head, with the lemma of the whole. */
  derive(form: string): Reading[] {
    const { dropped, nameEndings } = this.tables.grammar;
    const analyses = this.analyse(form, (piece) => piece.to < form.length || (!!piece.readings && piece.from > 0));
    const readings = new Map<string, Reading>();
    for (const { word, root, pieces, margin } of analyses) {
      const extra = root.cost - analyses[0].root.cost;
      const head = pieces.at(-1)!;
      if (extra > RIVAL_MARGIN) break;
      const nameLike = nameEndings.includes(lowerCase(head.readings![0].lemma));
      const doubt = isCapitalised(form) && margin < SAFE_MARGIN * (nameLike ? 2 : 1) ? DOUBT_COST : 0;
      for (const reading of head.readings!) {
        const lemma = lemmaOf(word, pieces, reading.lemma);
        const attributes = Object.fromEntries(
          Object.entries(reading.attributes).filter(([name]) => !dropped.includes(name)),
        );
        const cost = Math.round((reading.cost + doubt + extra / 2) * 10) / 10;
        // A longer head knows better: "Armband" is neuter only, though "Band" is not.
        const rival = `${lemma} ${reading.category}`;
        const key = `${rival} ${JSON.stringify(attributes)}`;
        if (!readings.has(key)) readings.set(key, { ...reading, lemma, attributes, cost });
      }
    }
    return [...readings.values()].sort((a, b) => a.cost - b.cost);
  }

  /** The tree of a lemma, listed or not, down to its morphemes. A simple word has none. */
  structure(lexeme: Lexeme): WordTree | undefined {
    return this.treeOf(lexeme, []);
  }

  /** `above` holds the lemmas that are being taken apart already: a noun and a verb may each explain the other. */
  private treeOf(lexeme: Lexeme, above: readonly string[]): WordTree | undefined {
    const { lemma, category } = lexeme;
    if (above.includes(lemma) || this.simple.has(lemma) || matches(this.tables.grammar.whole, lexeme)) return undefined;
    const frequencies = this.dictionary
      .entries(lemma)
      .flatMap((entry) => (entry.category === category ? entry.frequency : []));
    const frequency = Math.max(0, ...frequencies);
    const wanted = (piece: Piece): boolean => {
      const { from, to, entry, readings } = piece;
      if (to < lemma.length) return !entry || isCommonEnough(entry, frequency);
      // Only a conversion explains a word by a stem that is as long as itself.
      if (!readings) return from === 0 && frequencies.length > 0 && !!entry && entry.category !== category;
      return (
        from > 0 &&
        (!entry || isCommonEnough(entry, frequency)) &&
        readings.some((head) => this.canHead(head, lexeme, from))
      );
    };
    for (const { word, root, pieces } of this.analyse(lemma, wanted)) {
      const tree = { ...this.nodeOf(word, root, [...above, lemma]), lemma };
      if (pieces.length > 1 || (this.hasCategory(root, lexeme) && tree.children?.[0].children)) return tree;
    }
    return undefined;
  }

  private canHead(head: Reading, { lemma, category, attributes }: Lexeme, from: number): boolean {
    const agrees = (name: string): boolean =>
      !attributes[name] ||
      !head.attributes[name] ||
      attributes[name].some((value) => head.attributes[name].includes(value));
    return (
      head.category === category &&
      lowerCase(head.lemma) === lowerCase(lemma.slice(from)) &&
      this.tables.grammar.shared.every(agrees)
    );
  }

  private hasCategory(root: Item<Piece>, lexeme: Lexeme): boolean {
    const [category] = this.tables.compiled.descriptions[stepOf(root).symbol];
    return this.tables.grammar.stems.some(
      ({ kind, own, patterns }) => kind === 'head' && own[0] & category && matches(patterns, lexeme),
    );
  }

  /** The best tree for each head, the best first. */
  private analyse(form: string, wanted: (piece: Piece) => boolean): Analysis[] {
    if (form.length > MAX_LENGTH || form.endsWith(HYPHEN)) return [];
    const word = { form, text: lowerCase(form), last: form.lastIndexOf(HYPHEN) + 1 };
    const { length } = form;
    const isEdge = (at: number): boolean => at === 0 || at === length || form[at - 1] === HYPHEN;
    // A hyphen binds less tightly than any other joint.
    const allowed = (from: number, to: number): boolean =>
      from >= word.last || !form.slice(from, to - 1).includes(HYPHEN) || (isEdge(from) && isEdge(to));
    return this.bracketer.bracket(this.segmenter.segment(word, wanted), length, allowed).flatMap((root) => {
      const pieces = piecesOf(root);
      const last = pieces.filter(({ from }) => from >= word.last);
      const cost =
        word.last === 0 ? root.cost : last.length > 1 ? last.reduce((sum, piece) => sum + piece.cost + 1, 0) : 0;
      const margin = SIMPLE_WORD_COST + (length - word.last) * LETTER_COST - cost;
      return margin > 0 ? { word, root, pieces, margin } : [];
    });
  }

  private nodeOf(word: Spelled, item: Item<Piece>, above: readonly string[]): WordTree {
    const { grammar, compiled } = this.tables;
    const step = stepOf(item);
    const { piece, symbol, from, to } = step;
    const [category] = valuesOf(grammar.features[0], compiled.descriptions[symbol][0]);
    const text = word.form.slice(from, to);
    if (piece) {
      const lexeme = piece.readings?.[0] ?? piece.entry;
      const inner = piece.entry && this.treeOf(lexeme!, above);
      return inner ? respelled(inner, text) : { category, text, lemma: piece.lemma };
    }
    const { name, compound } = grammar.rules[step.rule!];
    const pieces = piecesOf(step);
    const head = pieces.at(-1)!;
    const lemma = lemmaOf(word, pieces, this.citation(head));
    const children = step.children.map((child) => this.nodeOf(word, child, above));
    return { category, text, lemma, rule: name, children, ...(compound && { compound }) };
  }

  /** How a piece ends a lemma: "-ung" as "ung", "-isier" as "isieren". It has a capital if its words have one. */
  private citation({ lemma, entry }: Piece): string {
    const [before, from] =
      (!entry && this.tables.grammar.morphemes.find((other) => other.lemma === lemma && other.models)?.models![0]) ||
      [];
    return from === undefined ? lemma : isCapitalised(before!) ? capitalise(from) : from;
  }
}

function isCommonEnough({ lemma, frequency }: Entry, whole: number): boolean {
  return frequency >= whole - (RARITY_MARGINS[lemma.length] ?? Infinity);
}

/** The pieces as they are written, with the lemma of the last in its place. That one decides about the capital. */
function lemmaOf({ form }: Spelled, pieces: readonly Piece[], head: string): string {
  const front = form.slice(pieces[0].from, pieces.at(-1)!.from);
  const cut = front.lastIndexOf(HYPHEN) + 1;
  if (cut === front.length) return front + head;
  const last = lowerCase(front.slice(cut)) + decapitalise(head);
  return front.slice(0, cut) + (isCapitalised(head) ? capitalise(last) : last);
}
