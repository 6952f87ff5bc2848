import type { Language } from '../language.ts';
import { Lists } from '../school/lists.ts';
import { needTerm, type SchoolTerms } from '../school/terms.ts';
import { type Facts, type Line, lineOf, Tests } from '../source/conditions.ts';
import { didYouMean } from '../errors/suggest.ts';
import { readTable } from '../source/table.ts';
import type { Analysis, Parse } from '../trees/analysis.ts';
import { universal, type UniversalWord } from '../universal/sentence.ts';

const FILE = 'school/words.txt';
const FACTS = ['lemma', 'form', 'upos', 'xpos', 'deprel', 'role', 'category', 'feats', 'in', 'is', 'mood', 'governs'];

/** A word as schools describe it. The values have their names in the school's terms. */
export interface SchoolWord {
  readonly group: string;
  readonly class: string;
  /** Its case, number, tense and so on, in the order in which they are said. */
  readonly form: readonly string[];
  /** With its prefix, where that is separated. */
  readonly lemma: string;
}

class WordTable {
  private readonly classes: readonly Line[];
  private readonly forms: readonly Line[];
  private readonly tests: Tests;
  readonly lists: Lists;

  constructor({ source: { files } }: Language, terms: SchoolTerms) {
    const lines = readTable(files, FILE, ['tests', 'classes', 'forms']).map((row) => lineOf(row, /^(head\.)?\w+$/));
    const under = (name: string): Line[] => lines.filter(({ row }) => row.heading === name);
    [this.classes, this.forms, this.tests] = [under('classes'), under('forms'), new Tests(under('tests'))];
    this.lists = new Lists(files);
    for (const { row } of this.classes) {
      needTerm(terms, ['word groups'], row, 0);
      needTerm(terms, ['word classes'], row, 1);
    }
    for (const { row } of this.forms) needTerm(terms, ['word forms'], row, 0);
    for (const line of lines) {
      this.tests.check(line);
      for (const { name, values, cell } of line.conditions) {
        const fact = name.replace('head.', '');
        const unknown = fact === 'in' ? values.find((list) => !this.lists.names.includes(list)) : undefined;
        if (unknown) line.row.fail(`"${unknown}" is no list.${didYouMean(unknown, this.lists.names)}`, cell);
        if (/^[A-Z]/.test(fact) || FACTS.includes(fact)) continue;
        line.row.fail(`"${fact}" is neither an attribute nor a fact.${didYouMean(fact, FACTS)}`, cell);
      }
    }
  }

  describe(facts: Facts, lemma: string): SchoolWord | undefined {
    const fits = (line: Line): boolean => this.tests.fits(line, facts);
    const [group, own] = this.classes.find(fits)?.cells ?? [];
    const form = [...new Set(this.forms.filter(fits).map(({ cells }) => cells[0]))];
    return group ? { group, class: own, form, lemma } : undefined;
  }
}

const tables = new WeakMap<Language, WordTable>();

/** Throws a GrammarError if the grammar's school/words.txt has a fault. */
export function wordTableOf(language: Language): WordTable | undefined {
  if (language.school && !tables.has(language)) tables.set(language, new WordTable(language, language.school.terms));
  return tables.get(language);
}

/** One for each word of the analysis. A grammar without school files describes none. */
export function schoolWords(language: Language, parse: Parse, analysis: Analysis): (SchoolWord | undefined)[] {
  const table = wordTableOf(language);
  if (!table) return [];
  const { words, dependencies, clauses = [] } = analysis;
  const all = universal(language, parse, analysis).words;
  const tagged = new Map<number, UniversalWord>();
  // Of a word that UD cuts at its hyphens, the piece that heads the others counts.
  for (const one of all) if (all[one.head]?.word !== one.word) tagged.set(one.word, one);

  const factsOf =
    (index: number): Facts =>
    (name, wanted = []) => {
      if (name.startsWith('head.')) {
        const { head } = dependencies[index];
        return head < 0 ? undefined : factsOf(head)(name.slice('head.'.length), wanted);
      }
      const { lemma, form, category, attributes } = words[index];
      const { upos, xpos = attributes.Tag?.[0], relation, feats } = tagged.get(index) ?? {};
      if (name === 'feats') return feats?.replaceAll('=', ':').split('|');
      if (name === 'governs') return dependencies.flatMap(({ head, role }) => (head === index && role ? role : []));
      if (name === 'in') return wanted.filter((list) => table.lists.has(list, lemma));
      const known: Record<string, string | undefined> = {
        ...{ lemma, form: form.toLowerCase(), category, upos, xpos, deprel: relation, role: dependencies[index].role },
        mood: clauses.find(({ finite }) => finite === index)?.mood,
      };
      return Object.hasOwn(known, name) ? (known[name] === undefined ? undefined : [known[name]]) : attributes[name];
    };
  return words.map((word, index) => {
    const stem = words.find(({ separated }) => separated?.prefix === index) ?? word;
    return table.describe(factsOf(index), stem.separated?.lexeme ?? word.lemma);
  });
}
