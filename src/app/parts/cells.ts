import { markOf } from '../../drawing/marks.ts';
import type { Cell } from '../../drawing/row-layout.ts';
import type { Piece } from '../../school/line.ts';
import { PREDICATE } from '../../school/naming.ts';
import { textOf } from '../../school/text.ts';
import type { Parse } from '../../trees/analysis.ts';
import { school } from '../school/school.svelte.ts';

/** A longer name is set in two lines. */
const LONGEST = 16;

function broken(name: string): string[] {
  const space = name.length > LONGEST ? name.indexOf(' ', 5) : -1;
  return space < 0 ? [name] : [name.slice(0, space), name.slice(space + 1)];
}

/** What stands below a piece: the name of its part, and below a predicate its tense. */
export function labelsOf({ branch, first }: Piece): string[] {
  if (!branch) return [];
  const form = first && branch.part.function === PREDICATE ? school.verbForm(branch.clause, true) : '';
  return [school.meaning(branch.part).title, form].filter(Boolean).flatMap(broken);
}

export function cellOf(parse: Parse, piece: Piece): Cell {
  const { tokens, marks, branch, bracket } = piece;
  const [text, after] = [textOf(parse, tokens), textOf(parse, marks)];
  return { text, after, mark: branch && markOf(branch.part), labels: labelsOf(piece), bracket };
}
