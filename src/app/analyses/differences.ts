import type { Analysis } from '../../trees/analysis.ts';

/** Something that an analysis says about some of its words. */
export type Claim = { readonly words: readonly number[] } & (
  | { readonly kind: 'reading'; readonly category: string; readonly lemma: string }
  | { readonly kind: 'attachment'; readonly role?: string; readonly host?: number }
  | { readonly kind: 'error'; readonly name: string }
);

/** A word with all that depends on it. */
function phraseOf({ dependencies }: Analysis, word: number): number[] {
  const within = (index: number): boolean => index >= 0 && (index === word || within(dependencies[index].head));
  return [...dependencies.keys()].filter((index) => within(index) && dependencies[index].relation !== 'punct');
}

/** The claims under names that are the same in every analysis, however it splits the tokens. */
function claimsOf(analysis: Analysis): Map<string, Claim> {
  const { words, dependencies, errors } = analysis;
  const place = (word: number): string => (word < 0 ? '' : `${words[word].token} ${words[word].form}`);
  const claims = new Map<string, Claim>();
  words.forEach(({ category, lemma, separated }, word) => {
    const { head, role, relation } = dependencies[word];
    if (relation === 'punct') return;
    const reading = { category, lemma: separated?.lexeme ?? lemma };
    claims.set(`${place(word)} is ${category} ${reading.lemma}`, { kind: 'reading', words: [word], ...reading });
    claims.set(`${place(word)} on ${place(head)} as ${role}`, {
      kind: 'attachment',
      words: head < 0 ? [word] : phraseOf(analysis, word),
      role,
      host: head < 0 ? undefined : head,
    });
  });
  for (const { name, words } of errors) claims.set(`${name} at ${words.map(place)}`, { kind: 'error', words, name });
  return claims;
}

/**
 * What sets each analysis apart from the first. For the first it is what sets it apart from `rival`. A word that
 * has another role is not also said to have another reading.
 */
export function differences(analyses: readonly Analysis[], rival: number): Claim[][] {
  const all = analyses.map(claimsOf);
  return all.map((claims, index) => {
    const other = all[index === 0 ? rival : 0];
    const own = [...claims].flatMap(([name, claim]) => (other?.has(name) ? [] : claim));
    const attached = (word: number): boolean =>
      own.some(({ kind, words }) => kind === 'attachment' && words.length === 1 && words[0] === word);
    return own.filter(({ kind, words }) => kind !== 'reading' || !attached(words[0]));
  });
}
