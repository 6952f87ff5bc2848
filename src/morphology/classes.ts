import { didYouMean } from '../errors/suggest.ts';
import { ahead } from '../source/ahead.ts';
import type { GrammarSource } from '../source/source.ts';
import { readTable, type Row } from '../source/table.ts';
import type { Declarations, Description } from './declarations.ts';
import { type Attributes, unite } from '../rules/attributes.ts';
import { readRewrite, type Rewrite } from './rewrite.ts';

/** Letters and stems in turn: `<prefix>ge<root>t` is `['', 'prefix', 'ge', 'root', 't']`. */
export type Template = readonly string[];

export interface StemRule {
  readonly template: Template;
  /** The first that matches applies. */
  readonly rewrites: readonly Rewrite[];
}

/** A line of a class: one form, or the start of the forms of another class. */
export interface Cell extends Description {
  readonly template: Template;
  readonly capital: boolean;
  /** The template's last letters, in lower case. */
  readonly ending: string;
  /** Whether the template has a place for the detachable prefix. */
  readonly joins: boolean;
  /** The class that adds its endings. */
  readonly next?: string;
  /** Whether `next` makes a word of its own, with the text as its lemma. */
  readonly converts: boolean;
}

export interface InflectionClass {
  readonly category: string;
  attributes: Attributes;
  readonly stems: Map<string, StemRule>;
  readonly cells: Cell[];
}

const FILES = /^morphology\/inflection[^/]*\.txt$/;
const BUILT_IN_STEMS = ['lemma', 'prefix'];

/** The inflection rules of a grammar. A class can only name what stands above it, so nothing is circular. */
export class InflectionRules {
  readonly classes = new Map<string, InflectionClass>();
  /** Readings that differ only in these attributes are one. */
  readonly merged = new Set<string>();
  /** A form with the first attributes is not reported where it also has the second ones in their place. */
  readonly syncretisms: (readonly [Attributes, Attributes])[] = [];
  private readonly combinations = new Map<string, InflectionClass>();
  /** Every stem has a rank, and is built only from stems of a lower one, however classes are combined. */
  private readonly ranks = new Map(BUILT_IN_STEMS.map((name, rank) => [name, rank]));

  constructor(
    files: GrammarSource['files'],
    private readonly declarations: Declarations,
  ) {
    Object.assign(
      this,
      ahead(files, 'inflection', () => this.read(files)),
    );
  }

  private read(files: GrammarSource['files']): Pick<InflectionRules, 'classes' | 'merged' | 'syncretisms'> {
    for (const file of Object.keys(files).sort()) {
      if (!FILES.test(file)) continue;
      let current: InflectionClass | undefined;
      for (const row of readTable(files, file)) {
        const { cells, fail } = row;
        if (cells[0] === 'class') current = this.readHeading(row);
        else if (cells[0] === 'merge') cells.slice(1).forEach((name) => this.merged.add(name));
        else if (cells[0] === 'hide') this.readSyncretism(row);
        else if (!current) fail('Expected "class NAME CATEGORY", "merge" or "hide".');
        else if (cells[1] === '=') this.readStem(row, current);
        else current.cells.push(this.readCell(row, current));
      }
    }
    return { classes: this.classes, merged: this.merged, syncretisms: this.syncretisms };
  }

  /** Several classes as one. Where they define the same stem, the later one wins. */
  combine(names: readonly string[]): InflectionClass {
    const key = names.length === 1 ? names[0] : names.join();
    let combined = this.combinations.get(key);
    if (!combined) {
      const parts = names.flatMap((name) => this.classes.get(name) ?? []);
      combined = {
        category: parts[0]?.category ?? '',
        attributes: parts.reduce<Attributes>((all, part) => unite(all, part.attributes), {}),
        stems: new Map(parts.flatMap((part) => [...part.stems])),
        cells: [...new Set(parts.flatMap((part) => part.cells))],
      };
      this.combinations.set(key, combined);
    }
    return combined;
  }

