import { didYouMean } from '../errors/suggest.ts';
import type { InflectionRules } from './classes.ts';
import { type LexLine, splitAt, unescape } from './lex-file.ts';
import type { Attributes } from '../rules/attributes.ts';

/** The frequency of the commonest words. Each step down is a word about half as frequent, and 0 was never counted. */
export const MAX_FREQUENCY = 15;

/** A word of the dictionary: a lemma with its inflection classes, or a single form. Homographs are separate entries. */
export interface Entry {
  /** With its prefix. */
  readonly lemma: string;
  readonly category: string;
  readonly attributes: Attributes;
  readonly cost: number;
  readonly frequency: number;
  /** Empty for a word that does not inflect. */
  readonly classes: readonly string[];
  /** Stems that differ from those that the classes derive, without the prefix. */
  readonly stems: Readonly<Record<string, string>>;
  /** The detachable prefix of a separable verb. */
  readonly prefix?: string;
  /** The one form of an entry without classes, where it is not the lemma. */
  readonly form?: string;
}

export function plainEntry(lemma: string, category: string, rest: Partial<Entry> = {}): Entry {
  return { lemma, category, attributes: {}, cost: 0, frequency: 0, classes: [], stems: {}, ...rest };
}

/** The lemma without its detachable prefix. */
export function baseOf({ lemma, prefix }: Entry): string {
  return prefix ? lemma.slice(prefix.length) : lemma;
}

/** The classes and stems that a line sets, checked against the inflection rules. */
export function inflectionOf(line: LexLine, rules: InflectionRules): Pick<Entry, 'classes' | 'stems'> {
  const { class: names, ...stems } = line.settings;
  const classes = names?.split(',') ?? [];
  const fail = (message: string): never => line.fail(message, line.words.length + 1);
  for (const name of classes) {
    const category = rules.classes.get(name)?.category;
    if (!category) fail(`There is no inflection class "${name}".${didYouMean(name, rules.classes.keys())}`);
    if (category !== line.category) fail(`The class "${name}" is for ${category}, not for ${line.category}.`);
  }
  const combined = rules.combine(classes);
  for (const name of Object.keys(stems)) {
    if (classes.length === 0) fail(`"${name}" would be a stem, but the word has no class. Add class=NAME.`);
    if (!combined.stems.has(name))
      fail(`These classes have no stem "${name}".${didYouMean(name, combined.stems.keys())}`);
  }
  if (classes.length > 0 && combined.cells.length === 0) fail(`"${names}" has no forms of its own. Add a class.`);
  return { classes, stems };
}

export function entriesOf(line: LexLine, rules: InflectionRules, frequency = 0): Entry[] {
  const { category, attributes, cost, fail } = line;
  const { classes, stems } = inflectionOf(line, rules);
  return line.words.map((word, cell) => {
    const sides = splitAt(word, '>');
    const parts = splitAt(sides.at(-1)!, '|').map(unescape);
    if (sides.length > 2 || sides.includes('')) fail('Expected form>lemma. Write \\> for the sign itself.', cell);
    if (parts.length > 2 || parts.includes('')) fail('Expected prefix|stem. Write \\| for the bar itself.', cell);
    if (sides.length === 2 && (classes.length > 0 || parts.length === 2)) {
      fail('A word that inflects is listed by its lemma alone.', cell);
    }
    const prefix = parts.length === 2 ? parts[0] : undefined;
    const form = sides.length === 2 ? unescape(sides[0]) : undefined;
    return { lemma: parts.join(''), category, attributes, cost, frequency, classes, stems, prefix, form };
  });
}

export function byLemma(entries: Iterable<Entry>): Map<string, Entry[]> {
  const groups = new Map<string, Entry[]>();
  for (const entry of entries) {
    const group = groups.get(entry.lemma);
    if (group) group.push(entry);
    else groups.set(entry.lemma, [entry]);
  }
  return groups;
}
