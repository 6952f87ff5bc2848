import type { Dictionary } from '../morphology/dictionary.ts';
import { accepts, type Automaton } from './automaton.ts';
import { Bracketer } from './bracketing.ts';
import { valuesOf } from './features.ts';
import { lexemeOf, matches } from './piece.ts';
import { Stems } from './stems.ts';
import type { Tables } from './tables.ts';
import { leavesOf, type WordTree } from './tree.ts';
import { WordFormation } from './word-formation.ts';

const WORDS = 100;
const VARIANTS_PER_WORD = 37;
/** Fewer leave nothing to permute. */
const MIN_MORPHEMES = 3;

interface Morpheme {
  readonly lemma: string;
  /** It takes whichever of its stems its place asks for, so that no item fails for its spelling alone. */
  readonly terminals: readonly number[];
}

interface TestItem {
  readonly text: string;
  readonly word: readonly (readonly number[])[];
  readonly grammatical: boolean;
}

export interface Comparison {
  /** The items that only the automaton accepts, and those that only the grammar does. */
  readonly gained: readonly string[];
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

/** Words of the dictionary that have a prefix, and what comes of dropping, adding and permuting their morphemes. */
export class Experiment {
  readonly words: number;
  readonly items: readonly TestItem[];
  private readonly stems: Stems;

  constructor(
    private readonly tables: Tables,
    private readonly dictionary: Dictionary,
    seed = 1,
  ) {
    this.stems = new Stems(tables, dictionary);
    const draw = drawsFrom(seed);
    const words = this.sample(draw);
    const pool = words.flat();
    const change = (word: readonly Morpheme[]): readonly Morpheme[] => {
      const kind = draw(3);
      if (kind === 0) return word.toSpliced(draw(word.length), 1);
      if (kind === 1) return word.toSpliced(draw(word.length + 1), 0, pool[draw(pool.length)]);
      return [...shuffled(word, draw)];
    };

    const exact = new Bracketer(tables.compiled);
    const items = new Map<string, TestItem>();
    for (const original of words) {
      const goal = items.size + VARIANTS_PER_WORD;
      // A tiny lexicon has only so many variants.
      for (let tries = 0; items.size < goal && tries < VARIANTS_PER_WORD * 10; tries++) {
        const variant = tries === 0 ? original : draw(2) === 0 ? change(original) : change(change(original));
        const text = variant.map(({ lemma }) => lemma).join(' ');
        const word = variant.map(({ terminals }) => terminals);
        if (!items.has(text)) items.set(text, { text, word, grammatical: exact.accepts(word) });
      }
    }
    this.words = words.length;
    this.items = [...items.values()];
  }

  compare(automaton: Automaton): Comparison {
    const wrong = this.items.filter(({ word, grammatical }) => accepts(automaton, word) !== grammatical);
    const texts = (wanted: boolean): string[] =>
      wrong.filter(({ grammatical }) => grammatical === wanted).map(({ text }) => text);
    return { gained: texts(false), lost: texts(true), agreement: 1 - wrong.length / this.items.length };
  }

  private sample(draw: Draw): Morpheme[][] {
    const formation = new WordFormation(this.tables, this.dictionary);
    const recorded = this.tables.grammar.rules.filter((rule) => rule.recorded).map(({ name }) => name);
    const isPrefixed = ({ rule, children = [] }: WordTree): boolean =>
      recorded.includes(rule!) || children.some(isPrefixed);
    const words: Morpheme[][] = [];
    for (const entry of shuffled([...this.dictionary.all()], draw)) {
      const tree = formation.structure(lexemeOf(this.dictionary, entry));
      if (!tree || !isPrefixed(tree) || leavesOf(tree).length < MIN_MORPHEMES) continue;
      if (words.push(leavesOf(tree).map((leaf) => this.morphemeOf(leaf))) === WORDS) break;
    }
    return words;
  }

  private morphemeOf({ lemma, category }: WordTree): Morpheme {
    const { grammar, compiled } = this.tables;
    const entries = this.dictionary.entries(lemma);
    const terminals = [
      ...grammar.morphemes.flatMap((morpheme, index) => (morpheme.lemma === lemma ? compiled.morphemes[index] : [])),
      ...grammar.stems.flatMap(({ patterns }, rule) =>
        entries
          .filter((entry) => matches(patterns, lexemeOf(this.dictionary, entry)))
          .map((entry) => this.stems.terminal(rule, entry)),
      ),
    ].filter((terminal) => valuesOf(grammar.features[0], compiled.descriptions[terminal][0]).includes(category));
    return { lemma, terminals: [...new Set(terminals)] };
  }
}
