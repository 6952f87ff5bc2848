import { PREDICATE } from '../school/naming.ts';
import { hasAlphanumeric } from '../strings/letters.ts';
import { type DerivationNode, range } from '../trees/analysis.ts';
import type { Clause, Part, Span } from '../trees/clause.ts';
import { findNode, type Original } from './original.ts';
import { Refusal } from './recipe.ts';
import { isSpoken } from './writing.ts';

/** A part by its indices in `clauses`, in `parts` and down through `attributes`, or any choice of tokens. */
export type Target =
  | { readonly clause: number; readonly part: number; readonly attribute?: readonly number[] }
  | { readonly tokens: readonly number[] };

/** A Satzglied, or an attribute with the parts that it lies in. */
export interface Located {
  readonly clause: Clause;
  readonly part: Part;
  /** The Satzglied first. Empty if the part is one itself. */
  readonly owners: readonly Part[];
}

/** Some tokens as they were typed, with dots for a gap. */
export function quoted({ parse: { text, tokens } }: Original, chosen: readonly number[]): string {
  return chosen
    .map((token, i) => {
      if (i === 0) return tokens[token].text;
      const gap = text.slice(tokens[chosen[i - 1]].end, tokens[token].start);
      return (hasAlphanumeric(gap) ? ' … ' : gap) + tokens[token].text;
    })
    .join('');
}

function withAttributes(located: Located): Located[] {
  const { clause, part, owners } = located;
  const inner = (part.attributes ?? []).map((attribute) => ({ clause, part: attribute, owners: [...owners, part] }));
  return [located, ...inner.flatMap(withAttributes)];
}

/** A phrase that fills a place in a field may be more or less than the Satzglied with its head: nur das Buch. */
function phraseOf({ analysis }: Original, chosen: readonly number[], spoken: ReadonlySet<number>): Located | undefined {
  const tokensOf = (node: DerivationNode): number[] =>
    [...new Set(range(node).map((word) => analysis.words[word].token))].filter((token) => spoken.has(token));
  const node = findNode(
    analysis.derivation,
    (other) => !!other.field && !other.isHead && tokensOf(other).join() === chosen.join(),
  );
  for (const clause of (node && analysis.clauses) ?? []) {
    const part = clause.parts.find(({ head, function: name }) => head === node!.head && name !== PREDICATE);
    if (part) return { clause, part: { ...part, tokens: chosen, words: range(node!) }, owners: [] };
  }
  return undefined;
}

/** The part that a target names. Tokens that are none are refused, with what they are instead. */
export function locate(original: Original, target: Target): Located {
  const { clauses = [], words } = original.analysis;
  if (!('tokens' in target)) {
    const clause = clauses[target.clause] as Clause | undefined;
    const path = [clause?.parts[target.part]];
    for (const index of target.attribute ?? []) path.push(path.at(-1)?.attributes?.[index]);
    const part = path.pop();
    if (!clause || !part) throw new Refusal('no-part');
    return { clause, part, owners: path as Part[] };
  }
  const spoken = new Set(words.flatMap(({ token }, word) => (isSpoken(original.analysis, word) ? token : [])));
  const chosen = [...new Set(target.tokens)].filter((token) => spoken.has(token)).sort((a, b) => a - b);
  if (chosen.length === 0) throw new Refusal('no-part');
  const holds = ({ tokens }: Span): boolean => chosen.every((token) => tokens.includes(token));
  const isWithin = ({ tokens }: Span): boolean => tokens.every((token) => !spoken.has(token) || chosen.includes(token));
  const all = clauses
    .flatMap((clause) => clause.parts.flatMap((part) => withAttributes({ clause, part, owners: [] })))
    .filter(({ part }) => holds(part));
  // A clause stands for its whole part, though a correlate belongs to that: darauf, dass er kommt.
  const isClauseOf = ({ part, owners }: Located): boolean => {
    const inner = part.clause === undefined ? undefined : clauses[part.clause];
    return !!inner && owners.length === 0 && inner.function === part.function && holds(inner) && isWithin(inner);
  };
  const found = all.find(({ part }) => isWithin(part)) ?? all.find(isClauseOf);
  if (found) return found;
  const phrase = phraseOf(original, chosen, spoken);
  if (phrase) return phrase;

  const text = quoted(original, chosen);
  const other = clauses.flatMap(({ others }) => others).find(holds);
  if (other) throw new Refusal(original.recipe.words('other', { function: [other.function] })?.[0] ?? 'other', text);
  const [host] = all.toSorted((a, b) => a.part.tokens.length - b.part.tokens.length);
  if (host) {
    const finite =
      host.clause.finite !== undefined && chosen.length === 1 && words[host.clause.finite].token === chosen[0];
    const whole = quoted(original, (host.owners[0] ?? host.part).tokens);
    throw new Refusal(finite ? 'finite' : host.part.function === PREDICATE ? 'verb-piece' : 'piece', text, whole);
  }
  const touched =
    (clauses.findLast(holds) ?? clauses.at(0))?.parts.filter(({ tokens }) =>
      tokens.some((token) => chosen.includes(token)),
    ) ?? [];
  const names = touched.map(({ tokens }) => quoted(original, tokens));
  if (touched.length === 2 && touched.every(isWithin)) throw new Refusal('two', ...names);
  throw new Refusal(touched.length > 2 && touched.every(isWithin) ? 'many' : 'across', text);
}

/** The tokens that spell some words: side by side wherever they stand so, or else with gaps. Marks are left out. */
export function occurrences({ language, parse }: Pick<Original, 'language' | 'parse'>, words: string): number[][] {
  const wanted = language.tokenizer
    .tokenize(words)
    .flatMap(({ form }) => (hasAlphanumeric(form) ? form.toLowerCase() : []));
  const tokens = parse.tokens.flatMap(({ form }, index) =>
    hasAlphanumeric(form) ? { form: form.toLowerCase(), index } : [],
  );
  const runs = tokens
    .map((_, start) => tokens.slice(start, start + wanted.length))
    .filter((run) => run.length === wanted.length && run.every(({ form }, i) => form === wanted[i]));
  const scattered: typeof tokens = [];
  for (const token of tokens) if (token.form === wanted[scattered.length]) scattered.push(token);
  const found = runs.length > 0 ? runs : scattered.length === wanted.length ? [scattered] : [];
  return wanted.length > 0 ? found.map((run) => run.map(({ index }) => index)) : [];
}
