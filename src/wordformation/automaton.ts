/** A deterministic automaton over the terminals of a grammar. It starts in state 0. */
export interface Automaton {
  readonly terminals: number;
  /** By state: whether a word may end there. */
  readonly final: readonly boolean[];
  /** The target for `state * terminals + terminal`, or NONE. */
  readonly next: ArrayLike<number>;
}

export const NONE = -1;

/** A word is a list of morphemes, and each morpheme a list of the terminals that it can be. */
export function accepts({ terminals, final, next }: Automaton, word: readonly (readonly number[])[]): boolean {
  let states = [0];
  for (const choices of word) {
    const targets = new Set(states.flatMap((state) => choices.map((terminal) => next[state * terminals + terminal])));
    states = [...targets].filter((state) => state !== NONE);
  }
  return states.some((state) => final[state]);
}

export function transitionsOf({ next }: Automaton): number {
  let count = 0;
  for (let i = 0; i < next.length; i++) if (next[i] !== NONE) count++;
  return count;
}

/**
 * Moore's algorithm: states stay together until some terminal leads them apart. Every state must lead to a final one.
 */
export function minimise({ terminals, final, next }: Automaton): Automaton {
  let blocks = Int32Array.from(final, Number);
  const blockAfter = (state: number, terminal: number): number => {
    const target = next[state * terminals + terminal];
    return target === NONE ? NONE : blocks[target];
  };
  const alike = (a: number, b: number): boolean => {
    let terminal = 0;
    while (terminal < terminals && blockAfter(a, terminal) === blockAfter(b, terminal)) terminal++;
    return terminal === terminals && blocks[a] === blocks[b];
  };
  /** One state of each block. */
  let members: number[] = [];
  for (let count = -1; count < members.length;) {
    [count, members] = [members.length, []];
    const byHash = new Map<number, number[]>();
    blocks = blocks.map((block, state) => {
      let hash = block;
      for (let terminal = 0; terminal < terminals; terminal++) hash = (hash * 31 + blockAfter(state, terminal)) | 0;
      const rivals = byHash.get(hash) ?? byHash.set(hash, []).get(hash)!;
      const known = rivals.find((rival) => alike(members[rival], state));
      if (known !== undefined) return known;
      rivals.push(members.length);
      return members.push(state) - 1;
    });
  }
  const table = new Int32Array(members.length * terminals);
  return {
    terminals,
    final: members.map((state) => final[state]),
    next: table.map((_, i) => blockAfter(members[Math.floor(i / terminals)], i % terminals)),
  };
}
