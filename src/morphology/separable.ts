import type { GrammarSource } from '../source/source.ts';
import { readTable } from '../source/table.ts';
import type { Declarations } from './declarations.ts';
import { type Attributes, pick, satisfies, unite } from '../rules/attributes.ts';
import type { InflectionRules } from './classes.ts';
import { baseOf, type Entry, plainEntry } from './entry.ts';

export const SEPARABLE_FILE = 'morphology/separable.txt';
const NAMES = ['category', 'prefix', 'productive', 'stem', 'bound', 'verb', 'class'] as const;

/** The word-formation rule for separable verbs: the category, the attribute that marks each part, the default class. */
export type Formation = Readonly<Record<(typeof NAMES)[number], string>>;

/** Joins a verb form and its prefix that stand apart. */
export interface PeriphrasticRule {
  readonly name: string;
  readonly verb: Attributes;
  readonly prefixFirst: boolean;
  /** A word that must stand between the two. */
  readonly between?: string;
  /** Whether other words may come between. */
  readonly gap: boolean;
}

export interface SeparableRules {
  readonly formation: Formation;
  readonly periphrastic: readonly PeriphrasticRule[];
}

export const GAP = '…';

export function readSeparableRules(
  files: GrammarSource['files'],
  declarations: Declarations,
  inflection: InflectionRules,
): SeparableRules | undefined {
  const rows = readTable(files, SEPARABLE_FILE, ['formation', 'periphrastic']);
  if (rows.length === 0) return undefined;
  const formation: Record<string, string> = {};
  const periphrastic: PeriphrasticRule[] = [];
  for (const { heading, cells, fail } of rows) {
    if (heading === 'formation') {
      const [name, equals, value] = cells;
      if (!NAMES.some((known) => known === name)) fail(`Expected one of: ${NAMES.join(', ')}.`);
      if (equals !== '=' || cells.length !== 3) fail(`Expected "${name} = NAME".`, 1);
      if (name === 'category') declarations.category(value, fail, 2);
      if (name === 'class' && !inflection.classes.has(value)) fail(`There is no inflection class "${value}".`, 2);
      formation[name] = value;
      continue;
    }
    const colon = cells.indexOf(':');
    const pattern = cells.slice(2, colon).join(' ');
    const shape = /^<(verb|prefix)>( …| \.\.\.)?(?: ([^\s<…]+))? <(?!\1)(?:verb|prefix)>$/.exec(pattern);
    if (cells[1] !== '=' || colon < 0 || !shape) return fail(`Expected "Name = <verb> ${GAP} <prefix> : attributes".`);
    const verb = declarations.describe(cells, [colon + 1], fail, []).attributes;
    periphrastic.push({ name: cells[0], verb, prefixFirst: shape[1] === 'prefix', gap: !!shape[2], between: shape[3] });
  }
  const missing = NAMES.find((name) => !formation[name]);
  if (missing) rows[0].fail(`The line "${missing} = NAME" is missing under [formation].`);
  return { formation: formation as Formation, periphrastic };
}

/** Whether a form with these attributes can stand apart from its prefix. */
export function detaches({ periphrastic }: SeparableRules, attributes: Attributes): boolean {
  return periphrastic.some((rule) => satisfies(attributes, rule.verb));
}

export function isStem({ category }: Formation, entry: Entry): boolean {
  return entry.category === category && entry.classes.length > 0 && !entry.prefix;
}

/** The separable verb that a prefix forms with a stem. It inflects like the stem and has no valency yet. */
export function prefixed(formation: Formation, prefix: string, stem: Entry): Entry {
  const { category, classes, stems } = stem;
  return plainEntry(prefix + stem.lemma, category, { prefix, classes, stems, attributes: { [formation.verb]: [] } });
}

function inflectsAlike(first: Entry, second: Entry): boolean {
  return JSON.stringify([first.classes, first.stems]) === JSON.stringify([second.classes, second.stems]);
}

/**
 * Step 2 of Gamon & Reutter: every prefix gets a verb sense, and every stem the list of its prefixes. A stem that
 * is no word is added as bound. A verb without classes inflects like each homograph of its stem.
 *
 * Returns the verbs, the new entries, and for each entry of `existing` that has changed the one that replaces it.
 */
export function linkSeparableVerbs(
  formation: Formation,
  verbs: readonly Entry[],
  existing: (lemma: string) => readonly Entry[],
): { added: Entry[]; replaced: Map<Entry, Entry> } {
  const added: Entry[] = [];
  const stemsByLemma = new Map<string, Entry[]>();
  const prefixesOf = new Map<Entry, Set<string>>();
  const bound = new Set<Entry>();
  for (const verb of verbs) {
    const lemma = baseOf(verb);
    const stems = stemsByLemma.get(lemma) ?? existing(lemma).filter((entry) => isStem(formation, entry));
    stemsByLemma.set(lemma, stems);
    const fitting = stems.filter((stem) => verb.classes.length === 0 || inflectsAlike(stem, verb));
    if (fitting.length === 0) {
      const classes = verb.classes.length > 0 ? verb.classes : [formation.class];
      const stem = plainEntry(lemma, verb.category, {
        classes,
        stems: verb.stems,
        attributes: { [formation.bound]: [] },
      });
      [stems, fitting].forEach((list) => list.push(stem));
      bound.add(stem);
    }
    for (const stem of fitting) {
      const formed = prefixed(formation, verb.prefix!, stem);
      const { cost, frequency } = verb;
      added.push({ ...formed, cost, frequency, attributes: { ...verb.attributes, ...formed.attributes } });
      prefixesOf.set(stem, (prefixesOf.get(stem) ?? new Set<string>()).add(verb.prefix!));
    }
  }
  const replaced = new Map<Entry, Entry>();
  for (const [stem, prefixes] of prefixesOf) {
    const all = unite(
      pick(stem.attributes, (name) => name === formation.stem),
      { [formation.stem]: [...prefixes] },
    );
    const linked = { ...stem, attributes: { ...stem.attributes, [formation.stem]: all[formation.stem].toSorted() } };
    if (bound.has(stem)) added.push(linked);
    else replaced.set(stem, linked);
  }
  for (const prefix of new Set(verbs.map((verb) => verb.prefix!))) {
    if (existing(prefix).some((entry) => formation.prefix in entry.attributes)) continue;
    added.push(plainEntry(prefix, formation.category, { attributes: { [formation.prefix]: [] } }));
  }
  return { added, replaced };
}
