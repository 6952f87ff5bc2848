import type { Drawing } from '../../drawing/drawing.ts';
import { layoutRow } from '../../drawing/row-layout.ts';
import { branchesAlong, branchesOf, piecesOf } from '../../school/line.ts';
import { textOf } from '../../school/text.ts';
import type { Sentence } from '../parsing/sentence.svelte.ts';
import { caveatOf } from '../school/caveat.ts';
import { cellOf } from './cells.ts';
import { questionsFor, showsQuestions } from './probing.ts';
import { pathOf } from './selection.ts';

/** The Satzglieder as they are shown: with the parts that are open, and with the questions if those are. */
export async function drawParts(sentence: Sentence): Promise<Drawing> {
  const { parse, analysis } = sentence;
  if (!parse || !analysis) return layoutRow([]);
  const branches = branchesOf(analysis);
  const open = branchesAlong(branches, pathOf(sentence)).filter(({ children }) => children.length > 0);
  const rows = [
    piecesOf(parse, [...parse.tokens.keys()], branches),
    ...open.map(({ part, children }) => piecesOf(parse, part.tokens, children)),
  ];
  const questions = showsQuestions() ? await questionsFor(parse, analysis, branches) : [];
  const caveat = caveatOf(sentence);
  return layoutRow(
    rows.flatMap((pieces) => pieces.map((piece, at) => ({ ...cellOf(parse, piece), breaks: at === 0 }))),
    [
      ...questions.map(({ text, branch }) => [text, textOf(parse, branch.part.tokens)] as const),
      ...(caveat ? [[caveat, ''] as const] : []),
    ],
  );
}
