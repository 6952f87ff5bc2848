import { type Analysis, type DerivationNode, FITTED, type FlatNode, type Parse } from '../trees/analysis.ts';
import type { Topology } from '../trees/topology.ts';
import { bracketsOf } from './sentence-bracket.ts';

/** What stands on the baseline. */
export interface Leaf {
  readonly text: string;
  /** Set on each part of a token that was split: the token's index and its text as typed. */
  readonly partOf?: { readonly token: number; readonly text: string };
  /** Small print below the word. */
  readonly gloss?: string;
  readonly accent?: boolean;
  /** Underlined as an error. */
  readonly flagged?: boolean;
}

/** A node of any tree that is drawn or exported. It has either children or a leaf. */
export interface TreeNode {
  /** Only needed for selecting and folding. */
  readonly id?: number;
  readonly label: string;
  /** Written in place of the label. */
  readonly title?: string;
  /** Written to the right of the label. */
  readonly rule?: string;
  /** Gets a star. */
  readonly isHead?: boolean;
  /** Written below the label. */
  readonly note?: string;
  /** Has its rule in the accent colour. */
  readonly accent?: boolean;
  /** Its children are only collected, not joined by a rule. */
  readonly loose?: boolean;
  /** Drawn as a triangle over its words. */
  readonly folded?: boolean;
  readonly children?: readonly TreeNode[];
  readonly leaf?: Leaf;
}

/** The leaves on either side of a sentence bracket, by their index. */
export interface Bracket {
  readonly left: readonly number[];
  readonly right: readonly number[];
}

export interface Figure {
  readonly root: TreeNode;
  readonly brackets?: readonly Bracket[];
  /** Explains its signs, where it stands alone. */
  readonly legend?: string;
}

export type TreeKind = 'derivation' | 'flattened';

export interface FigureOptions {
  /** The grammar's fields, if the sentence bracket is to be marked. */
  readonly topology?: Topology;
  /** Ids of the nodes to fold. */
  readonly folded?: ReadonlySet<number>;
  /** Ids of the derivation nodes whose rule stands out. */
  readonly accented?: ReadonlySet<number>;
  /** The name under which a phrase's role is shown, if it is shown. */
  readonly roleName?: (role: string) => string | undefined;
  /** The name under which a category is shown, if not its own. */
  readonly categoryName?: (category: string) => string | undefined;
  /** A name for this very node, in place of its category's. */
  readonly nodeName?: (node: DerivationNode | FlatNode) => string | undefined;
  /** The gloss of a guessed word. */
  readonly guessed?: string;
}

export function leavesOf(parse: Parse, analysis: Analysis, brackets: readonly Bracket[], guessed = 'guessed'): Leaf[] {
  const { words, errors } = analysis;
  const bracketed = new Set(brackets.flatMap(({ left, right }) => [...left, ...right]));
  const flagged = new Set(errors.flatMap((error) => error.words));
  return words.map((word, index) => {
    const { token } = word;
    const typed = parse.tokens[token].text;
    const split = words[index - 1]?.token === token || words[index + 1]?.token === token;
    return {
      text: split ? word.form : typed,
      partOf: split ? { token, text: typed } : undefined,
      gloss: word.origin === 'guessed' || word.separated?.guessed ? guessed : undefined,
      accent: bracketed.has(index),
      flagged: flagged.has(index),
    };
  });
}

/** One of the two trees of an analysis, ready to be drawn or exported. */
export function figureOf(parse: Parse, analysis: Analysis, kind: TreeKind, options: FigureOptions = {}): Figure {
  const brackets = options.topology ? bracketsOf(options.topology, analysis) : [];
  const leaves = leavesOf(parse, analysis, brackets, options.guessed);
  const flat = kind === 'flattened';
  const convert = (node: DerivationNode | FlatNode): TreeNode => ({
    id: node.id,
    label: node.category,
    title: options.nodeName?.(node) ?? options.categoryName?.(node.category),
    rule: 'rule' in node ? node.rule : undefined,
    isHead: flat && node.isHead,
    note: flat && node.role && node.children.length > 0 ? options.roleName?.(node.role) : undefined,
    accent: !flat && options.accented?.has(node.id),
    loose: node.category === FITTED,
    ...(node.children.length === 0
      ? { leaf: leaves[node.from] }
      : { children: node.children.map(convert), folded: options.folded?.has(node.id) }),
  });
  return { root: convert(analysis[kind]), brackets };
}

export function leavesUnder(node: TreeNode): Leaf[] {
  return node.leaf ? [node.leaf] : (node.children ?? []).flatMap(leavesUnder);
}

/** Whether the analysis is said to break off before this piece of a fitted tree. A full stop is no piece to speak of. */
export function breaksBefore(text: string): boolean {
  return /[^\p{P}\s]/u.test(text);
}

export function labelOf(node: TreeNode): string {
  return (node.title ?? node.label) + (node.isHead ? '*' : '');
}

/** The leaves that begin a token, as opposed to the later parts of a split one. */
export function tokenStarts(root: TreeNode): Set<Leaf> {
  const leaves = leavesUnder(root);
  return new Set(leaves.filter(({ partOf }, i) => !partOf || leaves[i - 1]?.partOf?.token !== partOf.token));
}

/** The words of a node in one line. A split token stands as typed, followed by its parts: "im (in) (dem) Haus". */
export function wordsUnder(node: TreeNode, starts: ReadonlySet<Leaf>): string {
  const spell = (leaf: Leaf): string => {
    if (!leaf.partOf) return leaf.text;
    return starts.has(leaf) ? `${leaf.partOf.text} (${leaf.text})` : `(${leaf.text})`;
  };
  return leavesUnder(node).map(spell).join(' ');
}

/** Text for one line of output: what could steer a terminal, reorder the line or break XML is replaced. */
export function printable(text: string): string {
  if (/^[ -~À-ž‐-‧]*$/.test(text) && !text.includes('  ')) return text;
  return text
    .normalize('NFC')
    .replace(/\s+/g, ' ')
    .replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, '\uFFFD')
    .replace(/[\p{Bidi_Control}\u00AD\u200B]/gu, '');
}
