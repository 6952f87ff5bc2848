import { hasAlphanumeric } from '../strings/letters.ts';
import type { Parse } from '../trees/analysis.ts';
import { type Catalogue, explain, type Explained } from './catalogue.ts';
import type { Change, Draft } from './draft.ts';
import type { Finding } from './finding.ts';
import { atomOf } from './notation.ts';
import { type Place, valuesOf } from './proposal.ts';
import type { Candidate, Round } from './search.ts';
import type { Sketch } from './sketch.ts';

/** A line's reason with the words at hand. `{repair}` is given by the caller. */
export function reasonOf(
  catalogue: Catalogue,
  line: Explained,
  sketch: Sketch,
  place: Place,
  repair = '',
): Pick<Finding, 'reason' | 'cited'> {
  const factOf = (name: string): string => {
    const atom = atomOf(name);
    return (atom && valuesOf(atom, sketch, place)?.join()) ?? '';
  };
  return explain(catalogue, line, (name) => (name === 'repair' ? repair : factOf(name)));
}

/** Widens some pieces until they stand for one unbroken run of the typed tokens, which earlier moves may have mixed. */
function closure(
  { pieces }: Draft,
  from: number,
  to: number,
): { from: number; to: number; first: number; last: number } {
  for (;;) {
    const origins = pieces.slice(from, to).flatMap(({ origin }) => origin ?? []);
    const [first, last] = [Math.min(...origins), Math.max(...origins)];
    const within = pieces.flatMap(({ origin }, at) =>
      origin !== undefined && origin >= first && origin <= last ? at : [],
    );
    if (origins.length === 0) [from, to] = [Math.max(0, from - 1), to + 1];
    else if (within[0] >= from && within[within.length - 1] < to) return { from, to, first, last };
    else [from, to] = [Math.min(from, within[0]), Math.max(to, within[within.length - 1] + 1)];
  }
}

export function findingOf(
  candidate: Candidate,
  { draft, sketch }: Round,
  catalogue: Catalogue,
  { text, tokens }: Pick<Parse, 'text' | 'tokens'>,
): Finding {
  const { kind, changes, result, diagnosis } = candidate;
  const touched = changes.flatMap(({ at }) => at ?? []);
  const { from, to, first, last } = closure(
    draft,
    Math.min(candidate.from, ...touched),
    Math.max(candidate.to, ...touched.map((at) => at + 1)),
  );
  const replacement = result.quote(from, to + result.pieces.length - draft.pieces.length);
  const [start, end] = [tokens[first].start, tokens[last].end];
  // A word that only hands on its capital is not at fault.
  const faulty = changes.filter(
    ({ at, before, text: now }) =>
      at !== undefined &&
      (changes.length === 1 || before !== undefined || now.toLowerCase() !== sketch.known[at].lower),
  );
  const gap = changes[0].before ?? 0;
  const marked = faulty.length > 0 ? faulty.map(({ at }) => at!) : [gap > candidate.from ? gap - 1 : gap];
  const origins = marked.flatMap((at) => draft.pieces[at]?.origin ?? []).sort((a, b) => a - b);
  return {
    kind: kind.name,
    level: kind.level,
    start,
    end,
    text: text.slice(start, end),
    replacement,
    tokens: origins.length > 0 ? origins : [first],
    label: kind.label,
    ...reasonOf(catalogue, diagnosis, sketch, candidate, replacement.replace(/\s+/g, ' ')),
  };
}

/**
 * What a repair changes in the typed tokens, if their tree should be that of the repaired ones: where a word is read as
 * another form or spelling of itself, or a comma is missing. The rules have a tree of their own for what they flag.
 */
export function mendingsOf({ family, changes, facts, at }: Candidate, { draft: { pieces }, sketch }: Round): Change[] {
  if (family === 'comma')
    return pieces[at].origin === undefined ? [] : [{ before: pieces[at].origin, text: changes[0].text }];
  const inflects = (family === 'phrase' || facts.change === 'form') && !facts.flagged;
  const respells =
    family === 'word' ||
    family === 'capital' ||
    (family === 'swap' && !sketch.is('preposition', at) && hasAlphanumeric(sketch.forms[at]));
  if ((!inflects && !respells) || changes.some((change) => change.at === undefined || !/^\S+$/.test(change.text)))
    return [];
  return changes.map((change) => ({ at: pieces[change.at!].origin, text: change.text }));
}
