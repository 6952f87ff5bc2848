/** For each feature, in the order of declaration, the values that are allowed, one bit each. */
export type Description = readonly number[];

export interface Feature {
  readonly name: string;
  readonly values: readonly string[];
}

/** A description holds the values of a feature in one 32-bit integer. */
export const MAX_VALUES = 30;

export function anything(features: readonly Feature[]): number[] {
  return features.map(({ values }) => 2 ** values.length - 1);
}

function bitsOf(mask: number): number[] {
  const bits: number[] = [];
  for (let rest = mask; rest !== 0; rest &= rest - 1) bits.push(rest & -rest);
  return bits;
}

/** Every way to choose one value from each mask. */
export function* groundings(masks: readonly number[], chosen: readonly number[] = []): Generator<Description> {
  if (chosen.length === masks.length) yield chosen;
  else for (const bit of bitsOf(masks[chosen.length])) yield* groundings(masks, [...chosen, bit]);
}

export function unifies(a: Description, b: Description): boolean {
  return a.every((mask, feature) => (mask & b[feature]) !== 0);
}

export function valuesOf({ values }: Feature, mask: number): string[] {
  return values.filter((_, index) => mask & (1 << index));
}

/** `N Native Simplex|Compound`: features that may have any value are left out. */
export function describe(features: readonly Feature[], description: Description): string {
  const open = anything(features);
  return features
    .flatMap((feature, index) =>
      description[index] === open[index] ? [] : valuesOf(feature, description[index]).join('|'),
    )
    .join(' ');
}
