import type { Attributes } from '../rules/attributes.ts';
import { GrammarError } from '../errors/errors.ts';
import { didYouMean } from '../errors/suggest.ts';
import type { GrammarSource } from '../source/source.ts';
import { type Facts, type Line, lineOf, Tests } from '../source/conditions.ts';
import { readTable, type Row } from '../source/table.ts';

export const RECIPE_FILE = 'rephrase.txt';
const NAMES_FILE = 'rephrase/names.txt';
/** They are read as one, in this order. */
const FILES = [
  NAMES_FILE,
  RECIPE_FILE,
  'rephrase/phrases.txt',
  'rephrase/speech.txt',
  'rephrase/voice.txt',
  'rephrase/probes.txt',
];
/** Their lines read "name = …". */
const DEFINITIONS = ['names', 'forms', 'groups', 'auxiliaries', 'verb forms', 'fallbacks', 'words'];
const LISTS = ['tests', 'order', 'cases', 'persons', 'questions', 'replacements', 'needed', 'refusals', 'texts'];
const KINDS = ['tense', 'verb', 'clause', 'question', 'mood', 'voice', 'keep'] as const;
const FIELDS = ['coordinator', 'outside', 'front', 'left', 'middle', 'right', 'final'] as const;

/** By language code. */
export type Wording = Readonly<Record<string, string>>;

/** The topological fields, by the engine's names for them. */
export type Field = (typeof FIELDS)[number];

/** One line of a form. */
export interface Step {
  readonly kind: (typeof KINDS)[number];
  /** By its kind: the finite verb's tense or form, the verb to add, the conjunction, the final mark, or the voice. */
  readonly value: string;
  /** Of a tense or mood: the periphrases that it is made of, outermost first. */
  readonly periphrases: readonly string[];
}

export interface Form {
  readonly name: string;
  /** That of its last line. */
  readonly kind: Step['kind'];
  readonly group?: string;
}

/** What a form asks of one clause. */
export interface Goal {
  readonly verbs?: Step;
  readonly voice?: Step;
  readonly shape?: Step;
}

export interface Auxiliary {
  readonly periphrasis: string;
  readonly lemma: string;
  /** The name of the verb form that it takes. */
  readonly takes: string;
}

/** Where a phrase from the Vorfeld goes, and the tests of the phrases that stay before it there. */
export interface Placement {
  readonly field: Field;
  readonly after: readonly string[];
}

/** Its cells are without the equals sign. */
function recipeLineOf(row: Row): Line {
  if (row.heading === 'texts') return { cells: row.cells, conditions: [], row };
  const line = lineOf(row, /^[\p{L}\w.]+$/u);
  if (!DEFINITIONS.includes(row.heading)) return line;
  if (line.cells[1] !== '=' || line.cells.length < 3) row.fail('Expected "name = …".', 1);
  return { ...line, cells: line.cells.toSpliced(1, 1) };
}

function stepOf({ cells: [, kind, value = '', ...periphrases], row }: Line): Step {
  const known = KINDS.find((other) => other === kind);
  if (!known || (!value && known !== 'keep')) return row.fail(`Expected one of ${KINDS.join(', ')}, and its value.`, 2);
  if (known === 'voice' && value !== 'passive' && value !== 'active') row.fail('Expected passive or active.', 3);
  return { kind: known, value, periphrases };
}

function remembered<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => known.get(key) ?? known.set(key, compute(key)).get(key)!;
}

function factsOf(attributes: Attributes): Facts {
  return (name) => (Object.hasOwn(attributes, name) ? attributes[name] : undefined);
}

/** The facts of something else, for conditions such as verb.lemma=sein. */
export function prefixed(prefix: string, facts: Attributes): Attributes {
  return Object.fromEntries(Object.entries(facts).map(([name, values]) => [`${prefix}.${name}`, values]));
}

/** What a grammar says about rephrasing. One without the files has no forms. */
export class Recipe {
  readonly forms: readonly Form[];
  private readonly lines = new Map<string, Line[]>();
  private readonly tests: Tests;
  private readonly passedBy = remembered((facts: Attributes) =>
    this.tests.names.filter((test) => this.passes(test, facts)),
  );

