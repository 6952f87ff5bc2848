import { didYouMean } from '../errors/suggest.ts';
import { type Facts, type Line, lineOf, Tests } from '../source/conditions.ts';
import type { GrammarSource } from '../source/source.ts';
import { readTable } from '../source/table.ts';
import type { Analysis, Word } from '../trees/analysis.ts';
import { Lists } from './lists.ts';
import { needTerm, type SchoolTerms } from './terms.ts';

const FILE = 'school/words.txt';
const FACTS = ['lemma', 'category', 'role', 'relation', 'governs', 'mood', 'in', 'is', 'feats'];

/** A word as schools describe it. The values have their names in the school's terms. */
export interface SchoolWord {
  readonly group: string;
  readonly class: string;
  /** Its case, number, tense and so on, in the order in which they are said. */
  readonly form: readonly string[];
  /** With its prefix, where that is separated. */
  readonly lemma: string;
}

/** What Universal Dependencies makes of the analysis's word `word`. Its `head` is an index among its like. */
interface Tagged {
  readonly word: number;
  readonly head: number;
  readonly feats: string;
}

/** As much of an analysis as counts. A word out of context has no dependencies. */
interface Described extends Partial<Pick<Analysis, 'dependencies' | 'clauses'>> {
  readonly words: readonly Pick<Word, 'lemma' | 'category' | 'attributes' | 'separated'>[];
}

/** A grammar's school/words.txt. */
export class WordTable {
  private readonly classes: readonly Line[];
  private readonly forms: readonly Line[];
  private readonly tests: Tests;
  private readonly lists: Lists;

  constructor(files: GrammarSource['files'], terms: SchoolTerms) {
    const lines = readTable(files, FILE, ['tests', 'classes', 'forms']).map((row) => lineOf(row));
    const under = (name: string): Line[] => lines.filter(({ row }) => row.heading === name);
    this.classes = under('classes');
    this.forms = under('forms');
    this.tests = new Tests(under('tests'));
    this.lists = new Lists(files);
    for (const { row } of this.classes) {
      needTerm(terms, ['word groups'], row, 0);
      needTerm(terms, ['word classes'], row, 1);
    }
    for (const { row } of this.forms) needTerm(terms, ['word forms'], row, 0);
    for (const line of lines) this.check(line);
  }

  /** One for each word of the analysis, unless no line fits it. The forms come from `tagged`. */
  describe(
    { words, dependencies = [], clauses }: Described,
    tagged: readonly Tagged[] = [],
  ): (SchoolWord | undefined)[] {
    return words.map(({ lemma, category, attributes }, index) => {
      // Of a word that is cut at its hyphens, the piece that heads the others counts.
      const own = tagged.find(({ word, head }) => word === index && tagged[head]?.word !== index);
      const known: Readonly<Record<string, readonly (string | undefined)[] | undefined>> = {
        lemma: [lemma],
        category: [category],
        role: [dependencies[index]?.role],
        relation: [dependencies[index]?.relation],
        governs: dependencies.map(({ head, role }) => (head === index ? role : undefined)),
        mood: [clauses?.find(({ finite }) => finite === index)?.mood],
        feats: own?.feats.replaceAll('=', ':').split('|'),
      };
      const facts: Facts = (name, wanted = []) => {
        if (!FACTS.includes(name)) return attributes[name];
        const values = name === 'in' ? wanted.filter((list) => this.lists.has(list, lemma)) : known[name];
        const given = values?.filter((value) => value !== undefined);
        return given?.length ? given : undefined;
      };
      const [group, name] = this.classes.find((line) => this.tests.fits(line, facts))?.cells ?? [];
      const form = own ? this.forms.filter((line) => this.tests.fits(line, facts)).map(({ cells }) => cells[0]) : [];
      const { separated } = words.find((stem) => stem.separated?.prefix === index) ?? words[index];
      return group ? { group, class: name, form: [...new Set(form)], lemma: separated?.lexeme ?? lemma } : undefined;
    });
  }

  private check(line: Line): void {
    this.tests.check(line);
    for (const { name, values, cell } of line.conditions) {
      if (name === 'in') for (const list of values) this.lists.need(list, line.row, cell);
      if (/^[A-Z]/.test(name) || FACTS.includes(name)) continue;
      line.row.fail(`"${name}" is neither an attribute nor a fact.${didYouMean(name, FACTS)}`, cell);
    }
  }
}
