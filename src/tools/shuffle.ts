/** Gives a number from 0 up to 1. */
export type Dice = () => number;

/** The same throws on every machine, so that weights and figures can be reproduced. */
export function diceOf(seed: number): Dice {
  let state = seed;
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

/** Shuffles one list after another. */
export function shuffler(seed: number): <T>(items: readonly T[]) => T[] {
  const dice = diceOf(seed);
  return (items) => {
    const keyed = items.map((item) => ({ item, key: dice() }));
    return keyed.sort((a, b) => a.key - b.key).map(({ item }) => item);
  };
}
