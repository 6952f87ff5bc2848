import type { Lattice } from '../../morphology/reading.ts';
import type { Scores } from '../../parser/chart.ts';
import type { Edge, Leaf } from '../../parser/edge.ts';
import { isPunctuation } from '../../parser/ranking/surroundings.ts';
import type { Outcome, States } from '../../parser/state.ts';
import { LEFT } from '../../rules/machine.ts';
import type { Role } from '../../rules/names.ts';
import { isPaired } from '../../trees/punctuation.ts';

/** What is known to be right about the word at one position of the lattice. */
export interface GoldWord {
  /** The position that stands for this word: its own, unless the treebank has one word where the lattice has two. */
  readonly self: number;
  /** A position, -1 for the root, or NaN where any head will do. */
  readonly head: number;
  /** None where the treebank's label is not to be trusted. */
  readonly relation?: string;
  /** The grammar's own trees have this in place of a relation, and their heads are the grammar's, not UD's. */
  readonly role?: string;
  /** The one right role of those with this relation, where that is known. */
  readonly finer?: string;
  readonly upos?: string;
  readonly tag?: string;
  readonly lemma?: string;
}

/** A Satzglied, by the positions of its words. */
export interface GoldPart {
  readonly from: number;
  readonly to: number;
  /** The roles that it may have. */
  readonly roles: readonly string[];
  /** Whether it belongs to the predicate. */
  readonly verbal: boolean;
}

/** Scores the steps of a derivation by how much of what is known to be right they build. */
export interface Target extends Scores {
  attachment(host: Edge, modifier: Edge, role: Role | undefined): number;
  isRoot(edge: Edge): boolean;
  /** Whether the labels leave open where a phrase hangs. */
  isOpen?(modifier: Edge): boolean;
  /** Where the word at a position hangs in the grammar's sense, if the labels tell that without a derivation. */
  plainHead?(position: number): number | undefined;
}

export interface Example {
  readonly lattice: Lattice;
  readonly words: readonly GoldWord[];
  /** What only the grammar's own trees say: the category of the root, and the error flags. */
  readonly own?: { readonly category: string; readonly errors: readonly string[] };
  /** In place of `words`: the Satzglied of the main clause that each position belongs to. */
  readonly parts?: readonly (GoldPart | undefined)[];
  /** In place of `words`: each rule of the derivation, with its place. */
  readonly steps?: ReadonlySet<string>;
}

/** Treebanks differ on whether what hangs on an adjective or a predicate is obl or nmod. Its head says enough. */
function kindOf(relation: string): string {
  return relation.split(':')[0].replace('nmod', 'obl');
}

/** A whole tree. A right attachment earns 1. */
export class Gold implements Target {
  /** The grammar hangs on a copula or a prefix what UD hangs on its head, so both stand for that head here. */
  private readonly standsFor: readonly number[];
  private readonly kinds: readonly (string | undefined)[];
  private readonly roleKinds: ReadonlyMap<Role | undefined, string>;

  constructor(
    private readonly example: Example,
    private readonly states: States,
  ) {
    const { roles } = states.grammar.names;
    const inverted = roles.filter((role) => role.inverted).map((role) => role.relation);
    this.standsFor = example.words.map(({ self, head, relation }) => (inverted.includes(relation ?? '') ? head : self));
    this.kinds = example.words.map(({ relation }) => relation && kindOf(relation));
    this.roleKinds = new Map(roles.map((role) => [role, kindOf(role.relation)]));
  }

  leaf({ arc, state, reading }: Leaf): number {
    const { upos, tag, lemma } = this.example.words[arc.to - 1];
    const { layout } = this.states.grammar.names;
    const text = (name: string): string | undefined => {
      const attribute = layout.attributes.get(name);
      return attribute && layout.strings.text(this.states.value(state, attribute));
    };
    // UD tells an auxiliary from a verb by its use, which a reading does not know.
    const classes = Number(text('Upos') === (upos === 'AUX' ? 'VERB' : upos)) + Number(text('Tag') === tag);
    return 0.3 * classes + (reading.lemma === lemma ? 0.15 : 0);
  }

  step({ rule, role, errors }: Outcome, left: Edge, right: Edge | undefined): number {
    const { own } = this.example;
    let reward = 0;
    for (const { kind } of errors) reward += own?.errors.includes(kind.name) ? 0.5 : -0.5;
    if (own && rule.result.sentence && !left.state.category.sentence && rule.result.name !== own.category) reward--;
    if (!right) return reward;
    return reward + (rule.head === LEFT ? this.attachment(left, right, role) : this.attachment(right, left, role));
  }

  attachment(host: Edge, modifier: Edge, role: Role | undefined): number {
    const { standsFor } = this;
    const { words, own } = this.example;
    const [h, m] = [words[host.head.arc.to - 1].self, words[modifier.head.arc.to - 1].self];
    if (h === m || Number.isNaN(words[m].head)) return 1;
    // Where the other marks hang follows from the rest of the tree.
    const { form } = modifier.head.arc;
    if (role?.relation === 'punct' && isPunctuation(form) && !isPaired(form)) return 1;
    if (own) return words[m].role === role?.name ? (words[m].head === h ? 1 : 0.2) : words[m].head === h ? 0.3 : 0;
    if (role?.inverted) return words[h].head === standsFor[m] && words[h].relation === role.relation ? 1 : 0;
    const [gold, kind] = [words[standsFor[m]], this.kinds[standsFor[m]]];
    const labelled = !kind || kind === this.roleKinds.get(role);
    const found = role?.seeks && labelled && gold.head < modifier.from && gold.head >= host.from;
    // UD lifts what hangs on an auxiliary to its verb, and a conjunction from a conjunct's first phrase to its head.
    const lifted = gold.head === words[h].head && (this.kinds[h] === 'aux' || (kind === 'cc' && gold.head > h));
    if (gold.head === standsFor[h] || found || lifted)
      return !labelled ? 0.4 : gold.finer && gold.finer !== role?.name ? 0.6 : 1;
    return labelled && kind !== 'punct' ? 0.1 : 0;
  }

  isOpen({ position }: Edge): boolean {
    return Number.isNaN(this.example.words[position].head);
  }

  plainHead(position: number): number | undefined {
    const { self, head, relation } = this.example.words[position];
    const inverted = (at: number): boolean =>
      this.standsFor.some((other, i) => other === at && this.example.words[i].self !== at);
    const plain =
      self === position && this.standsFor[position] === position && relation !== 'punct' && !Number.isNaN(head);
    return plain && !inverted(position) && !inverted(head) ? (head < 0 ? position : head) : undefined;
  }

  isRoot(edge: Edge): boolean {
    return this.example.words[this.standsFor[edge.head.arc.to - 1]].head < 0;
  }
}
