import type { Attributes } from '../rules/attributes.ts';
import { didYouMean } from '../errors/suggest.ts';
import type { GrammarSource } from '../source/source.ts';
import { type Facts, type Line, lineOf, Tests } from '../source/conditions.ts';
import { readTable, type Row } from '../source/table.ts';

export const RECIPE_FILE = 'rephrase.txt';
const HEADINGS = ['forms', 'auxiliaries', 'verb forms', 'tests', 'order', 'refusals', 'texts'];
const KINDS = ['tense', 'verb', 'clause', 'question'] as const;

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

/** Its cells are without the equals sign. */
function recipeLineOf(row: Row): Line {
  if (row.heading === 'texts') return { cells: row.cells, conditions: [], row };
  const line = lineOf(row);
  if (HEADINGS.indexOf(row.heading) >= HEADINGS.indexOf('tests')) return line;
  if (line.cells[1] !== '=' || line.cells.length < 3) row.fail('Expected "name = …".', 1);
  return { ...line, cells: line.cells.toSpliced(1, 1) };
}

function factsOf(attributes: Attributes): Facts {
  return (name) => (Object.hasOwn(attributes, name) ? attributes[name] : undefined);
}

/** What a grammar says about rephrasing. One without the file has no forms. */
export class Recipe {
  readonly forms: readonly Form[];
  private readonly lines: readonly Line[];
  private readonly tests: Tests;

  constructor(files: GrammarSource['files'], expand?: (values: readonly string[]) => readonly string[]) {
    this.lines = readTable(files, RECIPE_FILE, HEADINGS).map(recipeLineOf);
    this.tests = new Tests(this.under('tests'), expand);
    this.forms = this.under('forms').map(({ cells: [name, kind, value, ...periphrases], row }) => {
      const known = KINDS.find((other) => other === kind);
      if (!known || !value) return row.fail(`Expected one of ${KINDS.join(', ')}, and its value.`, 2);
      return { name, kind: known, value, periphrases };
    });
    this.lines.forEach((line) => this.check(line));
  }

  passes(test: string, facts: Attributes): boolean {
    return this.tests.passes(test, factsOf(facts));
  }

  /** The names of all tests that are passed. */
  passed(facts: Attributes): string[] {
    return this.tests.names.filter((test) => this.passes(test, facts));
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

  private fits(line: Line, facts: Attributes): boolean {
    return this.tests.fits(line, factsOf(facts));
  }

  private check(line: Line): void {
    const { cells, row } = line;
    const need = (name: string | undefined, heading: string): void => {
      const names = this.under(heading).map((other) => other.cells[0]);
      if (name !== undefined && names.includes(name)) return;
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
      cells.slice(1).forEach((name, index) => this.tests.need(name, row, index + 1));
    }
    this.tests.check(line);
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
