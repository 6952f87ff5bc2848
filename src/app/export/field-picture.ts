import type { Drawing } from '../../drawing/drawing.ts';
import { layoutFields } from '../../drawing/field-layout.ts';
import { clausesOf } from '../../trees/fields.ts';
import { t } from '../fields/messages.ts';
import { columnsOf, rowsOf, wordsOf } from '../fields/rows.ts';
import { titleOf } from '../glossary/terms.ts';
import { quoteSome } from '../sentences/nodes.ts';
import type { Sentence } from '../sentences/sentence.svelte.ts';

/** The field table as a drawing. */
export function drawFields(sentences: readonly Sentence[]): Drawing {
  const rows = sentences.flatMap(({ parse, analysis }) =>
    parse && analysis ? rowsOf(clausesOf(analysis)).map((row) => ({ ...row, parse, analysis })) : [],
  );
  const columns = columnsOf(rows);
  const written = rows.map(({ cells, path, opens, parse, analysis }) => ({
    note: opens ? t.within(path.map(titleOf).join(' › ')) : undefined,
    cells: columns.map((name) => (cells.has(name) ? quoteSome(parse, analysis, wordsOf(cells.get(name)!)) : '')),
  }));
  return layoutFields(columns.map(titleOf), written, [columns.indexOf('LK'), columns.indexOf('RK')]);
}