  constructor(files: GrammarSource['files'], expand?: (values: readonly string[]) => readonly string[]) {
    const lines = FILES.flatMap((file) => readTable(files, file, [...DEFINITIONS, ...LISTS])).map(recipeLineOf);
    for (const line of lines) this.lines.set(line.row.heading, [...this.under(line.row.heading), line]);
    this.tests = new Tests(this.under('tests'), expand && remembered(expand));
    const kinds = new Map(this.under('forms').map((line) => [line.cells[0], stepOf(line).kind]));
    const forms = [...kinds].map(([name, kind]) => {
      return { name, kind, group: this.under('groups').find(({ cells }) => cells.includes(name, 1))?.cells[0] };
    });
    const groups = this.under('groups').map(({ cells }) => cells[0]);
    this.forms = forms.sort((a, b) => groups.indexOf(a.group ?? '') - groups.indexOf(b.group ?? ''));
    lines.forEach((line) => this.check(line));
  }

  /** What this grammar calls something that the engine has to know. */
  names(what: string): readonly string[] {
    const names = this.first('names', {}, what)?.slice(1);
    if (names) return names;
    throw new GrammarError([{ file: NAMES_FILE, line: 1, column: 1, message: `A line "${what} = …" is missing.` }]);
  }

  name(what: string): string {
    return this.names(what)[0];
  }

  field(name: string | undefined): Field | undefined {
    return name === undefined ? undefined : FIELDS.find((field) => this.name(field) === name);
  }

  passes(test: string, facts: Attributes): boolean {
    return this.tests.passes(test, factsOf(facts));
  }

  /** The names of all tests that are passed. */
  passed(facts: Attributes): readonly string[] {
    return this.passedBy(facts);
  }

  goal({ name }: Form, clause: Attributes): Goal {
    const steps = this.under('forms')
      .filter((line) => line.cells[0] === name && this.fits(line, clause))
      .map(stepOf);
    const of = (...kinds: Step['kind'][]): Step | undefined => steps.find(({ kind }) => kinds.includes(kind));
    const verbs = of('tense', 'mood', 'verb', 'keep');
    return { verbs: verbs?.kind === 'keep' ? undefined : verbs, voice: of('voice'), shape: of('clause', 'question') };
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

  /** The verb form that steps in where this one reads like the plain finite form. */
  fallback(name: string): string | undefined {
    return this.first('fallbacks', {}, name)?.[1];
  }

  /** What the first fitting line of that name under [words] says. */
  words(name: string, facts: Attributes = {}): readonly string[] | undefined {
    return this.first('words', facts, name)?.slice(1);
  }

  placement(phrase: Attributes): Placement {
    const [field, ...after] = this.first('order', phrase) ?? [];
    return { field: this.field(field) ?? 'middle', after };
  }

  /** `asked` holds the names under which a line may list what is being tried. */
  refusal(asked: readonly string[], facts: Attributes): string | undefined {
    const applies = (line: Line): boolean => asked.some((name) => line.cells.includes(name, 1));
    return this.under('refusals').find((line) => applies(line) && this.fits(line, facts))?.cells[0];
  }

  /** A name without a text stands for itself. The words fill its gaps in turn. */
  text(name: string, ...words: readonly (string | undefined)[]): Wording {
    const lines = this.under('texts').filter(({ cells }) => cells[0] === name);
    const wordings = lines.map(({ cells: [, language, ...text] }) => {
      let gap = 0;
      return [language, text.join(' ').replace(/\{\}/g, () => words[Math.min(gap++, words.length - 1)] ?? '')];
    });
    return { en: name, ...Object.fromEntries(wordings) };
  }

  /** The cells of the first line under a heading that fits, and that has the name if one is given. */
  first(heading: string, facts: Attributes, name?: string): readonly string[] | undefined {
    return this.under(heading).find((line) => (name ?? line.cells[0]) === line.cells[0] && this.fits(line, facts))
      ?.cells;
  }

  private under(heading: string): Line[] {
    return this.lines.get(heading) ?? [];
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
    if (row.heading === 'forms' && cells[1] === 'mood') need(cells[2], 'verb forms');
    if (row.heading === 'groups') cells.slice(1).forEach((name) => need(name, 'forms'));
    if (row.heading === 'auxiliaries') need(cells[2], 'verb forms');
    if (row.heading === 'fallbacks') cells.forEach((name) => need(name, 'verb forms'));
    if (row.heading === 'refusals' || row.heading === 'needed') need(cells[0], 'texts');
    if (row.heading === 'order') {
      cells.slice(1).forEach((name, index) => this.tests.need(name, row, index + 1));
      const fields = [this.name('middle'), this.name('final')];
      if (!fields.includes(cells[0])) row.fail(`Expected ${fields.join(' or ')}.`);
    }
    this.tests.check(line);
  }
}

/** The sentence cannot be put in the form. `reason` names a text of the recipe, and the words fill its gaps. */
export class Refusal extends Error {
  readonly words: readonly string[];

  constructor(
    readonly reason: string,
    ...words: readonly string[]
  ) {
    super(reason);
    this.words = words;
  }
}
