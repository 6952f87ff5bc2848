import type { Drawing } from '../../drawing/drawing.ts';
import { layoutFields } from '../../drawing/field-layout.ts';
import { clausesOf } from '../../trees/fields.ts';
import { titleOf } from '../glossary/terms.ts';
import { quoteSome } from '../parsing/nodes.ts';
import type { Sentence } from '../parsing/sentence.svelte.ts';
import { workspace } from '../workspace.svelte.ts';
import { t } from './messages.ts';
import { columnsOf, rowsOf, wordsOf } from './rows.ts';

/** The field table as a drawing. */
export function drawFields(sentences: readonly Sentence[]): Drawing {
  const { topology } = workspace;
  const rows = sentences.flatMap(({ parse, analysis }) =>
    parse && analysis ? rowsOf(clausesOf(topology, analysis)).map((row) => ({ ...row, parse, analysis })) : [],
  );
  const columns = columnsOf(topology, rows);
  const written = rows.map(({ cells, path, opens, parse, analysis }) => ({
    note: opens ? t.within(path.map(titleOf).join(' › ')) : undefined,
    cells: columns.map((name) => (cells.has(name) ? quoteSome(parse, analysis, wordsOf(cells.get(name)!)) : '')),
  }));
  return layoutFields(
    columns.map(titleOf),
    written,
    topology.bracket.map((name) => columns.indexOf(name)),
  );
}