  private readHeading({ cells, fail }: Row): InflectionClass {
    const name = cells[1];
    if (!/^\p{Ll}[\p{L}\d-]*$/u.test(name ?? '')) fail('Expected the name of the class, in lower case.', 1);
    if (this.classes.has(name)) fail(`There is already a class "${name}".`, 1);
    const category = this.declarations.category(cells[2], fail, 2);
    if (cells.length > 3 && cells[3] !== ':') fail('Expected " : " and attributes.', 3);
    const { attributes, settings } = this.declarations.describe(cells, [4], fail, ['like']);
    const parents = settings.like?.split(',') ?? [];
    parents.forEach((parent) => this.expectClass(parent, fail, 4));
    const inherited = this.combine(parents);
    const own = {
      category,
      attributes: { ...inherited.attributes, ...attributes },
      stems: new Map(inherited.stems),
      cells: [...inherited.cells],
    };
    this.classes.set(name, own);
    return own;
  }

  private readSyncretism({ cells, fail }: Row): void {
    if (cells.length !== 4 || cells[2] !== 'behind') fail('Expected "hide Name=Value behind Name=Value".');
    const side = (cell: number): Attributes => this.declarations.describe(cells, [cell, cell + 1], fail, []).attributes;
    this.syncretisms.push([side(1), side(3)]);
  }

  private readStem({ cells, fail }: Row, owner: InflectionClass): void {
    const [name, , text] = cells;
    if (!/^[a-z][\w-]*$/.test(name) || [...BUILT_IN_STEMS, 'cost', 'when'].includes(name)) {
      fail(`"${name}" cannot be the name of a stem.`);
    }
    if (text === undefined) fail('Expected the stem, such as <lemma>e.', 2);
    const template = this.readTemplate(text === '""' ? '' : text, owner, fail, 2);
    if (!this.ranks.has(name)) this.ranks.set(name, this.ranks.size);
    const later = template.find((part, i) => i % 2 === 1 && this.ranks.get(part)! >= this.ranks.get(name)!);
    if (later) fail(`"${name}" cannot be built from "${later}", which was not defined before it.`, 2);
    if (template.some((part, i) => i % 2 === 1 && part === 'prefix')) fail('Only a form can have <prefix>.', 2);
    owner.stems.set(name, { template, rewrites: cells.slice(3).map((cell, i) => readRewrite(cell, fail, i + 3)) });
  }

  private readCell({ cells, fail }: Row, owner: InflectionClass): Cell {
    const next = /^[+>]/.test(cells[1] ?? '') ? cells[1].slice(1) : undefined;
    const colon = next === undefined ? 1 : 2;
    if (cells.length > colon && cells[colon] !== ':')
      fail('Expected " : " and attributes, or " = " and a stem.', colon);
    if (next !== undefined && this.expectClass(next, fail, 1) === owner) fail('A class cannot lead to itself.', 1);
    const capital = cells[0].startsWith('^');
    const template = this.readTemplate(cells[0].slice(capital ? 1 : 0), owner, fail, 0);
    const joins = template[0] === '' && template[1] === 'prefix';
    if (template.length < (joins ? 5 : 3)) fail('A form needs a stem, such as <lemma>.');
    if (template.lastIndexOf('prefix') > (joins ? 1 : -1)) fail('<prefix> stands at the start of a form.');
    const converts = cells[1]?.startsWith('>') ?? false;
    const { attributes, settings, cost } = this.declarations.describe(
      cells,
      [colon + 1],
      fail,
      converts ? ['keep'] : [],
    );
    const ending = template[template.length - 1].toLowerCase();
    return {
      attributes,
      settings,
      cost,
      template: joins ? template.slice(2) : template,
      ending,
      capital,
      joins,
      next,
      converts,
    };
  }

  private readTemplate(text: string, owner: InflectionClass, fail: Row['fail'], cell: number): Template {
    const template = text.split(/<([\w-]+)>/);
    template.forEach((part, i) => {
      if (i % 2 === 0 && /[<>]/.test(part)) fail('A stem stands between < and >.', cell);
      if (i % 2 === 1 && !BUILT_IN_STEMS.includes(part) && !owner.stems.has(part)) {
        fail(
          `No stem "${part}" is defined above.${didYouMean(part, [...BUILT_IN_STEMS, ...owner.stems.keys()])}`,
          cell,
        );
      }
    });
    return template;
  }

  private expectClass(name: string, fail: Row['fail'], cell: number): InflectionClass {
    return (
      this.classes.get(name) ?? fail(`No class "${name}" stands above.${didYouMean(name, this.classes.keys())}`, cell)
    );
  }
}
