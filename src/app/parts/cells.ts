import { markOf } from '../../drawing/marks.ts';
import { type Cell, widthOfCell } from '../../drawing/row-layout.ts';
import { branchesOf, type Piece, piecesOf } from '../../school/line.ts';
import { PREDICATE } from '../../school/naming.ts';
import { textOf } from '../../school/text.ts';
import type { Parse } from '../../trees/analysis.ts';
import type { Sentence } from '../parsing/sentence.svelte.ts';
import { school } from '../school/school.svelte.ts';

/** A longer name is set in two lines, with a Roman numeral kept beside its word. */
const LONGEST = 16;

function broken(name: string): string[] {
  const space = name.length > LONGEST ? name.search(/ (?!I+\b)/) : -1;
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

/** Of all parts in one line, at the size of a drawing. */
export function widthOfParts({ parse, analysis }: Sentence): number {
  if (!parse || !analysis) return 0;
  const pieces = piecesOf(parse, [...parse.tokens.keys()], branchesOf(analysis));
  return pieces.reduce((sum, piece) => sum + widthOfCell(cellOf(parse, piece)), 0);
}
