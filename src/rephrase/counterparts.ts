import { PREDICATE } from '../school/naming.ts';
import type { Analysis } from '../trees/analysis.ts';
import type { Clause, Part } from '../trees/clause.ts';

/** What is in the first sentence, and what it is in the second. */
type Both<Thing> = readonly [Thing, Thing];

export interface Counterparts {
  /** The first clauses with the same verb that differ in its form, or else the first of each sentence. */
  readonly clauses: Both<Clause>;
  /** Their parts that have another function now. Where the voice differs, one side may have none: man. */
  readonly parts: readonly Both<Part | undefined>[];
}

function lemmaOf({ words }: Analysis, { head }: Part): string {
  const stem = words.find(({ separated }, word) => separated && (word === head || separated.prefix === head));
  return stem?.separated?.lexeme ?? words[head].lemma;
}

function verbOf(analysis: Analysis, { parts }: Clause): string | undefined {
  const predicate = parts.find((part) => part.function === PREDICATE);
  return predicate && lemmaOf(analysis, predicate);
}

/** Which clause of one sentence became which of another, and which part which. Words are matched by their lemmas. */
export function counterparts(first: Analysis, second: Analysis): Counterparts | undefined {
  const [firsts, seconds] = [first, second].map(({ clauses = [] }) => clauses.filter(({ tense }) => tense));
  if (firsts.length === 0 || seconds.length === 0) return undefined;
  const free = [...seconds];
  const pairs = firsts.flatMap((clause): Both<Clause>[] => {
    const at = free.findIndex((other) => verbOf(second, other) === verbOf(first, clause));
    return at < 0 ? [] : [[clause, free.splice(at, 1)[0]]];
  });
  const differs = ([a, b]: Both<Clause>): boolean => a.tense !== b.tense || a.mood !== b.mood || a.voice !== b.voice;
  const clauses = pairs.find(differs) ?? pairs.at(0);
  if (!clauses) return { clauses: [firsts[0], seconds[0]], parts: [] };

  const [before, after] = clauses.map(({ parts }) => parts.filter((part) => part.function !== PREDICATE));
  const turned = clauses[0].voice !== clauses[1].voice;
  const lacks = (analysis: Analysis, lemma: string): boolean =>
    turned && !analysis.words.some((word) => word.lemma === lemma);
  const parts = before.flatMap((part): Both<Part | undefined>[] => {
    const lemma = lemmaOf(first, part);
    const alike = after.filter((other) => lemmaOf(second, other) === lemma);
    // Of two with one lemma, the subject does not stay the subject in another voice: Er sieht ihn.
    const other = alike.find((one) => (one.function === part.function) !== turned) ?? alike.at(0);
    if (!other) return lacks(second, lemma) ? [[part, undefined]] : [];
    after.splice(after.indexOf(other), 1);
    return other.function === part.function ? [] : [[part, other]];
  });
  const added = after.filter((part) => lacks(first, lemmaOf(second, part)));
  return { clauses, parts: [...parts, ...added.map((part) => [undefined, part] as const)] };
}
