import { didYouMean } from '../errors/suggest.ts';
import { GrammarError } from '../errors/errors.ts';
import type { Declarations } from '../morphology/declarations.ts';
import { readRewrite } from '../morphology/rewrite.ts';
import type { Attributes } from '../rules/attributes.ts';
import { ahead } from '../source/ahead.ts';
import type { GrammarSource } from '../source/source.ts';
import { readTable, type Row } from '../source/table.ts';
import { listOf, meets, type Requirement, requirementsOf } from './notation.ts';

const FILE = 'correction/words.txt';

// prettier-ignore
const SETTINGS = [
  'agreement', 'weak', 'weakens', 'governs', 'cases', 'genders', 'numbers', 'same', 'articles', 'contractions',
  'person', 'third', 'form', 'keeps', 'plain', 'auxiliaries', 'marker', 'subject', 'object', 'letters',
] as const;

// prettier-ignore
const ASKED = [
  'preposition', 'determiner', 'adjective', 'inflected', 'noun', 'name', 'pronoun', 'nominative', 'plural', 'within',
  'verb', 'finite', 'auxiliary', 'participle', 'infinitive', 'opener', 'conjunction', 'boundary', 'capitalised', 'watched',
] as const;

/** A test that the engine asks about. */
export type Asked = (typeof ASKED)[number];

/** What a test is tried on: a reading, or a word of an analysis. */
export interface Described {
  readonly lemma: string;
  readonly category: string;
  readonly attributes: Attributes;
}

/** A preposition that a word asks for. */
export interface Frame {
  readonly preposition: string;
  readonly case: string;
  /** The prepositions that learners put in its place. */
  readonly slips: readonly string[];
}

/** A way to misform a word: a pattern of its stems, and the attributes of the form that is meant. */
export interface Slip {
  readonly name: string;
  readonly category: string;
  readonly template: readonly string[];
  readonly meant: Attributes;
}

function append<T>(map: Map<string, T[]>, key: string, value: T): void {
  map.set(key, [...(map.get(key) ?? []), value]);
}

interface Tables {
  readonly settings: Record<(typeof SETTINGS)[number], readonly string[]>;
  readonly frames: Map<string, Frame[]>;
  readonly slips: Slip[];
  /** Letters that are often written for others. */
  readonly misspellings: { pattern: RegExp; replacement: string | undefined }[];
  /** The names of the lists that a lemma is in. */
  readonly lists: Map<string, string[]>;
  readonly tests: Map<string, (readonly Requirement[])[]>;
}

/** What a grammar tells the search for errors about its words. */
export class Vocabulary {
  readonly settings: Tables['settings'];
  readonly frames: Tables['frames'];
  readonly slips: Tables['slips'];
  readonly misspellings: Tables['misspellings'];
  readonly lists: Tables['lists'];
  private readonly tests: Tables['tests'];

  constructor(files: GrammarSource['files'], declarations: Declarations) {
    const tables = ahead(files, FILE, () => new TableReader(files, declarations).tables);
    ({ settings: this.settings, frames: this.frames, slips: this.slips } = tables);
    ({ misspellings: this.misspellings, lists: this.lists, tests: this.tests } = tables);
  }

  isTest(name: string): boolean {
    return this.tests.has(name);
  }

  passes(test: string, word: Described): boolean {
    const lines = this.tests.get(test)!;
    for (let i = 0; i < lines.length; i++) {
      let fits = true;
      for (let j = 0; fits && j < lines[i].length; j++) fits = this.holds(lines[i][j], word);
      if (fits) return true;
    }
    return false;
  }

  private holds(requirement: Requirement, word: Described): boolean {
    const { fact, negated, values } = requirement;
    if (fact === 'category' || fact === 'lemma') return negated !== values.includes(word[fact]);
    if (fact === 'is') return negated !== values.some((test) => this.passes(test, word));
    return meets(requirement, fact === 'list' ? this.lists.get(word.lemma) : word.attributes[fact]);
  }
}

class TableReader {
  readonly tables: Tables = {
    settings: {} as Tables['settings'],
    frames: new Map(),
    slips: [],
    misspellings: [],
    lists: new Map(),
    tests: new Map(),
  };

  constructor(
    files: GrammarSource['files'],
    private readonly declarations: Declarations,
  ) {
    const readers: Record<string, (row: Row) => void> = {
      settings: (row) => this.readSetting(row),
      tests: (row) => this.readTest(row),
      lists: (row) => {
        const [[name], lemmas] = listOf(row, 1, 'name : lemmas');
        for (const lemma of lemmas) append(this.tables.lists, lemma, name);
      },
      frames: (row) => {
        const [[preposition, governed, slips], lemmas] = listOf(row, 3, 'preposition Case slips : lemmas');
        for (const lemma of lemmas)
          append(this.tables.frames, lemma, { preposition, case: governed, slips: slips.split(',') });
      },
      slips: (row) => this.readSlip(row),
      misspellings: ({ cells, fail }) => {
        for (const [cell, text] of cells.entries()) {
          const { source, replacement } = readRewrite(text, fail, cell);
          this.tables.misspellings.push({ pattern: new RegExp(source, 'gu'), replacement });
        }
      },
    };
    for (const row of readTable(files, FILE, Object.keys(readers))) readers[row.heading](row);
    const missing =
      SETTINGS.find((name) => !this.tables.settings[name]) ?? ASKED.find((name) => !this.tables.tests.has(name));
    if (missing) throw new GrammarError([{ file: FILE, line: 1, column: 1, message: `"${missing}" is not declared.` }]);
  }

  private readSetting({ cells: [name, equals, ...values], fail }: Row): void {
    const known = SETTINGS.find((setting) => setting === name);
    if (!known) return fail(`There is no setting "${name}".${didYouMean(name, SETTINGS)}`);
    if (equals !== '=' || values.length === 0) fail(`Expected "${name} = …".`, 1);
    this.tables.settings[known] = values;
  }

  private readTest(row: Row): void {
    const { cells, requirements } = requirementsOf(row, this.declarations);
    requirements.forEach(({ fact, values }, index) => {
      const unknown = fact === 'is' && values.find((test) => test === cells[0] || !this.tables.tests.has(test));
      if (unknown) row.fail(`A test can only use tests above it, and "${unknown}" is none.`, cells.length + 1 + index);
    });
    if (this.tables.tests.has(cells[0]) && [...this.tables.tests.keys()].at(-1) !== cells[0]) {
      row.fail(`The lines of the test "${cells[0]}" have to stand together.`);
    }
    append(this.tables.tests, cells[0], requirements);
  }

  private readSlip({ cells, fail }: Row): void {
    const colon = cells.indexOf(':');
    if (colon < 3) fail('Expected "name CATEGORY <stem>letters … : attributes".');
    const category = this.declarations.category(cells[1], fail, 1);
    const meant = this.declarations.describe(cells, [colon + 1], fail, []).attributes;
    for (const pattern of cells.slice(2, colon)) {
      this.tables.slips.push({ name: cells[0], category, template: pattern.split(/[<>]/), meant });
    }
  }
}
