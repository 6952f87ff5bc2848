import { type Line, lineOf, Tests } from '../source/conditions.ts';
import type { GrammarSource } from '../source/source.ts';
import { readTable } from '../source/table.ts';
import { Knowledge, type Lexicon } from './facts.ts';
import { Lists } from './lists.ts';
import type { Phrase } from './phrase.ts';
import { needTerm, type SchoolTerms, type Topic } from './terms.ts';

/** What a line under [functions] can say of a phrase in place of naming its function. */
export const TREATMENTS = ['ignore', 'beside', 'correlated', 'belated'] as const;

/** For each heading whose lines choose a value: the topics of the terms that it chooses from. */
const CHOICES = {
  functions: ['functions', 'others'],
  adverbials: ['adverbials'],
  attributes: ['attributes'],
  types: ['clause types'],
  clauses: ['clauses'],
  tenses: ['tenses'],
  moods: ['moods'],
  voices: ['voices'],
} as const satisfies Record<string, readonly Topic[]>;
type Choice = keyof typeof CHOICES;

/** In the order in which their tests may use each other. */
const FILES: Readonly<Record<string, readonly string[]>> = {
  'school/clauses.txt': ['verbless', 'tests', 'types', 'clauses', 'tenses', 'moods', 'voices'],
  'school/parts.txt': ['tests', 'functions', 'attributes', 'roles'],
  'school/adverbials.txt': ['tests', 'adverbials'],
};

/** In place of a kind: it is unclear, and no later line is to guess. */
const NONE = '-';

/** The tests that the engine asks about. */
type Asked = 'opener' | 'lifted' | 'correlate' | 'adverbial' | 'finite';

/** The rules of school grammar, as the files in school/ have them. */
export class Tables {
  /** The categories of the phrases that are no clauses. */
  readonly verbless: ReadonlySet<string>;
  /** For each function, the roles of the grammar that a phrase with it can have. */
  readonly roles: ReadonlyMap<string, readonly string[]>;
  private readonly choices = new Map<string, Line[]>();
  private readonly knowledge: Knowledge;

  constructor(files: GrammarSource['files'], terms: SchoolTerms, lexicon: Lexicon) {
    const rows = Object.entries(FILES).flatMap(([file, headings]) => readTable(files, file, headings));
    this.verbless = new Set(rows.flatMap(({ heading, cells }) => (heading === 'verbless' ? cells : [])));
    const roles = rows.filter(({ heading }) => heading === 'roles');
    for (const row of roles) needTerm(terms, ['functions'], row, 0);
    this.roles = new Map(roles.map(({ cells: [name, ...own] }) => [name, own]));

    const lines = rows
      .filter(({ heading }) => heading !== 'verbless' && heading !== 'roles')
      .map((row) => lineOf(row, /^\w+(\.\w+){0,3}$/));
    const tests = new Tests(lines.filter(({ row }) => row.heading === 'tests'));
    this.knowledge = new Knowledge(tests, new Lists(files), lexicon);
    for (const line of lines) {
      const { row, cells } = line;
      if (cells.length > 1) row.fail('Expected a colon, with a space on either side.', 1);
      this.knowledge.check(line, lines);
      if (row.heading === 'tests') continue;
      needTerm(terms, CHOICES[row.heading as Choice], row, 0, row.heading === 'functions' ? TREATMENTS : [NONE]);
      this.choices.set(row.heading, [...(this.choices.get(row.heading) ?? []), line]);
    }
  }

  /** The value of the first line under the heading that fits. */
  choose(heading: Choice, phrase: Phrase): string | undefined {
    const [value] = this.knowledge.choose(this.choices.get(heading) ?? [], phrase);
    return value === NONE ? undefined : value;
  }

  passes(test: Asked, phrase: Phrase): boolean {
    return this.knowledge.passes(test, phrase);
  }

  verbs(clause: Phrase): Phrase[] {
    return this.knowledge.verbs(clause);
  }
}
