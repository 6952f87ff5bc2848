import { type Automaton, NONE } from './automaton.ts';
import { EPSILON, type Network, TooManyStates } from './rtn.ts';

/** The construction stops here unless told otherwise. */
export const MAX_SUBSETS = 50_000;
/** Few subsets can fill the memory too, if they are large. They may hold this many states for each that is allowed. */
const MEMBERS_PER_SUBSET = 2_000;

/** The ε-transitions or the others, by source: those of state s are at `first[s]` up to `first[s + 1]`. */
class Transitions {
  readonly first: Int32Array;
  readonly label: Int32Array;
  readonly to: Int32Array;

  constructor({ states, from, label, to }: Network, epsilon: boolean) {
    const order = [...from.keys()].filter((i) => (label[i] === EPSILON) === epsilon).sort((a, b) => from[a] - from[b]);
    this.label = Int32Array.from(order, (i) => label[i]);
    this.to = Int32Array.from(order, (i) => to[i]);
    this.first = new Int32Array(states + 1);
    for (const i of order) this.first[from[i] + 1]++;
    for (let state = 0; state < states; state++) this.first[state + 1] += this.first[state];
  }
}

/** Sets of states by number. A set comes with a test of membership, so that it need not be sorted to be found. */
class Sets {
  readonly members: Int32Array[] = [];
  /** The sum of their sizes. */
  total = 0;
  private readonly byHash = new Map<number, number[]>();

  numberOf(states: Int32Array, contains: (state: number) => boolean): number {
    let hash = 0;
    for (let i = 0; i < states.length; i++) {
      const mixed = Math.imul(states[i] + 1, 0x9e3779b1);
      hash = (hash + Math.imul(mixed ^ (mixed >>> 15), mixed | 1)) | 0;
    }
    const rivals = this.byHash.get(hash) ?? this.byHash.set(hash, []).get(hash)!;
    const known = rivals.find((n) => this.members[n].length === states.length && this.members[n].every(contains));
    if (known !== undefined) return known;
    this.total += states.length;
    rivals.push(this.members.length);
    return this.members.push(states.slice()) - 1;
  }
}

/** The subset construction. A subset keeps only the states that read a terminal or end the word. */
export function determinise(network: Network, maxStates = MAX_SUBSETS): Automaton {
  const { terminals, states } = network;
  const [jumps, steps] = [new Transitions(network, true), new Transitions(network, false)];
  const [seen, queue, kept] = [new Int32Array(states), new Int32Array(states), new Int32Array(states)];
  const maxMembers = Math.max(maxStates, MAX_SUBSETS) * MEMBERS_PER_SUBSET;
  let visit = 0;
  const isSeen = (state: number): boolean => seen[state] === visit;
  const [kernels, subsets] = [new Sets(), new Sets()];
  /** By kernel: the states that a terminal leads to, before any ε-transition. Most come up again and again. */
  const closures: number[] = [];

  const close = (size: number): number => {
    let count = 0;
    for (let at = 0; at < size; at++) {
      const state = queue[at];
      if (state === network.final || steps.first[state] < steps.first[state + 1]) kept[count++] = state;
      for (let i = jumps.first[state]; i < jumps.first[state + 1]; i++) {
        if (seen[jumps.to[i]] !== visit) seen[(queue[size++] = jumps.to[i])] = visit;
      }
    }
    const number = subsets.numberOf(kept.subarray(0, count), isSeen);
    if (number >= maxStates) throw new TooManyStates('Determinising', maxStates);
    if (subsets.total + kernels.total > maxMembers) throw new TooManyStates('Holding the subsets', maxMembers);
    return number;
  };
  const stateOf = (kernel: readonly number[]): number => {
    visit++;
    let size = 0;
    for (const state of kernel) if (seen[state] !== visit) seen[(queue[size++] = state)] = visit;
    return (closures[kernels.numberOf(queue.subarray(0, size), isSeen)] ??= close(size));
  };

  stateOf([network.start]);
  const next: number[] = [];
  for (const subset of subsets.members) {
    const targets = Array.from({ length: terminals }, (): number[] => []);
    for (const state of subset) {
      for (let i = steps.first[state]; i < steps.first[state + 1]; i++) targets[steps.label[i]].push(steps.to[i]);
    }
    for (const kernel of targets) next.push(kernel.length > 0 ? stateOf(kernel) : NONE);
  }
  return { terminals, final: subsets.members.map((subset) => subset.includes(network.final)), next };
}
