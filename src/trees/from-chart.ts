import { attachments, type Cover, mainPiece } from '../parser/fitted.ts';
import type { Result } from '../parser/parser.ts';
import type { States } from '../parser/state.ts';
import type { Role } from '../rules/names.ts';
import type { Analysis } from './analysis.ts';
import { dependenciesOf, type LooseEnd, type Roles, unmatched } from './dependencies.ts';
import { Derivation } from './derivation.ts';
import { flatten } from './flatten.ts';
import { placePunctuation } from './punctuation.ts';

/** The bits of the attributes that a caller reads of phrases, and of those by which dependencies are found. */
function neededBits({ grammar: { names } }: States, reads: readonly string[]): Int32Array {
  const sought = names.roles.flatMap(({ seeks }) => (seeks ? [seeks.host, seeks.own] : []));
  return names.layout.bitsOf(reads.concat(sought));
}

/** Spelling out the phrases' records takes half the time. With `reads`, they may have no other attributes. */
export function analyse(
  { pieces, score }: Cover,
  { complete, scorer }: Pick<Result, 'complete' | 'scorer'>,
  states: States,
  reads?: readonly string[],
): Analysis {
  const { roles, basics } = states.grammar.names;
  const roleOf: Roles = (name) => (name === undefined ? undefined : (basics.get(name) as Role));
  const main = complete ? undefined : mainPiece(pieces, scorer);
  // An error may mark words by any flag.
  const needed = reads && pieces[0].errors === 0 ? neededBits(states, reads) : undefined;
  const derivation = new Derivation(pieces, main, states, needed);
  const looseEnds = (main === undefined ? [] : attachments(pieces, main, roles, scorer)).map(
    (found, i): LooseEnd | undefined =>
      i === main
        ? undefined
        : { host: derivation.position((found?.host ?? pieces[main ?? 0]).head), role: found?.role },
  );
  const { words, root } = derivation;
  const dependencies = placePunctuation(words, dependenciesOf(root, roleOf, looseEnds));
  const errors = complete ? unmatched(root, roleOf, derivation.errors) : [];
  return { score, words, derivation: root, flattened: flatten(root), dependencies, errors };
}

/** Derivations that differ only in the order of attachment, or in a detail of a reading, are one analysis. */
export function essence({ words, dependencies }: Analysis): string {
  return JSON.stringify([words.map(({ lemma, category }) => [lemma, category]), dependencies]);
}

/** Up to `count` different analyses, best first. */
export function analysesOf(result: Result, states: States, count: number, reads?: readonly string[]): Analysis[] {
  const { covers } = result;
  if (count === 1) return [analyse(covers[0], result, states, reads)];
  const distinct = new Map<string, Analysis>();
  for (const cover of covers) {
    if (distinct.size === count || cover.score < covers[0].score - result.scorer.margin) break;
    const analysis = analyse(cover, result, states, reads);
    const key = essence(analysis);
    if (!distinct.has(key)) distinct.set(key, analysis);
  }
  return [...distinct.values()];
}
