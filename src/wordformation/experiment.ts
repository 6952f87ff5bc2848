import type { Dictionary } from '../morphology/dictionary.ts';
import { accepts, type Automaton } from './automaton.ts';
import { Bracketer } from './bracketing.ts';
import { valuesOf } from './features.ts';
import { neighbourAutomaton } from './neighbours.ts';
import { lexemeOf, lowerCase, matches, type Piece } from './piece.ts';
import { Stems } from './stems.ts';
import type { Tables } from './tables.ts';
import { leavesOf, type WordTree } from './tree.ts';
import { WordFormation } from './word-formation.ts';

const WORDS = 100;
const VARIANTS_PER_WORD = 37;
/** Most variants put two morphemes side by side that cannot be, and a tiny lexicon has only so many others. */
const TRIES_PER_WORD = 2_000;

interface Morpheme {
  readonly text: string;
  /** All the stems that are spelled so. */
  readonly terminals: readonly number[];
}

interface TestItem {
  readonly text: string;
  readonly word: readonly (readonly number[])[];
  /** The verdict of the exact grammar. */
  readonly grammatical: boolean;
}

export interface Comparison {
  /** The items that only the automaton accepts, and those that only the grammar does. */
  readonly extra: readonly string[];
  readonly lost: readonly string[];
  /** The share of items on which the two agree. */
  readonly agreement: number;
}

/** A whole number below a bound, from Park and Miller's generator. */
type Draw = (bound: number) => number;

function drawsFrom(seed: number): Draw {
  let state = seed;
  return (bound) => (state = (state * 48_271) % 0x7fffffff) % bound;
}

function* shuffled<T>(items: readonly T[], draw: Draw): Generator<T> {
  for (const rest = [...items]; rest.length > 0; rest.pop()) {
    const index = draw(rest.length);
    yield rest[index];
    rest[index] = rest.at(-1)!;
  }
}

const terminalsOf = (morphemes: readonly Morpheme[]): TestItem['word'] => morphemes.map(({ terminals }) => terminals);

/**
 * The experiment of Kuhn 2003, section 8, on "the cases that might be problematic". By section 4 those have a prefix
 * on a complex unit, so the words are of that kind. The items come of dropping, adding and permuting their morphemes.
 * Selection between neighbours needs no history (section 6), so a variant that fails there is no item.
 */
export class Experiment {
  readonly words: number;
  readonly items: readonly TestItem[];
  private readonly stems: Stems;
  private readonly exact: Bracketer;

  constructor(
    private readonly tables: Tables,
    private readonly dictionary: Dictionary,
    seed = 1,
  ) {
    this.stems = new Stems(tables, dictionary);
    this.exact = new Bracketer(tables.compiled);
    const draw = drawsFrom(seed);
    const words = this.sample(draw);
    const pool = words.flat();
    const neighbours = neighbourAutomaton(tables.compiled);
    const change = (word: readonly Morpheme[]): readonly Morpheme[] => {
      const kind = draw(3);
      if (kind === 0) return word.toSpliced(draw(word.length), 1);
      if (kind === 1) return word.toSpliced(draw(word.length + 1), 0, pool[draw(pool.length)]);
      return [...shuffled(word, draw)];
    };

    const items = new Map<string, TestItem>();
    for (const original of words) {
      const goal = items.size + VARIANTS_PER_WORD;
      for (let tries = 0; items.size < goal && tries < TRIES_PER_WORD; tries++) {
        const variant = tries === 0 ? original : draw(2) === 0 ? change(original) : change(change(original));
        if (!accepts(neighbours, terminalsOf(variant))) continue;
        const item = this.judge(variant);
        items.set(item.text, item);
      }
    }
    this.words = words.length;
    this.items = [...items.values()];
  }

  compare(automaton: Automaton): Comparison {
    const [extra, lost]: string[][] = [[], []];
    for (const { text, word, grammatical } of this.items) {
      if (accepts(automaton, word) !== grammatical) (grammatical ? lost : extra).push(text);
    }
    return { extra, lost, agreement: 1 - (extra.length + lost.length) / this.items.length };
  }

  private judge(morphemes: readonly Morpheme[]): TestItem {
    const word = terminalsOf(morphemes);
    return { text: morphemes.map(({ text }) => text).join('.'), word, grammatical: this.exact.accepts(word) };
  }

  private sample(draw: Draw): Morpheme[][] {
    const formation = new WordFormation(this.tables, this.dictionary);
    const recorded = this.tables.grammar.rules.filter((rule) => rule.recorded).map(({ name }) => name);
    const hasPrefixOnComplex = ({ rule, children = [] }: WordTree): boolean =>
      (recorded.includes(rule!) && children.some((child) => leavesOf(child).length > 1)) ||
      children.some(hasPrefixOnComplex);
    const words: Morpheme[][] = [];
    for (const entry of shuffled([...this.dictionary.all()], draw)) {
      const tree = formation.structure(lexemeOf(this.dictionary, entry));
      if (!tree || !hasPrefixOnComplex(tree)) continue;
      const word = leavesOf(tree).map((leaf) => this.morphemeOf(leaf));
      // A listed part may be less regular than the rules allow.
      if (this.judge(word).grammatical && words.push(word) === WORDS) break;
    }
    return words;
  }

  private morphemeOf({ lemma, category, text: written }: WordTree): Morpheme {
    const { grammar, compiled } = this.tables;
    const text = lowerCase(written);
    const stems: Piece[] = [];
    this.stems.scan(text, 0, stems);
    const words = this.dictionary.entries(lemma).filter((entry) => this.dictionary.inflect(entry, text).length > 0);
    const terminals = [
      ...grammar.morphemes.flatMap((morpheme, index) =>
        morpheme.lemma === lemma && text === (morpheme.models?.[0][1] ?? morpheme.form)
          ? compiled.morphemes[index]
          : [],
      ),
      ...stems.filter((stem) => stem.lemma === lemma && stem.to === text.length).map(({ terminal }) => terminal),
      ...grammar.stems.flatMap(({ kind, patterns }, rule) =>
        words
          .filter((entry) => kind === 'head' && matches(patterns, lexemeOf(this.dictionary, entry)))
          .map((entry) => this.stems.terminal(rule, entry)),
      ),
    ].filter((terminal) => valuesOf(grammar.features[0], compiled.descriptions[terminal][0]).includes(category));
    return { text, terminals: [...new Set(terminals)] };
  }
}
