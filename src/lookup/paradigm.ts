import type { Language } from '../language.ts';
import { type Attributes, formatAttributes, pick } from '../rules/attributes.ts';
import { baseOf, type Entry } from '../morphology/entry.ts';
import { type Form, isConverted } from '../morphology/inflection.ts';
import { Layouts, type Table } from '../morphology/paradigm-tables.ts';
import type { Morphology } from '../morphology/morphology.ts';
import { separatedForms } from '../morphology/periphrasis.ts';
import type { Origin } from '../morphology/reading.ts';
import { decapitalise } from '../morphology/rewrite.ts';
import { isStem } from '../morphology/separable.ts';

export interface ParadigmForm {
  readonly text: string;
  readonly attributes: Attributes;
  readonly cost: number;
  /** In a table: whether its cell has a much likelier form. */
  readonly rare?: boolean;
}

/** All forms of one word, as plain data. */
export interface Paradigm {
  readonly lemma: string;
  readonly category: string;
  readonly origin: Origin;
  /** What all its forms have. */
  readonly attributes: Attributes;
  readonly classes: readonly string[];
  readonly prefix?: string;
  readonly forms: readonly ParadigmForm[];
  readonly tables: readonly Table<ParadigmForm>[];
  /** The forms that stand in no table, with the attributes that tell them apart. */
  readonly others: readonly ParadigmForm[];
  /** The words that the inflection rules make of it, such as a participle as an adjective. */
  readonly conversions: readonly string[];
  /** Of a verb: its stem, and all the prefixes that the stem takes. */
  readonly family?: { readonly stem: string; readonly prefixes: readonly string[] };
}

/** A paradigm before it is laid out. */
type Draft = Omit<Paradigm, 'tables' | 'others'>;

const layouts = new WeakMap<Language, Layouts>();

/** Throws a GrammarError if the grammar's tables have a fault. */
export function layoutsOf(language: Language): Layouts {
  const known =
    layouts.get(language) ?? new Layouts(language.source.files, language.morphology.dictionary.declarations);
  layouts.set(language, known);
  return known;
}

function plain({ text, attributes, cost }: ParadigmForm): ParadigmForm {
  return { text, attributes, cost };
}

function sharedBy(forms: readonly Form[]): Attributes {
  const first = forms[0]?.attributes ?? {};
  return pick(first, (name) => forms.every(({ attributes }) => attributes[name]?.join() === first[name].join()));
}

function fromForms(forms: readonly Form[], origin: Origin): Draft {
  const [{ lemma, category }] = forms;
  return {
    lemma,
    category,
    origin,
    attributes: sharedBy(forms),
    classes: [],
    forms: forms.map(plain),
    conversions: [],
  };
}

function familyOf({ dictionary }: Morphology, entry: Entry): Paradigm['family'] {
  const formation = dictionary.separable?.formation;
  if (!formation || entry.category !== formation.category) return undefined;
  const stem = baseOf(entry);
  const homographs = dictionary.simple(stem).filter((other) => isStem(formation, other));
  const prefixes = [...new Set(homographs.flatMap(({ attributes }) => attributes[formation.stem] ?? []))].sort();
  return prefixes.length > 0 ? { stem, prefixes } : undefined;
}

function draftOf(morphology: Morphology, entry: Entry, singles: readonly Form[], origin: Origin): Draft {
  const { dictionary, recogniser } = morphology;
  const { lemma, category, classes, prefix } = entry;
  const all = dictionary.inflect(entry);
  const joined = all.filter((form) => !isConverted(form));
  const infixed = joined.flatMap((form) =>
    prefix
      ? recogniser.clitics.join(prefix, form.text, category, form.attributes).map(({ text }) => ({ ...form, text }))
      : [],
  );
  const forms = [...separatedForms(dictionary, entry), ...joined, ...infixed, ...singles].map(plain);
  const first = all.filter(({ path }) => path.filter((cell) => cell.converts).length === 1 && path[0].converts);
  const conversions = [...new Set(first.map((form) => form.lemma))];
  const attributes = sharedBy(joined);
  return {
    lemma,
    category,
    origin,
    attributes,
    classes,
    prefix,
    forms,
    conversions,
    family: familyOf(morphology, entry),
  };
}

