import type { Analysis, DerivationNode } from './analysis.ts';

/** A node of the first derivation and one of the second. */
export type Pair = readonly [DerivationNode, DerivationNode];

export interface Alignment {
  /** Steps that use the same rule, in the order in which the first derivation takes them. */
  readonly shared: readonly Pair[];
  /** The steps that each derivation has alone, in the order in which it takes them. */
  readonly own: readonly [readonly DerivationNode[], readonly DerivationNode[]];
  /** Where the two part: the first steps that do the same work by different rules. */
  readonly fork?: Pair;
}

interface Step {
  readonly node: DerivationNode;
  /** The lemmas below the node. A separated verb counts as its whole lexeme, so that "ab" is like "abgefahren". */
  readonly lemmas: ReadonlySet<string>;
  /** The middle of its words, as a share of the sentence. */
  readonly place: number;
}

function stepsOf({ derivation, words }: Analysis): Step[] {
  const lemmas = words.map(({ lemma }) => lemma);
  words.forEach(({ separated }) => separated && (lemmas[separated.prefix] = separated.lexeme));
  const below = (node: DerivationNode): Step[] => {
    const { from, to, rule, children } = node;
    const step = { node, lemmas: new Set(lemmas.slice(from, to)), place: (from + to) / 2 / words.length };
    return [...children.flatMap(below), ...(rule ? [step] : [])];
  };
  return below(derivation);
}

/** The share of words that two steps have in common. Their places only break ties. */
function likeness(first: Step, second: Step): number {
  const common = [...first.lemmas].filter((lemma) => second.lemmas.has(lemma)).length;
  return common / (first.lemmas.size + second.lemmas.size - common) - Math.abs(first.place - second.place) / 100;
}

/** Pairs each step with at most one that `fits`, the most alike first. The pairs come in the order of `firsts`. */
function match(firsts: readonly Step[], seconds: readonly Step[], fits: (...pair: Pair) => boolean): Pair[] {
  const candidates = firsts.flatMap((first) =>
    seconds.flatMap((second) => (fits(first.node, second.node) ? { first, second, by: likeness(first, second) } : [])),
  );
  const partners = new Map<Step, Step>();
  const taken = new Set<Step>();
  for (const { first, second } of candidates.sort((a, b) => b.by - a.by)) {
    if (partners.has(first) || taken.has(second)) continue;
    partners.set(first, second);
    taken.add(second);
  }
  return firsts.flatMap((first) => (partners.has(first) ? [[first.node, partners.get(first)!.node] as const] : []));
}

/** What two derivations have in common, and where they differ. Word order plays no part in it. */
export function align(first: Analysis, second: Analysis): Alignment {
  const steps = [stepsOf(first), stepsOf(second)];
  const shared = match(steps[0], steps[1], (a, b) => a.rule === b.rule);
  const [firsts, seconds] = steps.map((all, side) => {
    const paired = new Set(shared.map((pair) => pair[side]));
    return all.filter(({ node }) => !paired.has(node));
  });
  const rivals = match(firsts, seconds, (a, b) => a.category === b.category && a.children.length === b.children.length);
  const fork = rivals.find(([{ children }]) => children.length > 1) ?? rivals[0];
  return { shared, own: [firsts.map(({ node }) => node), seconds.map(({ node }) => node)], ...(fork && { fork }) };
}
