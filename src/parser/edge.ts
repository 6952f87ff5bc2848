import type { Arc, Lattice, Reading } from '../morphology/reading.ts';
import { LEFT } from '../rules/machine.ts';
import { bitOf } from './rule-index.ts';
import type { Outcome, State, States, Word } from './state.ts';

/** A reading at its place in the lattice. */
export class Leaf {
  /** The tagger's hash of its word class. */
  tag = 0;
  /** The logarithm of its probability in context. */
  likelihood = 0;
  /** The hashes of its lemma, with the stem where it is a prefix, and of what sort of thing it means. */
  lexeme = 0;
  sense = 0;

  constructor(
    readonly arc: Arc,
    readonly reading: Reading,
    readonly word: Word,
    readonly state: State,
    /** What the dictionary and the word rules think of it out of context. */
    readonly preference: number,
  ) {}
}

/** A word stands at the last of its positions. */
export const positionOf = ({ arc }: Leaf): number => arc.to - 1;

/** The leaves of each arc. A reading that a word rule refuses is kept only where the word has no other. */
export function leavesOf({ arcs }: Lattice, states: States): Leaf[][] {
  return arcs.map((arc) => {
    const leaves = arc.readings.map((reading) => {
      const word = states.word(reading, arc.form);
      return new Leaf(arc, reading, word, states.stateOf(word), word.preference - reading.cost);
    });
    return leaves.some(isRefused) && !leaves.every(isRefused) ? leaves.filter((leaf) => !isRefused(leaf)) : leaves;
  });
}

const isRefused = ({ word }: Leaf): boolean => word.refused;

/** Serial numbers begin again here, so that they stay small integers. */
const SERIALS = 1 << 30;
let edgesMade = 0;

/** One derivation of a state over a span. A word's edge has no outcome, and a unary rule's has no right daughter. */
export class Edge {
  /** Packed into this edge: worse derivations of the same state with the same head. */
  rival: Edge | undefined = undefined;
  /** While a cell is filled: its next edge with this state, and this edge's place in it. */
  sameState: Edge | undefined = undefined;
  place = 0;
  /** Whether it has stood the pruning of its cell. */
  kept = false;
  /** The index and the bit of its state's category. */
  readonly category: number;
  readonly categoryBit: number;
  /** Where its head word stands. */
  readonly position: number;
  /** Tells it from all other edges in use. */
  readonly serial = (edgesMade = (edgesMade + 1) & (SERIALS - 1));

  constructor(
    readonly state: State,
    readonly from: number,
    readonly to: number,
    readonly head: Leaf,
    readonly score: number,
    /** How many error flags the whole derivation has. */
    readonly errors: number,
    readonly outcome: Outcome | undefined,
    readonly left: Edge | undefined,
    readonly right: Edge | undefined,
  ) {
    this.category = state.category.index;
    this.categoryBit = bitOf(state.category);
    this.position = positionOf(head);
  }

  get headDaughter(): Edge | undefined {
    return this.outcome?.rule.head === LEFT ? this.left : this.right;
  }

  get modifier(): Edge | undefined {
    return this.outcome?.rule.head === LEFT ? this.right : this.left;
  }

  /** The edge and all edges below it, parents first. */
  descendants(found: Edge[] = []): Edge[] {
    found.push(this);
    this.left?.descendants(found);
    this.right?.descendants(found);
    return found;
  }
}
