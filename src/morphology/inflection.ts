import { type Attributes, pick, unify } from '../rules/attributes.ts';
import { isLatin } from '../strings/latin.ts';
import type { Cell, InflectionClass, InflectionRules, Template } from './classes.ts';
import { baseOf, type Entry } from './entry.ts';
import { capitalise, patternOf } from './rewrite.ts';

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
  /** Names and stems in turn. There are few, and most words are asked for none. */
  private known: string[] | undefined = undefined;

  constructor(
    private readonly rules: InflectionClass['stems'],
    private readonly lemma: string,
    private readonly given?: Entry['stems'],
  ) {}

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
    if (name === 'lemma') return this.lemma;
    const known = (this.known ??= []);
    let at = 0;
    while (at < known.length && known[at] !== name) at += 2;
    if (at === known.length) {
      at = known.push(name, this.given && Object.hasOwn(this.given, name) ? this.given[name] : this.derive(name)) - 2;
    }
    return known[at + 1] === MISSING ? undefined : known[at + 1];
  }

  private derive(name: string): string {
    const rule = this.rules.get(name);
    const text = rule && this.fill(rule.template);
    if (!rule || text === undefined) return MISSING;
    const latin = isLatin(text);
    for (let i = 0; i < rule.rewrites.length; i++) {
      const rewrite = rule.rewrites[i];
      const pattern = patternOf(rewrite, latin);
      if (pattern.test(text)) return text.replace(pattern, rewrite.replacement ?? '');
    }
    return text;
  }
}

export function stemsOf(rules: InflectionRules, entry: Entry): Stems {
  return new Stems(rules.combine(entry.classes).stems, baseOf(entry), entry.stems);
}

const NO_CELLS: readonly Cell[] = [];

/** Gathers the forms of an entry, or only those that are `wanted` (in lower case) in one case or another. */
class Speller {
  readonly forms: Form[] = [];

  constructor(
    private readonly rules: InflectionRules,
    private readonly entry: Entry,
    private readonly inherited: Attributes,
    private readonly wanted: string | undefined,
  ) {}

  walk(cells: readonly Cell[], stems: Stems, path: readonly Cell[], lemma: string): void {
    const { wanted } = this;
    const prefix = path.length === 0 ? this.entry.prefix : undefined;
    const last = wanted?.charCodeAt(wanted.length - 1);
    for (let i = 0; i < cells.length; i++) {
      const cell = cells[i];
      const { ending } = cell;
      if (prefix && !cell.joins) continue;
      if (wanted !== undefined && !cell.next && ending.length > 0) {
        if (ending.charCodeAt(ending.length - 1) !== last || !wanted.endsWith(ending)) continue;
      }
      let text = stems.fill(cell.template);
      if (text === undefined) continue;
      if (prefix) text = prefix + text;
      if (wanted !== undefined) {
        if (cell.next ? text.length > wanted.length : text.length !== wanted.length) continue;
        if (!wanted.startsWith(text.toLowerCase())) continue;
      }
      if (cell.capital) text = capitalise(text);
      const next = cell.next && this.rules.classes.get(cell.next);
      if (next) this.walk(next.cells, new Stems(next.stems, text), [...path, cell], cell.converts ? text : lemma);
      else this.add(text, [...path, cell], lemma);
    }
  }

  private add(text: string, path: readonly Cell[], lemma: string): void {
    const { entry } = this;
    let { category, cost } = entry;
    let attributes: Attributes | undefined = Object.assign({}, this.inherited, entry.attributes);
    for (const cell of path) {
      if (cell.converts) {
        const kept = cell.settings.keep?.split(',') ?? [];
        const next = this.rules.classes.get(cell.next!)!;
        attributes = Object.assign(
          {},
          next.attributes,
          pick(attributes, (name) => kept.includes(name)),
        );
        category = next.category;
      }
      attributes = unify(attributes, cell.attributes);
      if (!attributes) return;
      cost += cell.cost;
    }
    this.forms.push({ text, lemma, category, attributes, cost, entry, path });
  }
}

/** The forms of an entry that are written as one word. Recognition is this function with a `wanted` text. */
export function inflect(rules: InflectionRules, entry: Entry, wanted?: string): Form[] {
  if (entry.classes.length === 0) {
    const { lemma, category, attributes, cost, form: text = lemma } = entry;
    if (wanted !== undefined && text.toLowerCase() !== wanted) return [];
    return [{ text, lemma, category, attributes, cost, entry, path: NO_CELLS }];
  }
  const combined = rules.combine(entry.classes);
  const stems = new Stems(combined.stems, baseOf(entry), entry.stems);
  const speller = new Speller(rules, entry, combined.attributes, wanted);
  speller.walk(combined.cells, stems, NO_CELLS, entry.lemma);
  return speller.forms;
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