/** Entries with classes have a paradigm each. Single forms join the first of their category, or make one together. */
function listed(morphology: Morphology, lemma: string): Draft[] {
  const { dictionary } = morphology;
  const entries = morphology.entries(lemma).sort((a, b) => a.cost - b.cost);
  const origin = dictionary.entries(lemma).length > 0 ? 'listed' : 'guessed';
  return [...new Set(entries.map(({ category }) => category))].flatMap((category) => {
    const own = entries.filter((entry) => entry.category === category);
    const inflecting = own.filter(({ classes }) => classes.length > 0);
    const singles = own.filter(({ classes }) => classes.length === 0).flatMap((entry) => dictionary.inflect(entry));
    if (inflecting.length === 0) return fromForms(singles, origin);
    const variants = singles.filter(({ text }) => text !== lemma);
    return inflecting.map((entry, index) => draftOf(morphology, entry, index === 0 ? variants : [], origin));
  });
}

/** A word that the inflection rules make of another, or that a pattern describes: gelesen, Lesen, dritt. */
function converted({ dictionary, recogniser }: Morphology, lemma: string, form: string): Draft[] {
  const drafts = new Map<string, Draft>();
  for (const { entry, category, lemma: own } of recogniser.forms(form)) {
    if (own !== lemma || drafts.has(category)) continue;
    const forms = dictionary.inflect(entry).filter((other) => other.lemma === lemma && other.category === category);
    drafts.set(category, fromForms(forms, 'listed'));
  }
  return [...drafts.values()];
}

/** An unlisted compound inflects as its last part. */
function compounded(language: Language, lemma: string): Draft[] {
  const reading = language.morphology
    .recognise(lemma)
    .readings.find((one) => one.origin === 'derived' && one.lemma === lemma);
  const head = reading && language.structure(reading)?.children?.at(-1)?.lemma;
  if (!head || head.length >= lemma.length || !lemma.toLowerCase().endsWith(head.toLowerCase())) return [];
  const front = lemma.slice(0, -head.length);
  const join = (text: string): string => front + (lemma.endsWith(head) ? text : decapitalise(text));
  return draftsOf(language, head, head)
    .filter(({ category, prefix }) => category === reading.category && !prefix)
    .map(({ category, attributes, classes, forms }) => {
      const own = forms.map((form) => ({ ...form, text: join(form.text) }));
      return { lemma, category, origin: 'derived', attributes, classes, forms: own, conversions: [] };
    });
}

function draftsOf(language: Language, lemma: string, form: string): Draft[] {
  const own = listed(language.morphology, lemma);
  const others = converted(language.morphology, lemma, form).filter(
    ({ category }) => !own.some((draft) => draft.category === category),
  );
  return own.length + others.length > 0 ? [...own, ...others] : compounded(language, lemma);
}

function distinct(forms: readonly ParadigmForm[], key: (form: ParadigmForm) => string): ParadigmForm[] {
  const seen = new Set<string>();
  return forms.filter((form) => !seen.has(key(form)) && seen.add(key(form)));
}

function ranked(cell: readonly ParadigmForm[]): ParadigmForm[] {
  const forms = distinct(
    cell.toSorted((a, b) => a.cost - b.cost),
    ({ text }) => text,
  );
  return forms.map((form) => ({ ...form, rare: form.cost >= forms[0].cost + 1 }));
}

/** The paradigms of a lemma and its homographs. `form` is one of its forms, for a lemma that is none itself. */
export function paradigmsOf(language: Language, lemma: string, form = lemma): Paradigm[] {
  return draftsOf(language, lemma, form).map((draft) => {
    const { forms, category, attributes } = draft;
    const arranged = layoutsOf(language).arrange(category, forms);
    const placed = new Set(arranged.flatMap(({ rows }) => rows.flatMap(({ cells }) => cells.flat())));
    const tables = arranged.map((table) => ({
      ...table,
      rows: table.rows.map(({ label, cells }) => ({
        label,
        cells: cells.map((cell) => ranked(cell)),
      })),
    }));
    const rest = forms
      .filter((one) => !placed.has(one))
      .map((one) => ({ ...one, attributes: pick(one.attributes, (name) => !(name in attributes)) }));
    return { ...draft, tables, others: distinct(rest, (one) => one.text + formatAttributes(one.attributes)) };
  });
}
