import type { Origin } from '../morphology/reading.ts';
import type { Attributes } from '../rules/attributes.ts';
import type { Token } from '../text/token.ts';
import type { Clause } from './clause.ts';

/** A leaf of the trees: a token, or one of the words that a clitic rule made of it ("im" is "in" and "dem"). */
export interface Word {
  readonly form: string;
  /** Index into `Parse.tokens`. Neighbours with the same index are parts of one token. */
  readonly token: number;
  readonly lemma: string;
  readonly category: string;
  readonly attributes: Attributes;
  readonly origin: Origin;
  /** On a stem whose prefix is separated: the whole verb, the prefix's word, and whether the verb is unlisted. */
  readonly separated?: { readonly lexeme: string; readonly prefix: number; readonly guessed: boolean };
}

interface Constituent {
  /** Unique within the derivation. A flattened node has the id of the derivation node that it stands for. */
  readonly id: number;
  readonly category: string;
  /** The words `from` up to but not including `to`. */
  readonly from: number;
  readonly to: number;
  /** Whether it is the head of its parent. */
  readonly isHead: boolean;
  /** What a non-head is to its parent's head: a role that the grammar declares. */
  readonly role?: string;
}

/** A leaf has no children and no rule, and is the word `from`. Only a FITTED root has more than two children. */
export interface DerivationNode extends Constituent {
  readonly rule?: string;
  /** The named alternatives that the rule took, if it has any. */
  readonly alternatives?: readonly string[];
  /** Index of the head word. */
  readonly head: number;
  /** The topological field that the parent's rule puts it in. A word's fields are those on its path from the root. */
  readonly field?: string;
  readonly record: Attributes;
  readonly children: readonly DerivationNode[];
}

/** A phrase with its premodifiers, its head word (`isHead`, drawn with a star) and its postmodifiers. */
export interface FlatNode extends Constituent {
  readonly children: readonly FlatNode[];
}

/** A text by the code of its language. */
export type Wording = Readonly<Record<string, string>>;

/** By language, where a reason cites words: from which offset to which. */
export type Cited = Readonly<Record<string, readonly (readonly [number, number])[]>>;

export interface ErrorFlag {
  /** An error that the grammar declares; its explanation is in the glossary. */
  readonly name: string;
  /** The derivation node whose rule raised it. */
  readonly node: number;
  /** The words to underline. */
  readonly words: readonly number[];
  /** From the search for errors: why, in the words at hand, and what should stand for `Parse.text.slice(start, end)`. */
  readonly reason?: Wording;
  readonly cited?: Cited;
  readonly repair?: { readonly start: number; readonly end: number; readonly text: string };
  /** The name of its kind for people, where there is a reason. */
  readonly label?: Wording;
}

/** The UD attachment of a word. The root has the head -1. */
export interface Dependency {
  readonly head: number;
  readonly relation: string;
  readonly role?: string;
}

export interface Analysis {
  readonly score: number;
  readonly words: readonly Word[];
  readonly derivation: DerivationNode;
  readonly flattened: FlatNode;
  /** One for each word. */
  readonly dependencies: readonly Dependency[];
  readonly errors: readonly ErrorFlag[];
  /** About commas, capitals and spelling. Left out where there is none. */
  readonly hints?: readonly ErrorFlag[];
  /** The view of school grammar, the first main clause first. A grammar without school files has none. */
  readonly clauses?: readonly Clause[];
}

/** Plain data: it crosses to and from workers as it is. */
export interface Parse {
  readonly text: string;
  readonly tokens: readonly Token[];
  readonly status: 'complete' | 'fitted';
  /** Best first, and never empty. */
  readonly analyses: readonly Analysis[];
  /** Set when the budget of steps ran out: the rule that was applied most. */
  readonly exhaustedBy?: string;
}

/** The category of the root over a sentence that has no complete parse. */
export const FITTED = 'FITTED';

/** The indices of the words of a node or a field. */
export function range({ from, to }: { readonly from: number; readonly to: number }): number[] {
  return Array.from({ length: to - from }, (_, i) => from + i);
}
