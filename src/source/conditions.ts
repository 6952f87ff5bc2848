import { didYouMean } from '../errors/suggest.ts';
import type { Row } from './table.ts';

/** The test that everything passes. */
const ALL = 'all';

/**
 * What is known of the thing that a line is tried on: the values of a name, none for a flag that is set.
 * Where they are costly to find, it is enough to give those among `wanted`.
 */
export type Facts = (name: string, wanted?: readonly string[]) => readonly string[] | undefined;

export interface Condition {
  readonly negated: boolean;
  readonly name: string;
  readonly values: readonly string[];
  /** Its place in its row. */
  readonly cell: number;
}

/** A row that reads "cells : conditions". One without a colon always fits. */
export interface Line {
  readonly cells: readonly string[];
  readonly conditions: readonly Condition[];
  readonly row: Row;
}

/** `names` is what may stand before the equals sign of a condition. */
export function lineOf(row: Row, names = /^[\p{L}\w]+$/u): Line {
  const colon = row.cells.includes(':') ? row.cells.indexOf(':') : row.cells.length;
  if (colon === 0) row.fail('Expected a name before the colon.');
  const conditions = row.cells.slice(colon + 1).map((text, index): Condition => {
    const cell = colon + 1 + index;
    const [, caret, name = '', values] = /^(\^?)([^=]+)(?:=([^,]+(?:,[^,]+)*))?$/.exec(text) ?? [];
    if (!names.test(name)) row.fail('Expected Flag, Name=Value or one of them after ^.', cell);
    return { negated: caret === '^', name, values: values?.split(',') ?? [], cell };
  });
  return { cells: row.cells.slice(0, colon), conditions, row };
}

/** The lines under a file's heading [tests]. A test is passed where one of its lines fits, and `is=name` asks for that. */
export class Tests {
  private readonly byName = new Map<string, Line[]>();

  /** `expand` gives the values that those in a condition stand for. */
  constructor(
    private readonly lines: readonly Line[],
    private readonly expand: (values: readonly string[]) => readonly string[] = (values) => values,
  ) {
    for (const line of lines) this.byName.set(line.cells[0], [...(this.byName.get(line.cells[0]) ?? []), line]);
  }

  get names(): string[] {
    return [...this.byName.keys()];
  }

  passes(test: string, facts: Facts): boolean {
    const lines = this.byName.get(test);
    for (let i = 0; lines && test !== ALL && i < lines.length; i++) if (this.fits(lines[i], facts)) return true;
    return test === ALL;
  }

  fits({ conditions }: Line, facts: Facts): boolean {
    for (let i = 0; i < conditions.length; i++)
      if (this.holds(conditions[i], facts) === conditions[i].negated) return false;
    return true;
  }

  private holds({ name, values }: Condition, facts: Facts): boolean {
    if (name === 'is') return values.some((test) => this.passes(test, facts));
    const found = facts(name, values);
    return !!found && (values.length === 0 || this.expand(values).some((value) => found.includes(value)));
  }

  /** Fails at the cell unless there is such a test. */
  need(test: string, row: Row, cell: number): void {
    if (test !== ALL && !this.byName.has(test))
      row.fail(`Expected a name from [tests].${didYouMean(test, this.names)}`, cell);
  }

  /** Fails unless the line's conditions use only tests that are there. */
  check(line: Line): void {
    for (const { values, cell } of line.conditions.filter(({ name }) => name === 'is')) {
      for (const test of values) {
        this.need(test, line.row, cell);
        // A test that uses only finished tests cannot go round in a circle.
        const last = this.byName.get(test)?.at(-1);
        if (last && this.lines.includes(line) && this.lines.indexOf(last) >= this.lines.indexOf(line)) {
          line.row.fail(`A test can only use tests above it. Move "${test}" up.`);
        }
      }
    }
  }
}
