import type { Lattice } from '../../morphology/reading.ts';
import type { Scores } from '../../parser/chart.ts';
import type { Edge, Leaf } from '../../parser/edge.ts';
import type { Outcome, States } from '../../parser/state.ts';
import { LEFT } from '../../rules/machine.ts';
import type { Role } from '../../rules/names.ts';

/** What is known to be right about the word at one position of the lattice. */
export interface GoldWord {
  /** The position that stands for this word: its own, unless the treebank has one word where the lattice has two. */
  readonly self: number;
  /** A position, or -1 for the root. */
  readonly head: number;
  /** Without its subtype. None where the treebank's label is not to be trusted. */
  readonly relation?: string;
  /** Only the grammar's own examples say this much. */
  readonly role?: string;
  readonly upos?: string;
  readonly tag?: string;
}

export interface Example {
  readonly text: string;
  readonly lattice: Lattice;
  readonly words: readonly GoldWord[];
}

export function universal(relation: string): string {
  return relation.split(':')[0];
}

/** Scores the steps of a derivation by how much of the gold tree they build: 1 for a right attachment. */
export class Gold implements Scores {
  /** The grammar hangs on a copula or a prefix what UD hangs on its head, so both stand for that head here. */
  private readonly standsFor: readonly number[];

  constructor(
    private readonly words: readonly GoldWord[],
    private readonly states: States,
  ) {
    const inverted = states.grammar.names.roles.filter((role) => role.inverted).map((role) => role.relation);
    this.standsFor = words.map(({ self, head, relation }) => (inverted.includes(relation ?? '') ? head : self));
  }

  leaf({ arc, state }: Leaf): number {
    const { upos, tag } = this.words[arc.to - 1];
    const { layout } = this.states.grammar.names;
    const text = (name: string): string | undefined => {
      const attribute = layout.attributes.get(name);
      return attribute && layout.strings.text(this.states.value(state, attribute));
    };
    // UD tells an auxiliary from a verb by its use, which a reading does not know.
    return (text('Upos') === (upos === 'AUX' ? 'VERB' : upos) ? 0.3 : 0) + (text('Tag') === tag ? 0.3 : 0);
  }

  step({ rule, role }: Outcome, left: Edge, right: Edge | undefined): number {
    if (!right) return 0;
    return rule.head === LEFT ? this.attachment(left, right, role) : this.attachment(right, left, role);
  }

  attachment(host: Edge, modifier: Edge, role: Role | undefined): number {
    const { words, standsFor } = this;
    const [h, m] = [words[host.head.arc.to - 1].self, words[modifier.head.arc.to - 1].self];
    if (h === m) return 1;
    if (role?.inverted) return words[h].head === standsFor[m] && words[h].relation === role.relation ? 1 : 0;
    const gold = words[standsFor[m]];
    const labelled = gold.role
      ? gold.role === role?.name
      : !gold.relation || universal(gold.relation) === universal(role?.relation ?? '');
    const found = role?.seeks && labelled && gold.head < modifier.from && gold.head >= host.from;
    if (gold.head === standsFor[h] || found) return labelled ? 1 : 0.4;
    return labelled && gold.relation !== 'punct' ? 0.1 : 0;
  }

  isRoot(edge: Edge): boolean {
    return this.words[this.standsFor[edge.head.arc.to - 1]].head < 0;
  }
}
