export interface Production {
  readonly lhs: number;
  /** Never empty. */
  readonly rhs: readonly number[];
  /**
   * The unification rule that it was compiled from. A production without one only says that a stem has a category,
   * or that a category belongs to a set of them: it is no step of a derivation, and no history records it.
   */
  readonly rule?: number;
  /** An h-rule. */
  readonly recorded?: boolean;
  /**
   * Where an affix comes first: what it selects, with the values that its sister hands up to the mother. A history
   * that lacked those would let a verb be entered as the stem before a suffix, and be left as a whole word.
   */
  readonly selects?: string;
}

/** Symbols are numbers, and the terminals come first. */
export interface ContextFreeGrammar {
  readonly terminals: number;
  readonly names: readonly string[];
  readonly start: number;
  readonly productions: readonly Production[];
}

/** Drops the productions that take part in no derivation of a word. */
export function useful(productions: readonly Production[], terminals: number, start: number): Production[] {
  const productive = new Set<number>();
  const complete = ({ rhs }: Production): boolean =>
    rhs.every((symbol) => symbol < terminals || productive.has(symbol));
  for (let size = -1; size < productive.size;) {
    size = productive.size;
    for (const production of productions) if (complete(production)) productive.add(production.lhs);
  }
  const candidates = productions.filter(complete);
  const byLhs = groupBy(candidates, ({ lhs }) => lhs);
  const reached = new Set([start]);
  for (const symbol of reached) for (const { rhs } of byLhs[symbol] ?? []) for (const next of rhs) reached.add(next);
  return candidates.filter(({ lhs }) => reached.has(lhs));
}

export function groupBy<T>(items: readonly T[], key: (item: T) => number): (T[] | undefined)[] {
  const groups: T[][] = [];
  for (const item of items) (groups[key(item)] ??= []).push(item);
  return groups;
}

/** How many rules the productions stand for, if each set of categories is replaced by its members. */
export function groundRules({ productions, terminals }: ContextFreeGrammar): number {
  const members = groupBy(
    productions.filter(({ rule, rhs }) => rule === undefined && rhs[0] >= terminals),
    ({ lhs }) => lhs,
  );
  return productions
    .filter(({ rule }) => rule !== undefined)
    .reduce((sum, { rhs }) => sum + rhs.reduce((count, symbol) => count * (members[symbol]?.length ?? 1), 1), 0);
}
