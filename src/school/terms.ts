import { didYouMean } from '../errors/suggest.ts';
import type { GrammarSource } from '../source/source.ts';
import { readTable, type Row } from '../source/table.ts';

export const TERMS_FILE = 'school/terms.txt';

const TOPICS = [
  'functions',
  'others',
  'adverbials',
  'attributes',
  'clause types',
  'clauses',
  'clause functions',
  'tenses',
  'moods',
  'voices',
  'verb forms',
  'word groups',
  'word classes',
  'word forms',
] as const;
export type Topic = (typeof TOPICS)[number];

const LANGUAGES = ['de', 'en'] as const;
export type Lang = (typeof LANGUAGES)[number];

export interface SchoolTerm {
  readonly name: Readonly<Record<Lang, string>>;
  readonly explanation: Readonly<Partial<Record<Lang, string>>>;
}

/** What schools call things, by topic and then by the value in the analysis. Plain data, in the file's order. */
export type SchoolTerms = Readonly<Record<Topic, Readonly<Record<string, SchoolTerm>>>>;

export function readTerms(files: GrammarSource['files']): SchoolTerms {
  const terms: Record<string, Record<string, SchoolTerm>> = Object.fromEntries(TOPICS.map((topic) => [topic, {}]));
  let explanation: Partial<Record<Lang, string>> | undefined;
  for (const { heading, cells, fail } of readTable(files, TERMS_FILE, TOPICS)) {
    const [key, text] = [cells[0], cells.slice(1).join(' ')];
    const lang = LANGUAGES.find((code) => key === `${code}:`);
    if (lang) {
      (explanation ?? fail('An explanation stands below its term.'))[lang] = text;
      continue;
    }
    const [de, en, ...more] = text.split(' | ');
    if (!en || more.length > 0) fail('A term reads "value  German name | English name".', 1);
    if (Object.hasOwn(terms[heading], key)) fail(`${key} is named twice.`);
    terms[heading][key] = { name: { de, en }, explanation: (explanation = {}) };
  }
  return terms as SchoolTerms;
}

/** Fails at the cell unless it has a term under one of the topics, or is one of `also`. */
export function needTerm(
  terms: SchoolTerms,
  topics: readonly Topic[],
  row: Row,
  cell: number,
  also: readonly string[] = [],
): void {
  const known = [...topics.flatMap((topic) => Object.keys(terms[topic])), ...also];
  const value = row.cells[cell];
  if (known.includes(value)) return;
  const where = topics.map((topic) => `[${topic}]`).join(' or ');
  row.fail(`${TERMS_FILE} has no "${value}" under ${where}.${didYouMean(value ?? '', known)}`, cell);
}
