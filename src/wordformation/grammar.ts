import type { Attributes } from '../rules/attributes.ts';
import type { Description, Feature } from './features.ts';

/** The unification grammar of word formation as its files state it. It is plain data. */
export interface WordGrammar {
  /** The first one is the category, and labels the nodes of a tree. */
  readonly features: Feature[];
  /** What a whole word may be. */
  readonly words: Description[];
  readonly rules: Rule[];
  readonly morphemes: Morpheme[];
  readonly stems: StemRule[];
  readonly classes: WordClass[];
  /** Pairs of a plain vowel and its umlaut. */
  readonly umlauts: [plain: string, changed: string][];
  /** Attributes that a listed word must share with its head. */
  readonly shared: string[];
  /** Attributes that a new word does not take over from its head. */
  readonly dropped: string[];
  /** Attributes that a suffix does not take over from the word that it inflects like. */
  readonly lexical: string[];
  /** Dictionary categories and attributes whose words are never taken apart. */
  readonly whole: Pattern[];
  /** Suffixes that belong to the head of a compound where they can. */
  readonly inner: string[];
  /** The very short lemmas that occur in other words. */
  readonly short: string[];
  /** Lemmas that only look complex. */
  readonly simple: string[];
  /** Lemmas, cut where their two immediate parts meet. */
  readonly splits: [string, string][];
  /** The rule's name in the tree of a word that an inflection class makes from another. */
  conversion?: string;
  /** Heads with which names often end. */
  readonly nameEndings: string[];
  /** What the categories and rules mean, by language code. */
  readonly terms: { readonly name: string; readonly wordings: Record<string, string> }[];
}

/** A node's own features, those of the node that an affix makes, and those of the sister that it selects. */
export const PARTS = ['', 'Mother', 'Selection'] as const;

/** `<X1 Mother Cat>` is node 1, part 1 and the index of Cat. */
export interface Path {
  readonly node: number;
  readonly part: number;
  readonly feature: number;
}

/** A path shares its value with another, or has one of the values in a mask. */
export type Equation = readonly [Path, Path | number];

export interface Rule {
  readonly name: string;
  readonly daughters: number;
  /** An h-rule: the selective approximation keeps it in the history. */
  readonly recorded: boolean;
  /** Its daughters are the two parts of a compound. */
  readonly compound: boolean;
  readonly cost: number;
  readonly equations: Equation[];
}

/** One form of an affix or of a bound stem. */
export interface Morpheme {
  readonly form: string;
  readonly lemma: string;
  readonly own: Description;
  /** Only an affix has these two. */
  readonly mother?: Description;
  readonly selection?: Description;
  readonly cost: number;
  /** Listed words whose endings it takes, each cut where the morpheme begins. Such a form ends the word. */
  readonly models?: readonly (readonly [before: string, from: string])[];
  /** It only follows one of these texts. */
  readonly after?: readonly string[];
  /** An inflectional prefix that the head loses after this morpheme. */
  readonly replaces?: string;
}

/** Picks dictionary entries: `NOUN`, `NOUN+Proper`, `NOUN^Proper`, `VERB+Vform=Ptcp`. */
export interface Pattern {
  readonly category: string;
  readonly has: Attributes;
  readonly lacks: readonly string[];
}

/** `hilfe>hilfs` is the context `hilf`, the lemma's ending `e` and the stem's ending `s`. */
export type Rewriting = readonly [context: string, lemma: string, stem: string];

/** Makes stems of one type from the words of the dictionary, or from a run of characters. */
export interface StemRule {
  /** `head`: any form of the word, at the end. `stem`: its lemma, rewritten. */
  readonly kind: 'head' | 'stem' | 'digits' | 'hyphenated' | 'unknown';
  readonly own: Description;
  readonly patterns: readonly Pattern[];
  readonly rewritings: readonly Rewriting[];
  readonly umlaut: boolean;
  /** The stem must be a form of the word, as the plural is in "Hühnersuppe". */
  readonly inflected: boolean;
  /** The stem must not be spelled like a listed word of the same category that is in use: "Montage". */
  readonly unrivalled?: boolean;
  /** The category and attributes that a head has in place of its own. */
  readonly as?: Pattern;
  /** The head must follow a hyphen. */
  readonly hyphen: boolean;
  readonly cost: number;
}

/** Gives a feature's value to the words of a category that have one of the endings. */
export interface WordClass {
  readonly category: string;
  readonly feature: number;
  readonly value: number;
  readonly endings: readonly string[];
}
