import type { Attributes } from '../morphology/reading.ts';
import type { GrammarSource } from '../text/source.ts';
import { readTable } from '../text/table.ts';
import { compileRewrite, type Rewrite, rewrite, type Subject } from './rewrite.ts';

const FILE = 'universal.txt';
const HEADINGS = ['narrowing', 'choices', 'parts of speech', 'features', 'joining', 'splitting'];

/** The columns of CoNLL-U that describe a word by itself. One without a value is `_`. */
export interface Tags {
  readonly lemma: string;
  readonly upos: string;
  readonly xpos: string;
  readonly feats: string;
}

export function subjectOf(
  { lemma, category, attributes }: { lemma: string; category: string; attributes: Attributes },
  form: string,
  lookup: string,
): Subject {
  const { Upos: upos, Tag: xpos } = attributes;
  const own = { form: [form], lookup: [lookup.toLowerCase()], lemma: [lemma], category: [category], upos, xpos };
  return { values: { ...attributes, ...own }, features: {}, children: [] };
}

/** A grammar's universal.txt. Without the file, words have the attributes Upos and Tag, and no features. */
export class Tagset {
  private readonly narrowing: readonly Rewrite[];
  private readonly choices: readonly string[];
  private readonly tagging: readonly Rewrite[];
  private readonly joining: readonly Rewrite[];
  private readonly splitting: readonly Rewrite[];

  constructor(files: GrammarSource['files']) {
    const rows = readTable(files, FILE, HEADINGS);
    const section = (name: string): Rewrite[] => rows.filter(({ heading }) => heading === name).map(compileRewrite);
    this.narrowing = section('narrowing');
    this.choices = rows.flatMap(({ heading, cells }) => (heading === 'choices' ? cells : []));
    this.tagging = [...section('parts of speech'), ...section('features')];
    this.joining = section('joining');
    this.splitting = section('splitting');
  }

  /** Leaves one value of each choice. A word's head has to be settled before it. */
  settle(subject: Subject): void {
    rewrite(subject, this.narrowing);
    for (const name of this.choices) subject.values[name] &&= subject.values[name].slice(0, 1);
  }

  /** The word once for each combination of its choices. */
  alternatives(subject: Subject): Subject[] {
    const widened = { ...subject, values: { ...subject.values } };
    rewrite(widened, this.narrowing);
    return this.choices.reduce(
      (subjects, name) =>
        subjects.flatMap(
          (one) =>
            one.values[name]?.map((value) => ({ ...one, values: { ...one.values, [name]: [value] }, features: {} })) ??
            one,
        ),
      [widened],
    );
  }

  tag(subject: Subject): Tags {
    rewrite(subject, this.tagging);
    const { values, features } = subject;
    const feats = Object.keys(features)
      .filter((name) => features[name].length > 0)
      .sort((a, b) => (a.toLowerCase() < b.toLowerCase() ? -1 : 1))
      .map((name) => `${name}=${features[name].toSorted().join(',')}`);
    return {
      lemma: values.lemma?.[0] || '_',
      upos: values.upos?.[0] ?? 'X',
      xpos: values.xpos?.[0] ?? '_',
      feats: feats.join('|') || '_',
    };
  }

  joins(subject: Subject): boolean {
    return this.joining.some((line) => line.holds(subject));
  }

  /** If the word falls apart: whether its first or its last part is the head, and the relation of the others. */
  split(subject: Subject): { readonly headFirst: boolean; readonly relation: string } | undefined {
    const line = this.splitting.find((candidate) => candidate.holds(subject));
    if (!line) return undefined;
    const outcome: Subject = { values: {}, features: {}, children: [] };
    line.apply(outcome);
    return { headFirst: outcome.values.head?.[0] === 'first', relation: outcome.values.deprel?.[0] ?? 'dep' };
  }
}
