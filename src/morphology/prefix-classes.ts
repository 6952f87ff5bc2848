import type { GrammarSource } from '../source/source.ts';
import { readTable } from '../source/table.ts';

export const PREFIXES_FILE = 'lexicon/prefixes.txt';
export const PREFIX_CLASSES = ['S1', 'S2', 'S3', 'S4', 'S5', 'S6'] as const;
export type PrefixClass = (typeof PREFIX_CLASSES)[number];

const MIN_PREFIX = 2;
const MIN_STEM = 3;

export interface Split {
  readonly prefix: string;
  readonly stem: string;
}

/** What the procedure asks of the dictionary as it was before: without the prefixes and stems that it adds. */
export interface Premises {
  readonly common: ReadonlySet<string>;
  isWord(text: string): boolean;
  isVerb(text: string): boolean;
}

export interface Classified {
  readonly verb: string;
  readonly set: PrefixClass;
  /** The segmentations that put it there, longest prefix first. None in S6. */
  readonly splits: readonly Split[];
}

/** The list of common prefixes, and the lexicographer's review of what the procedure proposes. */
export interface Decisions {
  readonly common: ReadonlySet<string>;
  readonly productive: ReadonlySet<string>;
  /** Accepted new prefixes and stems. */
  readonly prefixes: ReadonlySet<string>;
  readonly stems: ReadonlySet<string>;
  readonly splits: ReadonlyMap<string, Split>;
  readonly inseparable: ReadonlySet<string>;
}

export function readDecisions(files: GrammarSource['files']): Decisions {
  const headings = ['common', 'productive', 'prefixes', 'stems', 'splits', 'inseparable'];
  const rows = readTable(files, PREFIXES_FILE, headings);
  const words = (name: string): Set<string> => new Set(rows.flatMap((row) => (row.heading === name ? row.cells : [])));
  const splits = new Map<string, Split>();
  for (const { heading, cells, fail } of rows) {
    cells.forEach((cell, index) => {
      if (heading !== 'splits') return /^\p{L}+$/u.test(cell) || fail('Expected a word, of letters only.', index);
      const [, prefix, stem] = /^(\p{L}+)\|(\p{L}+)$/u.exec(cell) ?? fail('Expected prefix|stem.', index);
      if (splits.has(prefix + stem)) fail(`${prefix + stem} has been split above.`, index);
      return splits.set(prefix + stem, { prefix, stem });
    });
  }
  const [common, productive, prefixes, stems, , inseparable] = headings.map(words);
  return { common, productive, prefixes, stems, splits, inseparable };
}

/** Step 1 of Gamon & Reutter, for one verb that is marked as separable. The lower set has priority. */
export function classify(verb: string, { common, isWord, isVerb }: Premises): Classified {
  const [s1, s2, s3, s4]: Split[][] = [[], [], [], []];
  for (let cut = verb.length - MIN_STEM; cut >= MIN_PREFIX; cut--) {
    const split = { prefix: verb.slice(0, cut), stem: verb.slice(cut) };
    if (common.has(split.prefix)) (isVerb(split.stem) ? s1 : s4).push(split);
    else if (isVerb(split.stem)) (isWord(split.prefix) ? s2 : s3).push(split);
  }
  if (s1.length > 0) return { verb, set: 'S1', splits: s1 };
  if (s2.length > 0) return { verb, set: 'S2', splits: s2 };
  if (s3.length > 0) return { verb, set: s4.length > 0 ? 'S5' : 'S3', splits: [...s3, ...s4] };
  return { verb, set: s4.length > 0 ? 'S4' : 'S6', splits: s4 };
}

/** The split that goes into the dictionary, or undefined for a verb that is rejected or awaits review. */
export function decide({ verb, set, splits }: Classified, decisions: Decisions): Split | undefined {
  if (decisions.inseparable.has(verb)) return undefined;
  const written = decisions.splits.get(verb);
  if (written || set === 'S1') return written ?? splits[0];
  const accepted = splits.filter(({ prefix, stem }) =>
    decisions.common.has(prefix) ? decisions.stems.has(stem) : decisions.prefixes.has(prefix),
  );
  return accepted.length === 1 ? accepted[0] : undefined;
}
