import { type Attributes, pick, unify } from '../rules/attributes.ts';
import type { Cell, InflectionClass, InflectionRules, Template } from './classes.ts';
import { baseOf, type Entry } from './entry.ts';
import { capitalise } from './rewrite.ts';

/** A cell of a paradigm. */
export interface Form {
  readonly text: string;
  readonly lemma: string;
  readonly category: string;
  readonly attributes: Attributes;
  readonly cost: number;
  readonly entry: Entry;
  /** The cells that lead to it. */
  readonly path: readonly Cell[];
}

/** A stem with this text does not exist, and neither does anything that is built from it. */
const MISSING = '-';

/** The stems of a word, each worked out when it is first needed. */
export class Stems {
  private readonly known = new Map<string, string>();

  constructor(
    private readonly rules: InflectionClass['stems'],
    lemma: string,
    private readonly given: Entry['stems'] = {},
  ) {
    this.known.set('lemma', lemma);
  }

  fill(template: Template): string | undefined {
    let text = template[0];
    for (let i = 1; i < template.length; i += 2) {
      const stem = this.get(template[i]);
      if (stem === undefined) return undefined;
      text += stem + template[i + 1];
    }
    return text;
  }

  get(name: string): string | undefined {
    let stem = this.known.get(name);
    if (stem === undefined) {
      stem = Object.hasOwn(this.given, name) ? this.given[name] : this.derive(name);
      this.known.set(name, stem);
    }
    return stem === MISSING && name !== 'lemma' ? undefined : stem;
  }

  private derive(name: string): string {
    const rule = this.rules.get(name);
    const text = rule && this.fill(rule.template);
    if (!rule || text === undefined) return MISSING;
    const rewrite = rule.rewrites.find(({ pattern }) => pattern.test(text));
    return rewrite ? text.replace(rewrite.pattern, rewrite.replacement ?? '') : text;
  }
}

/** What an entry's classes make of it. It is worked out once, as the same entry is tried on many words. */
interface Inflected {
  readonly rules: InflectionRules;
  readonly cells: readonly Cell[];
  readonly stems: Stems;
}

const inflected = new WeakMap<Entry, Inflected>();

function inflectedOf(rules: InflectionRules, entry: Entry): Inflected {
  let known = inflected.get(entry);
  if (known?.rules !== rules) {
    const { cells } = rules.combine(entry.classes);
    inflected.set(entry, (known = { rules, cells, stems: stemsOf(rules, entry) }));
  }
  return known;
}

export function stemsOf(rules: InflectionRules, entry: Entry): Stems {
  return new Stems(rules.combine(entry.classes).stems, baseOf(entry), entry.stems);
}

/** Visits the text of every form, or only those that are `wanted` (in lower case) in one case or another. */
function spell(
  rules: InflectionRules,
  entry: Entry,
  wanted: string | undefined,
  visit: (text: string, path: readonly Cell[], lemma: string) => void,
): void {
  const walk = (cells: readonly Cell[], stems: Stems, path: readonly Cell[], lemma: string): void => {
    const prefix = path.length === 0 ? entry.prefix : undefined;
    for (let i = 0; i < cells.length; i++) {
      const cell = cells[i];
      if (prefix && !cell.joins) continue;
      if (wanted !== undefined && !cell.next && !wanted.endsWith(cell.ending)) continue;
      let text = stems.fill(cell.template);
      if (text === undefined) continue;
      if (prefix) text = prefix + text;
      if (wanted !== undefined) {
        if (cell.next ? text.length > wanted.length : text.length !== wanted.length) continue;
        if (!wanted.startsWith(text.toLowerCase())) continue;
      }
      if (cell.capital) text = capitalise(text);
      const next = cell.next && rules.classes.get(cell.next);
      if (next) walk(next.cells, new Stems(next.stems, text), [...path, cell], cell.converts ? text : lemma);
      else visit(text, [...path, cell], lemma);
    }
  };
  if (entry.classes.length > 0) {
    const { cells, stems } = inflectedOf(rules, entry);
    walk(cells, stems, [], entry.lemma);
  } else {
    const text = entry.form ?? entry.lemma;
    if (wanted === undefined || text.toLowerCase() === wanted) visit(text, [], entry.lemma);
  }
}

/** The forms of an entry that are written as one word. Recognition is this function with a `wanted` text. */
export function inflect(rules: InflectionRules, entry: Entry, wanted?: string): Form[] {
  const forms: Form[] = [];
  spell(rules, entry, wanted, (text, path, lemma) => {
    let { category, cost } = entry;
    let attributes: Attributes | undefined = { ...rules.combine(entry.classes).attributes, ...entry.attributes };
    for (const cell of path) {
      if (cell.converts) {
        const kept = cell.settings.keep?.split(',') ?? [];
        const next = rules.classes.get(cell.next!)!;
        attributes = { ...next.attributes, ...pick(attributes, (name) => kept.includes(name)) };
        category = next.category;
      }
      attributes = unify(attributes, cell.attributes);
      if (!attributes) return;
      cost += cell.cost;
    }
    forms.push({ text, lemma, category, attributes, cost, entry, path });
  });
  return forms;
}

/** Whether the form belongs to another word that its entry gives rise to, as a noun made from an infinitive does. */
export function isConverted({ path }: Form): boolean {
  return path.some((cell) => cell.converts);
}

/** The fewest texts, in lower case, such that each form of an entry without a prefix begins with one of them. */
export function keysOf(rules: InflectionRules, entry: Entry): string[] {
  if (entry.classes.length === 0) return [(entry.form ?? entry.lemma).toLowerCase()];
  const stems = stemsOf(rules, entry);
  const texts = new Set<string>();
  for (const { template } of rules.combine(entry.classes).cells) {
    const text = stems.fill(template);
    if (text) texts.add(text.slice(0, text.length - template.at(-1)!.length).toLowerCase() || text.toLowerCase());
  }
  const keys: string[] = [];
  for (const text of [...texts].sort()) if (keys.length === 0 || !text.startsWith(keys.at(-1)!)) keys.push(text);
  return keys;
}
