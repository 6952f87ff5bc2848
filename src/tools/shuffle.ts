/** Shuffles one list after another, in the same order on every machine, so that weights and figures can be reproduced. */
export function shuffler(seed: number): <T>(items: readonly T[]) => T[] {
  let state = seed;
  return (items) => {
    const keyed = items.map((item) => ({ item, key: (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) }));
    return keyed.sort((a, b) => a.key - b.key).map(({ item }) => item);
  };
}
