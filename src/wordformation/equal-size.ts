/** The states and the transitions of the minimal automaton, and the states of the network that it was made from. */
export const SIZES = ['states', 'transitions', 'network'] as const;
export type Size = (typeof SIZES)[number];

export interface Measured extends Readonly<Record<Size, number>> {
  readonly d: number;
  /** The share of the experiment's items on which it agrees with the grammar. */
  readonly agreement: number;
}

export interface Match {
  readonly rival: Measured;
  /** Negative where the rival is the more exact. */
  readonly gain: number;
}

/** Sizes grow in steps with d and are never quite equal, so the rival is the most exact one that is no larger. */
export function atEqualSize(own: Measured, rivals: readonly Measured[], size: Size): Match | undefined {
  const rival = rivals
    .filter((other) => other[size] <= own[size])
    .sort((a, b) => b.agreement - a.agreement)
    .at(0);
  return rival && { rival, gain: own.agreement - rival.agreement };
}
