import { InputError } from '../errors/errors.ts';
import { type ContextFreeGrammar, groupBy, type Production } from './context-free.ts';

export const EPSILON = -1;
/** The construction stops here unless told otherwise. */
export const MAX_STATES = 2_000_000;

/** A nondeterministic automaton. Transition i leads from `from[i]` over `label[i]` to `to[i]`. */
export interface Network {
  readonly terminals: number;
  readonly states: number;
  readonly start: number;
  readonly final: number;
  readonly from: readonly number[];
  readonly label: readonly number[];
  readonly to: readonly number[];
  /** How many pairs of a category and a history have a sub-automaton. */
  readonly pairs: number;
}

export interface Approximation {
  /** `plain` records every rule in the history, `selective` only the h-rules. */
  readonly method: 'plain' | 'selective';
  /** A history holds d − 1 items. */
  readonly d: number;
  readonly maxStates?: number;
  /** Whether to apply the two optimisations: items with the same remainder, and right-peripheral recursion. */
  readonly collapse?: boolean;
}

export class TooManyStates extends InputError {
  constructor(step: string, limit: number) {
    super(`${step} needs more than ${limit.toLocaleString('en')} states, which is the limit.`);
  }
}

/** Ends a history that has lost items. */
const FORGOTTEN = -1;

/**
 * Histories by number. The empty one is 0. One that is merely full differs from one that has overflowed: otherwise
 * B → a B c | b would accept "abcc" with d = 2, which the paper says of (11) that it does not.
 */
class Histories {
  private readonly lists: (readonly number[])[] = [[]];
  private readonly numbers = new Map([['', 0]]);

  constructor(private readonly length: number) {}

  latest(history: number): number | undefined {
    return this.lists[history][0];
  }

  push(history: number, item: number): number {
    if (this.length === 0) return history;
    const all = [item, ...this.lists[history]];
    const list = all.length > this.length ? [...all.slice(0, this.length), FORGOTTEN] : all;
    const key = list.join();
    if (!this.numbers.has(key)) this.numbers.set(key, this.lists.push(list) - 1);
    return this.numbers.get(key)!;
  }
}

/**
 * Nederhof's parameterised RTN method, and the selective one of Kuhn 2003. Each pair of a category and a history has
 * a sub-automaton, and the jumps between them are ε-transitions. All that jump into the same one can be returned to,
 * so the network accepts whatever the grammar does, and more.
 */
export function approximate(
  grammar: ContextFreeGrammar,
  { method, d, maxStates = MAX_STATES, collapse = true }: Approximation,
): Network {
  const { terminals, names } = grammar;
  const byLhs = groupBy(grammar.productions, ({ lhs }) => lhs);
  const items = itemsOf(grammar.productions, collapse);
  const histories = new Histories(d - 1);
  const [from, label, to]: number[][] = [[], [], []];
  let states = 0;
  const newStates = (count: number): number => {
    states += count;
    if (states > maxStates) throw new TooManyStates(`The ${method} approximation with d = ${d}`, maxStates);
    return states - count;
  };
  const connect = (source: number, symbol: number, target: number): void => {
    from.push(source);
    label.push(symbol);
    to.push(target);
  };

  /** The initial state of each sub-automaton. The final one follows it. */
  const entries = new Map<number, number>();
  const entryOf = (category: number, history: number): number => {
    const pair = history * names.length + category;
    if (!entries.has(pair)) entries.set(pair, newStates(2));
    return entries.get(pair)!;
  };
  const start = entryOf(grammar.start, 0);

  for (const [pair, entry] of entries) {
    const history = Math.floor(pair / names.length);
    for (const production of byLhs[pair % names.length] ?? []) {
      const { rhs } = production;
      const recorded = method === 'plain' ? production.rule !== undefined : production.recorded;
      let state = entry;
      rhs.forEach((symbol, dot) => {
        const last = dot === rhs.length - 1;
        const next = last ? entry + 1 : newStates(1);
        if (symbol < terminals) connect(state, symbol, next);
        else {
          const item = items.get(production)![dot];
          // Completing such an item completes all that are stacked right below it, so one of them is enough.
          const stacked = collapse && last && histories.latest(history) === item;
          const inner = entryOf(symbol, recorded && !stacked ? histories.push(history, item) : history);
          connect(state, EPSILON, inner);
          connect(inner + 1, EPSILON, next);
        }
        state = next;
      });
    }
  }
  return { terminals, states, start, final: start + 1, from, label, to, pairs: entries.size };
}

/** A number for each dotted production. Those that differ only left of the dot have the same future. */
function itemsOf(productions: readonly Production[], collapse: boolean): Map<Production, number[]> {
  const numbers = new Map<string, number>();
  const number = (key: string): number => numbers.get(key) ?? numbers.set(key, numbers.size).size - 1;
  return new Map(
    productions.map((production, index) => {
      const { rhs, selects } = production;
      return [production, rhs.map((_, dot) => number(collapse ? (selects ?? `${rhs.slice(dot)}`) : `${index} ${dot}`))];
    }),
  );
}
