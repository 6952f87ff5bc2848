import type { Drawing } from '../../drawing/drawing.ts';
import { layoutFields } from '../../drawing/field-layout.ts';
import { markOf } from '../../drawing/marks.ts';
import type { Cell } from '../../drawing/row-layout.ts';
import { clausesOf } from '../../trees/fields.ts';
import { titleOf } from '../glossary/terms.ts';
import { quoteSome } from '../parsing/nodes.ts';
import type { Sentence } from '../parsing/sentence.svelte.ts';
import { school } from '../school/school.svelte.ts';
import { workspace } from '../workspace.svelte.ts';
import { t } from './messages.ts';
import { columnsOf, rowsOf, wordsOf } from './rows.ts';
import { divided, sharesOf } from './shares.ts';

/** The field table as a drawing. */
export function drawFields(sentences: readonly Sentence[]): Drawing {
  const { topology } = workspace;
  const rows = sentences.flatMap(({ parse, analysis }) =>
    parse && analysis ? rowsOf(clausesOf(topology, analysis)).map((row) => ({ ...row, parse, analysis })) : [],
  );
  const columns = columnsOf(topology, rows);
  const written = rows.map(({ cells, path, opens, parse, analysis }) => ({
    note: opens ? t.within(path.map(titleOf).join(' › ')) : undefined,
    cells: columns.map((name): Cell[] => {
      const field = cells.get(name);
      if (!field) return [];
      const shares = divided() ? sharesOf(analysis, field, { cells }) : [{ words: wordsOf(field), part: undefined }];
      return shares.map(({ words, part }) => ({
        text: quoteSome(parse, analysis, words),
        mark: part && markOf(part),
        labels: part ? [school.meaning(part).title] : [],
      }));
    }),
  }));
  return layoutFields(
    columns.map(titleOf),
    written,
    topology.bracket.map((name) => columns.indexOf(name)),
  );
}
