/** A deterministic automaton over the terminals of a grammar. It starts in state 0. */
export interface Automaton {
  readonly terminals: number;
  /** By state: whether a word may end there. */
  readonly final: readonly boolean[];
  /** The target for `state * terminals + terminal`, or NONE. */
  readonly next: ArrayLike<number>;
}

export const NONE = -1;

export function accepts({ terminals, final, next }: Automaton, word: readonly number[]): boolean {
  let state = 0;
  for (const terminal of word) {
    state = next[state * terminals + terminal];
    if (state === NONE) return false;
  }
  return final[state];
}

export function transitionsOf({ next }: Automaton): number {
  return Array.from(next).filter((target) => target !== NONE).length;
}

/** Moore's algorithm: states stay together until some terminal leads them apart. Every state must lead to a final one. */
export function minimise({ terminals, final, next }: Automaton): Automaton {
  let blocks: number[] = final.map(Number);
  const row = (state: number): number[] =>
    Array.from({ length: terminals }, (_, terminal) => blocks[next[state * terminals + terminal]] ?? NONE);
  const members: number[] = [];
  for (let count = -1; count < members.length;) {
    count = members.length;
    const numbers = new Map<string, number>();
    blocks = blocks.map((block, state) => {
      const signature = `${block} ${row(state)}`;
      if (!numbers.has(signature)) {
        members[numbers.size] = state;
        numbers.set(signature, numbers.size);
      }
      return numbers.get(signature)!;
    });
  }
  return { terminals, final: members.map((state) => final[state]), next: members.flatMap(row) };
}
