import type { GrammarSource } from '../source/source.ts';
import { readTable } from '../source/table.ts';

const FILE = 'text/tokens.txt';

const HEADINGS = {
  abbreviations: 'abbreviations',
  closing: 'closing abbreviations',
  beforeNumbers: 'abbreviations before numbers',
  endings: 'abbreviated endings',
  beforeOrdinals: 'before ordinals',
  afterOrdinals: 'after ordinals',
  starters: 'starters',
  weakStarters: 'weak starters',
  afterHyphen: 'after a suspended hyphen',
  innerMarks: 'inner marks',
  words: 'words',
} as const;

const DOTTED: readonly string[] = [HEADINGS.abbreviations, HEADINGS.closing, HEADINGS.beforeNumbers, HEADINGS.endings];

/**
 * What a language's text/tokens.txt lists, in small letters. An inner mark stands joined to each of its endings.
 * `written` has the abbreviations as they are spelled there.
 */
export type Conventions = Readonly<Record<keyof typeof HEADINGS | 'written', ReadonlySet<string>>>;

export function readConventions(files: GrammarSource['files']): Conventions {
  const lists = new Map<string, Set<string>>(Object.values(HEADINGS).map((heading) => [heading, new Set()]));
  const written = new Set<string>();
  for (const { heading, cells, fail } of readTable(files, FILE, Object.values(HEADINGS))) {
    const undotted = DOTTED.includes(heading) ? cells.findIndex((cell) => !/^\p{L}.*\.$/u.test(cell)) : -1;
    if (undotted >= 0) fail('An abbreviation begins with a letter and ends with a full stop.', undotted);
    const entries = heading === HEADINGS.innerMarks ? cells.slice(1).map((ending) => cells[0] + ending) : cells;
    for (const entry of entries) lists.get(heading)?.add(entry.toLowerCase());
    if (heading === HEADINGS.abbreviations) for (const entry of entries) written.add(entry);
  }
  const named = Object.entries(HEADINGS).map(([name, heading]) => [name, lists.get(heading)]);
  return { ...Object.fromEntries(named), written } as Conventions;
}
