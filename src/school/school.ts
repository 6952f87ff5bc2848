import type { GrammarSource } from '../source/source.ts';
import type { Analysis } from '../trees/analysis.ts';
import type { Clause } from '../trees/clause.ts';
import { Division, type Label } from './division.ts';
import type { Lexicon } from './facts.ts';
import { ADVERBIAL } from './naming.ts';
import { Tables } from './tables.ts';
import { readTerms, type SchoolTerms, TERMS_FILE } from './terms.ts';
import { WordTable } from './words.ts';

const FIND = Symbol('find clauses');
/** V8 keeps getters in its old generation, so one for each analysis would keep each tree until a full collection. */
const LAZY = {
  enumerable: true,
  configurable: true,
  get(this: { readonly [FIND]: () => Clause[] }): Clause[] {
    return this[FIND]();
  },
};

/** School grammar: one more view of an analysis, by the files in a grammar's school/. They are read when first needed. */
export class School {
  #terms: SchoolTerms | undefined;
  #tables: Tables | undefined;
  #words: WordTable | undefined;

  private constructor(
    private readonly files: GrammarSource['files'],
    private readonly lexicon: Lexicon,
  ) {}

  /** None for a grammar without school terms. */
  static of(files: GrammarSource['files'], lexicon: Lexicon): School | undefined {
    return Object.hasOwn(files, TERMS_FILE) ? new School(files, lexicon) : undefined;
  }

  get terms(): SchoolTerms {
    return (this.#terms ??= readTerms(this.files));
  }

  get tables(): Tables {
    return (this.#tables ??= new Tables(this.files, this.terms, this.lexicon));
  }

  get words(): WordTable {
    return (this.#words ??= new WordTable(this.files, this.terms));
  }

  /** What a function or an adverbial's kind stands for, and the roles of the grammar that can have it. */
  meaningOf(name: string): (Omit<Label, 'tokens'> & { readonly roles: readonly string[] }) | undefined {
    const isKind = Object.hasOwn(this.terms.adverbials, name);
    const own = isKind ? ADVERBIAL : name;
    const roles = this.tables.roles.get(own);
    return roles && { function: own, ...(isKind && { kind: name }), roles };
  }

  clauses(analysis: Analysis, labels: readonly Label[] = []): Clause[] {
    return new Division(this.tables, this.terms, analysis, labels).clauses();
  }

  /** The analysis with its `clauses`. They are worked out when first read, since most formats never do. */
  completed(analysis: Analysis, labels: readonly Label[] = []): Analysis {
    let clauses: Clause[] | undefined;
    const value = (): Clause[] => (clauses ??= this.clauses(analysis, labels));
    return Object.defineProperties(Object.assign({}, analysis), { [FIND]: { value }, clauses: LAZY });
  }
}
