import type { Declarations } from '../morphology/declarations.ts';
import { lineOf } from '../source/conditions.ts';
import type { Row } from '../source/table.ts';

/** `-1.word`, `verb.lemma` or `agrees`: a fact of a token near the place or of one that has a name, or of the place. */
export interface Atom {
  readonly fact: string;
  /** The name of a token, such as `verb`. Without one, `offset` counts from the place. */
  readonly pointer?: string;
  readonly offset: number;
  /** Whether it is a fact of the place or the repair, and of no token. */
  readonly own: boolean;
}

export interface Requirement extends Atom {
  readonly negated: boolean;
  readonly values: readonly string[];
}

const ATOM = /^(?:(?=[^.])([a-z]+)?([-+]?\d)?\.)?([A-Za-z]\w*)$/;

export function atomOf(text: string): Atom | undefined {
  const [, pointer, offset, fact] = ATOM.exec(text) ?? [];
  if (!fact) return undefined;
  return { fact, pointer, offset: Number(offset ?? 0), own: pointer === undefined && offset === undefined };
}

/** The cells of a row before its colon, and the conditions after it. */
export function requirementsOf(
  row: Row,
  declarations: Declarations,
): { cells: readonly string[]; requirements: Requirement[] } {
  const { cells, conditions } = lineOf(row, ATOM);
  const requirements = conditions.map(({ name, negated, values }) => {
    const atom = atomOf(name)!;
    return { negated, values: /^[A-Z]/.test(atom.fact) ? declarations.expand(values) : values, ...atom };
  });
  return { cells, requirements };
}

/** Whether a fact with these values, or a missing one, meets a condition. */
export function meets({ negated, values }: Requirement, found: readonly string[] | undefined): boolean {
  if (!found) return negated;
  for (let i = 0; i < found.length; i++) if (values.includes(found[i])) return !negated;
  return negated !== (values.length === 0);
}

/** Reads "cells : words". */
export function listOf(row: Row, before: number, example: string): [readonly string[], readonly string[]] {
  if (row.cells.indexOf(':') !== before) row.fail(`Expected "${example}".`);
  return [row.cells.slice(0, before), row.cells.slice(before + 1)];
}
