import type { Scores } from '../parser/chart.ts';
import type { Edge, Leaf } from '../parser/edge.ts';
import type { Outcome, States } from '../parser/state.ts';
import { LEFT } from '../rules/machine.ts';
import { hashText } from '../strings/hash.ts';
import type { Analysis, DerivationNode } from '../trees/analysis.ts';

/** What each word costs that is read or attached otherwise: more than any weights can make up for. */
const DEVIATION = 30;
const DIGITS = 36;
const CELLS = 3;

const cell = (value: number): string => ((value >>> 0) % DIGITS ** 2).toString(DIGITS).padStart(2, '0');
const readingCell = (token: number, category: string, lemma: string): string =>
  cell(hashText(`${token} ${category} ${lemma}`));

/**
 * A tree by its content, in six letters and digits a word: a hash of its reading, the token that it modifies, and a
 * hash of its role. Weights have no part in it, nor have the rules' names or the order of their steps. Links store
 * this, so it must not change.
 */
export function signatureOf({ words, derivation }: Analysis): string {
  const links = words.map(() => cell(0) + cell(0));
  const visit = ({ head, children }: DerivationNode): void => {
    for (const child of children) {
      if (!child.isHead) links[child.head] = cell(words[head].token + 1) + cell(hashText(child.role ?? ''));
      visit(child);
    }
  };
  visit(derivation);
  return words.map(({ token, category, lemma }, word) => readingCell(token, category, lemma) + links[word]).join('');
}

/** The lemma that a reading has as a word of an analysis. */
export function lemmaOf({ state, reading }: Leaf, states: States): string {
  return states.record(state).Lemma?.[0] ?? reading.lemma;
}

/** The scores of a sentence, less a cost for all that departs from a signature. The best tree is the nearest one. */
export class Resemblance implements Scores {
  /** For each reading that the signature has, how it may be attached. */
  private readonly links = new Map<Leaf, string[]>();
  private readonly all: string[];

  constructor(
    signature: string,
    leaves: readonly Leaf[],
    states: States,
    private readonly scores: Scores,
  ) {
    const words: string[] = signature.match(new RegExp(`.{${2 * CELLS}}`, 'g')) ?? [];
    this.all = words.map((word) => word.slice(2));
    for (const leaf of leaves) {
      const reading = readingCell(leaf.arc.token, leaf.state.category.name, lemmaOf(leaf, states));
      const own = this.all.filter((_, word) => words[word].startsWith(reading));
      if (own.length > 0) this.links.set(leaf, own);
    }
  }

  has(leaf: Leaf): boolean {
    return this.links.has(leaf);
  }

  leaf(leaf: Leaf): number {
    return this.scores.leaf(leaf) - (this.has(leaf) ? 0 : DEVIATION);
  }

  step(outcome: Outcome, left: Edge, right: Edge | undefined): number {
    const score = this.scores.step(outcome, left, right);
    if (!right) return score;
    const [head, modifier] = outcome.rule.head === LEFT ? [left, right] : [right, left];
    const link = cell(head.head.arc.token + 1) + cell(hashText(outcome.role?.name ?? ''));
    return (this.links.get(modifier.head) ?? this.all).includes(link) ? score : score - DEVIATION;
  }
}
