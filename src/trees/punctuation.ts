import type { Dependency, Word } from './analysis.ts';

/** Quotation marks and brackets belong to the phrase that they enclose, where the grammar has put them. */
export function isPaired(form: string): boolean {
  return form === '"' || (!/^[,.;:!?–]$/.test(form) && /^["'\p{Ps}\p{Pe}\p{Pi}\p{Pf}]$/u.test(form));
}

/**
 * Hangs each other mark where UD wants it: on the dependent that it sets off from the rest of a phrase, and on the
 * root at either end of the sentence.
 */
export function placePunctuation(words: readonly Word[], dependencies: readonly Dependency[]): Dependency[] {
  // What has dependents stays where it is, or it could come to hang on one of them.
  const isMark = dependencies.map(({ relation }) => relation === 'punct');
  dependencies.forEach(({ head }) => head >= 0 && (isMark[head] = false));
  const lineage = (word: number): number[] => {
    const line: number[] = [];
    for (let at = word; at >= 0; at = dependencies[at].head) line.push(at);
    return line;
  };
  return dependencies.map((own, at) => {
    if (!isMark[at] || isPaired(words[at].form)) return own;
    const [before, after] = [lineage(isMark.lastIndexOf(false, at)), lineage(isMark.indexOf(false, at))];
    const shared = before.find((word) => after.includes(word));
    const [side, top] = shared === undefined ? [[...before, ...after], -1] : [shared < at ? after : before, shared];
    const head = side.find((word) => dependencies[word].head === top) ?? top;
    return head < 0 || isMark[head] ? own : { ...own, head };
  });
}
