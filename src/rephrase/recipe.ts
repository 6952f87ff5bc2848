import type { Attributes } from '../rules/attributes.ts';
import { didYouMean } from '../errors/suggest.ts';
import type { GrammarSource } from '../source/source.ts';
import { readTable, type Row } from '../source/table.ts';

export const RECIPE_FILE = 'rephrase.txt';
const HEADINGS = ['forms', 'auxiliaries', 'verb forms', 'tests', 'order', 'refusals', 'texts'];
const KINDS = ['tense', 'verb', 'clause', 'question'] as const;
/** The test that everything passes. */
const ALL = 'all';

/** By language code. */
export type Wording = Readonly<Record<string, string>>;

export interface Form {
  readonly name: string;
  readonly kind: (typeof KINDS)[number];
  /** By its kind: the finite verb's tense, the verb to add, the conjunction, or the final mark. */
  readonly value: string;
  /** Of a tense: the periphrases that it is made of, outermost first. */
  readonly periphrases: readonly string[];
}

export interface Auxiliary {
  readonly periphrasis: string;
  readonly lemma: string;
  /** The name of the verb form that it takes. */
  readonly takes: string;
}

/** Where a phrase from the Vorfeld goes, and the tests of the phrases that stay before it there. */
export interface Placement {
  readonly field: string;
  readonly after: readonly string[];
}

interface Condition {
  readonly negated: boolean;
  readonly name: string;
  readonly values: readonly string[];
}

/** The cells before the colon, without the equals sign, and the conditions after it. */
interface Line {
  readonly cells: readonly string[];
  readonly conditions: readonly Condition[];
  readonly row: Row;
}

function conditionOf(row: Row, cell: number): Condition {
  const [, caret, name, values] = /^(\^?)(\w+)(?:=([^,]+(?:,[^,]+)*))?$/.exec(row.cells[cell]) ?? [];
  if (!name) row.fail('Expected Flag, Name=Value or one of them after ^.', cell);
  return { negated: caret === '^', name, values: values?.split(',') ?? [] };
}

function lineOf(row: Row): Line {
  const colon = row.heading === 'texts' || !row.cells.includes(':') ? row.cells.length : row.cells.indexOf(':');
  const conditions = row.cells.slice(colon + 1).map((_, i) => conditionOf(row, colon + 1 + i));
  const assigns = HEADINGS.indexOf(row.heading) < HEADINGS.indexOf('tests');
  if (assigns && (row.cells[1] !== '=' || colon < 3)) row.fail('Expected "name = …".', 1);
  if (colon === 0) row.fail('Expected a name before the colon.');
  return { cells: row.cells.slice(0, colon).filter((_, i) => !assigns || i !== 1), conditions, row };
}

/** What a grammar says about rephrasing. One without the file has no forms. */
export class Recipe {
  readonly forms: readonly Form[];
  private readonly lines: readonly Line[];
  private readonly tests = new Map<string, Line[]>();

  constructor(
    files: GrammarSource['files'],
    private readonly expand: (values: readonly string[]) => readonly string[] = (values) => values,
  ) {
    this.lines = readTable(files, RECIPE_FILE, HEADINGS).map(lineOf);
    for (const line of this.under('tests')) {
      this.tests.set(line.cells[0], [...(this.tests.get(line.cells[0]) ?? []), line]);
    }
    this.forms = this.under('forms').map(({ cells: [name, kind, value, ...periphrases], row }) => {
      const known = KINDS.find((other) => other === kind);
      if (!known || !value) return row.fail(`Expected one of ${KINDS.join(', ')}, and its value.`, 2);
      return { name, kind: known, value, periphrases };
    });
    this.lines.forEach((line) => this.check(line));
  }

  passes(test: string, facts: Attributes): boolean {
    return test === ALL || (this.tests.get(test) ?? []).some((line) => this.fits(line, facts));
  }

  /** The names of all tests that are passed. */
  passed(facts: Attributes): string[] {
    return [...this.tests.keys()].filter((test) => this.passes(test, facts));
  }

