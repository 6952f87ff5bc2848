import type { Attributes } from '../rules/attributes.ts';
import { ahead } from '../source/ahead.ts';
import type { GrammarSource } from '../source/source.ts';
import { readTable, type Row } from '../source/table.ts';
import { Permits } from './permits.ts';
import { Section } from './section.ts';
import { BUILT_IN, SLOT, Subject, type Values } from './subject.ts';
import { isFeature, TagReader } from './tag-reader.ts';
import { apply, holds, type Rewrite } from './tag-rules.ts';

const FILE = 'universal.txt';
const HEADINGS = ['narrowing', 'choices', 'parts of speech', 'features', 'joining', 'splitting', 'permitted'];

/** The columns of CoNLL-U that describe a word by itself. One without a value is `_`. */
export interface Tags {
  readonly lemma: string;
  readonly upos: string;
  readonly xpos: string;
  readonly feats: string;
}

interface Table {
  /** By slot. */
  readonly names: readonly string[];
  readonly ofPhrases: readonly string[];
  /** The features that some line sets, with their numbers, in UD's order. */
  readonly features: readonly { readonly name: string; readonly number: number }[];
  readonly narrowing: readonly Rewrite[];
  readonly choices: readonly number[];
  readonly tagging: readonly Rewrite[];
  readonly joining: readonly Rewrite[];
  readonly splitting: readonly Rewrite[];
  readonly permitted: ReadonlyMap<string, readonly string[]>;
}

/** A row names a feature, or one value of it, and then the parts of speech that may have it. */
function permission({ cells: [name, ...tags], fail }: Row): [string, string[]] {
  const stray = tags.findIndex((tag) => !/^[A-Z]+$/.test(tag));
  if (!isFeature(name) || stray >= 0) fail('Expected a feature and its parts of speech: Case NOUN PRON.', stray + 1);
  return [name, tags];
}

function readTagTable(files: GrammarSource['files']): Table {
  const rows = readTable(files, FILE, HEADINGS);
  const reader = new TagReader();
  const under = (name: string): Row[] => rows.filter(({ heading }) => heading === name);
  const section = (name: string): Rewrite[] => under(name).map((row) => reader.rewrite(row));
  const narrowing = section('narrowing');
  const choices = under('choices').flatMap(({ cells }) => cells.map((name) => reader.slot(name)));
  const tagging = [...section('parts of speech'), ...section('features')];
  const features = reader.features.map((name, number) => ({ name, number }));
  features.sort((a, b) => (a.name.toLowerCase() < b.name.toLowerCase() ? -1 : 1));
  const [joining, splitting] = [section('joining'), section('splitting')];
  const permitted = new Map(under('permitted').map(permission));
  const { names, ofPhrases } = reader;
  return { names, ofPhrases, features, narrowing, choices, tagging, joining, splitting, permitted };
}

/** A grammar's universal.txt. Without the file, words have the attributes Upos and Tag, and no features. */
export class Tagset {
  /** Only a grammar that says what is permitted has its trees held to UD's guidelines. */
  readonly permits: Permits | undefined;
  private readonly table: Table;
  private readonly narrowing: Section;
  private readonly tagging: Section;
  /** The values of a word of which nothing is known yet. */
  private readonly unread: readonly (Values | null)[];

  constructor(files: GrammarSource['files']) {
    const table = (this.table = ahead(files, 'universal', () => readTagTable(files)));
    this.narrowing = new Section(table.narrowing);
    this.tagging = new Section(table.tagging);
    this.permits = table.permitted.size > 0 ? new Permits(table.permitted) : undefined;
    this.unread = table.names.map((_, slot) => (slot < BUILT_IN.length ? undefined : null));
  }

  /** The attributes that it reads of phrases. */
  get reads(): readonly string[] {
    return this.table.ofPhrases;
  }

  subjectOf(
    { lemma, category, attributes }: { lemma: string; category: string; attributes: Attributes },
    form: string,
    lookup: string,
  ): Subject {
    const values = this.unread.slice();
    values[SLOT.form] = [form];
    values[SLOT.lookup] = [lookup.toLowerCase()];
    values[SLOT.lemma] = [lemma];
    values[SLOT.category] = [category];
    values[SLOT.upos] = attributes.Upos;
    values[SLOT.xpos] = attributes.Tag;
    return new Subject(this.table.names, attributes, values, this.table.features.length);
  }

  /** Leaves one value of each choice. A word's head has to be settled before it. */
  settle(subject: Subject): void {
    const { choices } = this.table;
    this.narrowing.rewrite(subject);
    for (let i = 0; i < choices.length; i++) {
      const values = subject.get(choices[i]);
      if (values && values.length > 1) subject.set(choices[i], [values[0]]);
    }
  }

  /** The word once for each combination of its choices. */
  alternatives(subject: Subject): Subject[] {
    const widened = subject.copy();
    this.narrowing.rewrite(widened);
    return this.table.choices.reduce(
      (subjects, slot) =>
        subjects.flatMap((one) => one.get(slot)?.map((value) => one.copy().set(slot, [value])) ?? one),
      [widened],
    );
  }

  tag(subject: Subject): Tags {
    const { features } = this.table;
    this.tagging.rewrite(subject);
    const pairs: string[] = [];
    for (let i = 0; i < features.length; i++) {
      const set = subject.features[features[i].number];
      if (set?.length) pairs.push(`${features[i].name}=${set.length > 1 ? set.toSorted().join() : set[0]}`);
    }
    return {
      lemma: subject.first(SLOT.lemma) || '_',
      upos: subject.first(SLOT.upos) ?? 'X',
      xpos: subject.first(SLOT.xpos) ?? '_',
      feats: pairs.join('|') || '_',
    };
  }

  joins(subject: Subject): boolean {
    return this.table.joining.some((line) => holds(line, subject));
  }

  /** If the word falls apart: whether its first or its last part is the head, and the relation of the others. */
  split(subject: Subject): { readonly headFirst: boolean; readonly relation: string } | undefined {
    const line = this.table.splitting.find((candidate) => holds(candidate, subject));
    if (!line) return undefined;
    const outcome = new Subject(this.table.names, {}, this.unread.slice(), 0);
    apply(line, outcome);
    return { headFirst: outcome.first(SLOT.head) === 'first', relation: outcome.first(SLOT.deprel) ?? 'dep' };
  }
}
