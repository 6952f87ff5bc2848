import type { Language } from '../language.ts';
import type { Analysis, DerivationNode, Parse } from '../trees/analysis.ts';
import { flatten } from '../trees/flatten.ts';
import type { Draft } from './draft.ts';

/** An analysis of the mended tokens as one of the typed ones: with their forms, and without the marks that were added. */
function projected(analysis: Analysis, { pieces }: Draft, { tokens }: Parse): Analysis | undefined {
  const isTyped = (word: number): boolean => pieces[analysis.words[word].token].origin !== undefined;
  /** For each word and the end, how many typed words stand before it. */
  const before = [0];
  analysis.words.forEach((_, word) => before.push(before[word] + Number(isTyped(word))));
  if (analysis.dependencies.some(({ head }, word) => (head < 0 ? !isTyped(word) : !isTyped(head)))) return undefined;

  const prune = (node: DerivationNode): DerivationNode[] => {
    if (before[node.from] === before[node.to]) return [];
    const children = node.children.flatMap(prune);
    const place = { from: before[node.from], to: before[node.to], head: before[node.head] };
    if (node.rule === undefined || children.length === node.children.length) return [{ ...node, ...place, children }];
    // The rule only added the mark, so its other daughter takes its place.
    const { isHead, role, field } = node;
    return [{ ...children[0], isHead, ...(role && { role }), ...(field && { field }) }];
  };
  const [derivation] = prune(analysis.derivation);
  const words = analysis.words.flatMap((word, at) => {
    const token = pieces[word.token].origin;
    if (token === undefined) return [];
    const whole = analysis.words[at - 1]?.token !== word.token && analysis.words[at + 1]?.token !== word.token;
    const separated = word.separated && { ...word.separated, prefix: before[word.separated.prefix] };
    return { ...word, token, form: whole ? tokens[token].form : word.form, ...(separated && { separated }) };
  });
  return {
    score: analysis.score,
    words,
    derivation,
    flattened: flatten(derivation),
    dependencies: analysis.dependencies.flatMap((own, word) =>
      isTyped(word) ? { ...own, head: own.head < 0 ? -1 : before[own.head] } : [],
    ),
    errors: analysis.errors.map((flag) => ({ ...flag, words: flag.words.filter(isTyped).map((word) => before[word]) })),
  };
}

/**
 * The parse that a sentence has when its words are read as they are meant and its commas are there. `mended` differs
 * from the sentence only in that. The parse stays as it is where that would make it worse.
 */
export function withMendedTrees(language: Language, parse: Parse, mended: Draft, count: number): Parse {
  const { status, tokens, analyses } = language.parse(mended.text, { analyses: count });
  if (tokens.length !== mended.pieces.length || (status === 'fitted' && parse.status === 'complete')) return parse;
  const typed = analyses.flatMap((analysis) => projected(analysis, mended, parse) ?? []);
  return typed.length > 0 ? { text: parse.text, tokens: parse.tokens, status, analyses: typed } : parse;
}
