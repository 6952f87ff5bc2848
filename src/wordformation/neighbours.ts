import { type Automaton, NONE } from './automaton.ts';
import type { ContextFreeGrammar } from './context-free.ts';

/** By symbol: the terminals with which its words can begin (`end` 0) or end (`end` -1). */
function outermost({ names, terminals, productions }: ContextFreeGrammar, end: 0 | -1): Set<number>[] {
  const sets = names.map((_, symbol) => new Set(symbol < terminals ? [symbol] : []));
  for (let grown = true; grown;) {
    grown = false;
    for (const { lhs, rhs } of productions) {
      const { size } = sets[lhs];
      for (const terminal of sets[rhs.at(end)!]) sets[lhs].add(terminal);
      grown ||= sets[lhs].size > size;
    }
  }
  return sets;
}

/**
 * Accepts a string that begins and ends as some word does, and in which every two neighbours are neighbours in some
 * word. A non-word that it accepts is wrong only at a distance. Its state is the last terminal, plus one.
 */
export function neighbourAutomaton(grammar: ContextFreeGrammar): Automaton {
  const { terminals, start, productions } = grammar;
  const [first, last] = [outermost(grammar, 0), outermost(grammar, -1)];
  const next = new Int32Array((terminals + 1) * terminals).fill(NONE);
  const allow = (state: number, symbol: number): void => {
    for (const terminal of first[symbol]) next[state * terminals + terminal] = terminal + 1;
  };
  allow(0, start);
  for (const { rhs } of productions) {
    for (let at = 1; at < rhs.length; at++) for (const terminal of last[rhs[at - 1]]) allow(terminal + 1, rhs[at]);
  }
  return { terminals, final: Array.from({ length: terminals + 1 }, (_, state) => last[start].has(state - 1)), next };
}
