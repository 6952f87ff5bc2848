import type { Analysis, Parse } from '../trees/analysis.ts';
import type { Clause, Part } from '../trees/clause.ts';
import { isMark } from '../strings/letters.ts';
import { PREDICATE } from './naming.ts';
import { runsOf } from './text.ts';

/** A part in its place among all parts of a sentence, as a view opens them one within the other. */
export interface Branch {
  readonly part: Part;
  /** The clause that it is a part of, or within a part of. */
  readonly clause: Clause;
  /** Whether it is a Satzglied of that clause. */
  readonly whole: boolean;
  /** Its index among the outermost parts, and then among the children of each. */
  readonly path: readonly number[];
  /** The parts of the clause that it is, or else its attributes. */
  readonly children: readonly Branch[];
}

/** Neighbouring tokens that belong to one part, or to none. */
export interface Piece {
  readonly tokens: readonly number[];
  /** The punctuation that follows them. */
  readonly marks: readonly number[];
  readonly branch: Branch | undefined;
  /** Whether it is the first piece of its part. */
  readonly first: boolean;
  /** Where it stands in the bracket that the pieces of a predicate form. */
  readonly bracket: 'left' | 'within' | 'right' | undefined;
}

/** The parts of the clauses that depend on no other. */
export function branchesOf({ clauses = [] }: Analysis): Branch[] {
  const grow = (members: readonly Omit<Branch, 'path' | 'children'>[], above: readonly number[]): Branch[] =>
    members
      .toSorted((a, b) => a.part.words[0] - b.part.words[0])
      .map((member, index) => {
        const { part, clause } = member;
        const path = [...above, index];
        const { parent } = clauses[part.clause ?? -1] ?? {};
        // Clauses that are joined by a conjunction make one part together.
        const inner = clauses.filter((other) => other.parent === parent && part.words.includes(other.words[0]));
        const attributes = (part.attributes ?? []).map((attribute) => ({ part: attribute, clause, whole: false }));
        return { ...member, path, children: grow(parent === undefined ? attributes : inner.flatMap(membersOf), path) };
      });
  return grow(clauses.filter(({ parent }) => parent === undefined).flatMap(membersOf), []);
}

function membersOf(clause: Clause): Omit<Branch, 'path' | 'children'>[] {
  return [...clause.parts, ...clause.others].map((part) => ({ part, clause, whole: clause.parts.includes(part) }));
}

/** The branches from the outermost down to the one at the end of the path, as far as it leads. */
export function branchesAlong(branches: readonly Branch[], [first, ...rest]: readonly number[]): Branch[] {
  const branch = branches[first] as Branch | undefined;
  return branch ? [branch, ...branchesAlong(branch.children, rest)] : [];
}

export function isMarkToken({ tokens }: Parse, token: number): boolean {
  return isMark({ form: tokens[token].text });
}

/** Cuts a stretch of tokens where the parts begin and end. */
export function piecesOf(parse: Parse, tokens: readonly number[], branches: readonly Branch[]): Piece[] {
  const runs: { tokens: number[]; marks: number[]; branch: Branch | undefined }[] = [];
  for (const token of tokens) {
    // A token such as "geht's" has words of two parts, and stands with the verb.
    const owners = branches.filter(({ part }) => part.tokens.includes(token));
    const branch = owners.find(({ part }) => part.function === PREDICATE) ?? owners[0];
    const last = runs.at(-1);
    if (last && !branch && isMarkToken(parse, token) && !parse.tokens[token - 1].spaceAfter) last.marks.push(token);
    else if (last && last.branch === branch && last.tokens.at(-1) === token - 1) last.tokens.push(token);
    else runs.push({ tokens: [token], marks: [], branch });
  }
  const brackets = branches
    .filter(({ part }) => part.function === PREDICATE && runsOf(part.tokens).length > 1)
    .map((own) => [runs.findIndex(({ branch }) => branch === own), runs.findLastIndex(({ branch }) => branch === own)]);
  return runs.map((run, at) => {
    const [left, right] = brackets.find(([from, to]) => from <= at && at <= to && from < to) ?? [];
    const bracket = left === undefined ? undefined : at === left ? 'left' : at === right ? 'right' : 'within';
    return { ...run, first: runs.findIndex(({ branch }) => branch === run.branch) === at, bracket };
  });
}

/** An uninterrupted stretch of a clause's own tokens. */
export interface Step {
  readonly clause: Clause;
  readonly tokens: readonly number[];
  /** Whether it is the first stretch of its clause. */
  readonly first: boolean;
}

/** The sentence cut where its clauses begin, break off and go on. Punctuation stays with the words before it. */
export function stepsOf(parse: Parse, { clauses = [] }: Analysis): Step[] {
  const deepestFirst = clauses.toSorted((a, b) => b.depth - a.depth || a.tokens.length - b.tokens.length);
  const steps: { clause: Clause; tokens: number[]; first: boolean }[] = [];
  let waiting: number[] = [];
  parse.tokens.forEach((_, token) => {
    const last = steps.at(-1);
    const mark = isMarkToken(parse, token);
    const opening = mark && parse.tokens[token - 1]?.spaceAfter && !parse.tokens[token].spaceAfter;
    const clause = mark ? undefined : deepestFirst.find(({ tokens }) => tokens.includes(token));
    if (!clause && (!last || opening || waiting.length > 0)) return void waiting.push(token);
    if (!clause || clause === last?.clause) last!.tokens.push(...waiting, token);
    else steps.push({ clause, tokens: [...waiting, token], first: steps.every((step) => step.clause !== clause) });
    waiting = [];
  });
  steps.at(-1)?.tokens.push(...waiting);
  return steps;
}
