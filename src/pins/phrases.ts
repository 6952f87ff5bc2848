import type { Token } from '../text/token.ts';
import type { Analysis, DerivationNode } from '../trees/analysis.ts';
import type { Part } from '../trees/clause.ts';
import { sameTokens, trimmed } from './pin.ts';

/** A node of a derivation as a pin sees it. Of nodes that differ only by punctuation, it is the topmost. */
export interface Phrase {
  readonly node: DerivationNode;
  readonly tokens: readonly number[];
  /** It is no mere step on the way to a larger phrase of its category. */
  readonly whole: boolean;
  /** The word that it modifies, as an index into `Analysis.words`. */
  readonly host?: number;
}

/** The nodes that cut no token in two, top down. */
export function phrasesOf({ derivation, words }: Analysis, tokens: readonly Token[]): Phrase[] {
  const phrases: Phrase[] = [];
  const visit = (node: DerivationNode, mother: DerivationNode | undefined, above: readonly number[]): void => {
    const { from, to, isHead, category } = node;
    const cut = words[from - 1]?.token === words[from].token || words[to]?.token === words[to - 1].token;
    const own = cut ? [] : trimmed([...new Set(words.slice(from, to).map(({ token }) => token))], tokens);
    if (own.length > 0 && !sameTokens(own, above)) {
      const whole = !isHead || mother?.category !== category;
      phrases.push({ node, tokens: own, whole, host: isHead ? undefined : mother?.head });
    }
    for (const child of node.children) visit(child, node, own);
  };
  visit(derivation, undefined, []);
  return phrases;
}

/** The Satzglieder of all clauses. */
export function partsOf({ clauses = [] }: Analysis): Part[] {
  return clauses.flatMap(({ parts }) => parts);
}

/** The main verb, for its prefix and its auxiliaries. Any other word is its own. */
export function mainWordOf(analysis: Analysis, word: number): number {
  const { head, relation } = analysis.dependencies[word];
  const serves = head >= 0 && (/^aux(:|$)/.test(relation) || analysis.words[head].separated?.prefix === word);
  return serves ? mainWordOf(analysis, head) : word;
}

/** The words that make one verb with a word, and the word itself. What hangs on one of them hangs on all. */
export function partnersOf(analysis: Analysis, word: number): number[] {
  return [...analysis.words.keys()].filter((other) => mainWordOf(analysis, other) === mainWordOf(analysis, word));
}
