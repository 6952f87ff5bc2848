import { didYouMean } from '../errors/suggest.ts';
import type { GrammarSource } from '../source/source.ts';
import { readTable, type Row } from '../source/table.ts';
import type { Declarations } from './declarations.ts';
import { type Attributes, satisfies, unify } from '../rules/attributes.ts';

const FILE = 'morphology/paradigms.txt';

/** A text by language code. */
export type Label = Readonly<Record<string, string>>;

interface Heading {
  readonly label: Label;
  readonly wanted: Attributes;
  readonly absent: readonly string[];
}

interface Layout extends Heading {
  readonly category: string;
  readonly rows: readonly Heading[];
  readonly columns: readonly Heading[];
}

export interface Table<Cell> {
  readonly title: Label;
  readonly columns: readonly Label[];
  readonly rows: readonly { readonly label: Label; readonly cells: readonly (readonly Cell[])[] }[];
}

/** The tables in which a grammar shows its paradigms. */
export class Layouts {
  private readonly layouts: Layout[] = [];

  constructor(
    files: GrammarSource['files'],
    private readonly declarations: Declarations,
  ) {
    const axes = new Map<string, Heading[]>();
    let current: Heading[] | undefined;
    for (const row of readTable(files, FILE)) {
      const { cells, fail } = row;
      const axis = (cell: number): Heading[] =>
        axes.get(cells[cell]) ??
        fail(`Expected an axis from above.${didYouMean(cells[cell] ?? '', axes.keys())}`, cell);
      if (cells[0] === 'axis') {
        if (cells.length !== 2) fail('Expected "axis NAME".');
        axes.set(cells[1], (current = []));
      } else if (cells[0] === 'table') {
        const category = declarations.category(cells[1], fail, 1);
        this.layouts.push({ category, rows: axis(2), columns: axis(3), ...this.readHeading(row, 4) });
      } else (current ?? fail('Expected "axis" or "table".')).push(this.readHeading(row, 0));
    }
  }

  /** The tables that have a form, without their empty rows and columns. */
  arrange<Form extends { readonly attributes: Attributes }>(category: string, forms: readonly Form[]): Table<Form>[] {
    return this.layouts.flatMap((layout) => {
      if (layout.category !== category) return [];
      const cell = (row: Heading, column: Heading): Form[] => {
        const wanted = unify(row.wanted, column.wanted);
        const absent = [layout, row, column].flatMap((heading) => heading.absent);
        return forms.filter(
          ({ attributes }) =>
            wanted &&
            satisfies(attributes, wanted) &&
            satisfies(attributes, layout.wanted) &&
            !absent.some((name) => name in attributes),
        );
      };
      const columns = layout.columns.filter((column) => layout.rows.some((row) => cell(row, column).length > 0));
      const rows = layout.rows
        .map((row) => ({ label: row.label, cells: columns.map((column) => cell(row, column)) }))
        .filter(({ cells }) => cells.some(({ length }) => length > 0));
      return rows.length > 0 ? { title: layout.label, columns: columns.map(({ label }) => label), rows } : [];
    });
  }

  private readHeading({ cells, fail }: Row, start: number): Heading {
    const colon = cells.includes(':') ? cells.indexOf(':') : cells.length;
    const [de, en = de] = cells.slice(start, colon).join(' ').split(' / ');
    if (!de) fail('Expected a label.', start);
    const plain = cells.map((cell) => cell.replace(/^\^/, ''));
    const absent = cells.slice(colon).flatMap((cell) => (cell.startsWith('^') ? cell.slice(1) : []));
    const { attributes } = this.declarations.describe(plain, [colon + 1], fail, []);
    const wanted = Object.fromEntries(Object.entries(attributes).filter(([name]) => !absent.includes(name)));
    return { label: { de, en }, wanted, absent };
  }
}
