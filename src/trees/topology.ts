import { didYouMean } from '../errors/suggest.ts';
import type { Glossary } from '../rules/term.ts';
import { type Facts, type Line, lineOf, Tests } from '../source/conditions.ts';
import type { GrammarSource } from '../source/source.ts';
import { readTable, type Row } from '../source/table.ts';
import { FACTS, NEIGHBOURS } from './stretch.ts';

const FILE = 'fields.txt';
const LISTS = ['order', 'usual', 'bracket'];
/** The headings whose lines each give a field. */
const CHOICES = ['final clauses', 'loose clauses', 'loose phrases', 'corrections'] as const;
type Choice = (typeof CHOICES)[number];

/** The tests that the engine asks about. */
const ASKED = ['newClause', 'undivided', 'dependent'] as const;

/** A line that moves a stretch to a field. */
export interface Correction {
  readonly field: string;
  fits(facts: Facts): boolean;
}

/**
 * What a grammar says about its topological fields. Without the file they stand in the order of their declarations,
 * there is no bracket, and nothing is guessed.
 */
export class Topology {
  readonly order: readonly string[];
  /** The fields that a table has even where they are empty. */
  readonly usual: readonly string[];
  /** The left and the right field of the bracket, or none. */
  readonly bracket: readonly string[];
  readonly corrections: readonly Correction[];
  private readonly choices: readonly Line[];
  private readonly tests: Tests;

  constructor(files: GrammarSource['files'], glossary: () => Glossary) {
    const rows = readTable(files, FILE, [...LISTS, 'tests', ...CHOICES]);
    const under = (name: string): Row[] => rows.filter(({ heading }) => heading === name);
    const [order, usual, bracket] = LISTS.map((name) => listOf(under(name)));
    this.order = order.length > 0 ? order : declaredFields(glossary());
    this.usual = usual;
    this.bracket = bracket;
    for (const row of [...under('usual'), ...under('bracket')])
      row.cells.forEach((name, cell) => this.need(name, row, cell));
    if (bracket.length !== 2 || this.rank(bracket[0]) > this.rank(bracket[1])) {
      under('bracket')[0]?.fail('Expected two fields: the left one and the right one.');
    }

    const lines = rows.filter(({ heading }) => !LISTS.includes(heading)).map((row) => lineOf(row, /^\w+(\.\w+)?$/));
    this.tests = new Tests(lines.filter(({ row }) => row.heading === 'tests'));
    this.choices = lines.filter(({ row }) => row.heading !== 'tests');
    lines.forEach((line) => this.check(line, lines));
    this.corrections = this.choices
      .filter(({ row }) => row.heading === 'corrections')
      .map((line) => ({ field: line.cells[0], fits: (facts) => this.tests.fits(line, facts) }));
  }

  /** A field that the order leaves out comes before all others. */
  rank(field: string): number {
    return this.order.indexOf(field);
  }

  passes(test: (typeof ASKED)[number], facts: Facts): boolean {
    return this.tests.passes(test, facts);
  }

  /** The field of the first line under the heading that fits. */
  fieldFor(heading: Exclude<Choice, 'corrections'>, facts: Facts): string | undefined {
    return this.choices.find((line) => line.row.heading === heading && this.tests.fits(line, facts))?.cells[0];
  }

  private need(field: string, row: Row, cell: number): void {
    if (this.rank(field) < 0) row.fail(`There is no field ${field} in [order].${didYouMean(field, this.order)}`, cell);
  }

  private check(line: Line, all: readonly Line[]): void {
    const { cells, conditions, row } = line;
    if (cells.length > 1) row.fail('Expected a colon, with a space on either side.', 1);
    if (row.heading !== 'tests') this.need(cells[0], row, 0);
    this.tests.check(line);
    for (const { name, values, cell } of conditions.filter(({ name }) => name !== 'is')) {
      const [step, ...rest] = name.split('.');
      const fact = NEIGHBOURS.includes(step) ? rest.shift() : step;
      if (rest.length > 0) row.fail(`Before a dot stands one of ${NEIGHBOURS.join(', ')}.`, cell);
      if (fact && !/^[A-Z]/.test(fact) && !FACTS.includes(fact)) {
        row.fail(
          `"${fact}" is neither an attribute nor one of ${FACTS.join(', ')}.${didYouMean(fact, [...FACTS, ...NEIGHBOURS])}`,
          cell,
        );
      }
      if (fact === 'field' || fact === 'holds') values.forEach((field) => this.need(field, row, cell));
    }
    // Otherwise a slip in the name of a test that the engine asks about would pass in silence.
    const meant = row.heading === 'tests' && !ASKED.some((test) => test === cells[0]) && didYouMean(cells[0], ASKED);
    const used = all.some((other) =>
      other.conditions.some(({ name, values }) => name === 'is' && values.includes(cells[0])),
    );
    if (meant && !used) row.fail(`Nothing uses the test ${cells[0]}.${meant}`);
  }
}

function listOf(rows: readonly Row[]): string[] {
  const names: string[] = [];
  for (const { cells, fail } of rows) {
    cells.forEach((name, cell) => (names.includes(name) ? fail(`${name} is listed twice.`, cell) : names.push(name)));
  }
  return names;
}

function declaredFields(glossary: Glossary): string[] {
  return Object.keys(glossary).filter((name) => glossary[name].kind === 'field');
}