  auxiliaryFor(periphrasis: string, verb: Attributes): Auxiliary | undefined {
    const [, lemma, takes] = this.first('auxiliaries', verb, periphrasis) ?? [];
    return lemma === undefined ? undefined : { periphrasis, lemma, takes };
  }

  /** The periphrasis that a verb forms when it is a temporal auxiliary. */
  periphrasisOf(lemma: string): string | undefined {
    return this.under('auxiliaries').find(({ cells }) => cells[1] === lemma)?.cells[0];
  }

  /** The attributes of a named form for this verb, or the very word. */
  verbForm(name: string, verb: Attributes): Attributes | string | undefined {
    const cells = this.first('verb forms', verb, name)?.slice(1);
    if (!cells?.[0].includes('=')) return cells?.[0];
    return Object.fromEntries(
      cells.map((cell) => cell.split('=')).map(([key, values]) => [key, values?.split(',') ?? []]),
    );
  }

  placement(phrase: Attributes): Placement {
    const [field, ...after] = this.first('order', phrase) ?? ['MF'];
    return { field, after };
  }

  refusal({ kind }: Form, clause: Attributes): string | undefined {
    return this.under('refusals').find((line) => line.cells.includes(kind, 1) && this.fits(line, clause))?.cells[0];
  }

  /** A name without a text stands for itself. */
  text(name: string, word = ''): Wording {
    const lines = this.under('texts').filter(({ cells }) => cells[0] === name);
    const wordings = lines.map(({ cells: [, language, ...words] }) => [
      language,
      words.join(' ').split('{}').join(word),
    ]);
    return { en: name, ...Object.fromEntries(wordings) };
  }

  private under(heading: string): Line[] {
    return this.lines.filter(({ row }) => row.heading === heading);
  }

  private first(heading: string, facts: Attributes, name?: string): readonly string[] | undefined {
    return this.under(heading).find((line) => (name ?? line.cells[0]) === line.cells[0] && this.fits(line, facts))
      ?.cells;
  }

  private fits({ conditions }: Line, facts: Attributes): boolean {
    return conditions.every(({ negated, name, values }) => {
      if (name === 'is') return negated !== values.some((test) => this.passes(test, facts));
      const found = Object.hasOwn(facts, name) ? facts[name] : undefined;
      return (
        negated !== (!!found && (values.length === 0 || this.expand(values).some((value) => found.includes(value))))
      );
    });
  }

  private check(line: Line): void {
    const { cells, conditions, row } = line;
    const need = (name: string | undefined, heading: string): void => {
      const names = this.under(heading).map((other) => other.cells[0]);
      if (name !== undefined && (names.includes(name) || (heading === 'tests' && name === ALL))) return;
      const cell = row.cells.findLastIndex((text) => text.includes(name ?? ' '));
      row.fail(
        `Expected a name from [${heading}].${name ? didYouMean(name, names) : ''}`,
        cell < 0 ? row.cells.length : cell,
      );
    };
    if (row.heading === 'forms') cells.slice(3).forEach((name) => need(name, 'auxiliaries'));
    if (row.heading === 'auxiliaries') need(cells[2], 'verb forms');
    if (row.heading === 'refusals') need(cells[0], 'texts');
    if (row.heading === 'order') {
      if (cells[0] !== 'MF' && cells[0] !== 'NF') row.fail('Expected MF or NF.');
      cells.slice(1).forEach((name) => need(name, 'tests'));
    }
    for (const test of conditions.flatMap(({ name, values }) => (name === 'is' ? values : []))) {
      need(test, 'tests');
      // A test that uses only finished tests cannot go round in a circle.
      const last = this.tests.get(test)?.at(-1);
      if (row.heading === 'tests' && last && this.lines.indexOf(last) >= this.lines.indexOf(line)) {
        row.fail(`A test can only use tests above it. Move "${test}" up.`);
      }
    }
  }
}

/** The sentence cannot be put in the form. `reason` names a text of the recipe, and `word` fills its gap. */
export class Refusal extends Error {
  constructor(
    readonly reason: string,
    readonly word?: string,
  ) {
    super(reason);
  }
}
