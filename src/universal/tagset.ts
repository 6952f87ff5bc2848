import type { Attributes } from '../rules/attributes.ts';
import type { GrammarSource } from '../source/source.ts';
import { readTable, type Row } from '../source/table.ts';
import type { Permits } from './guidelines.ts';
import { compileRewrite, isFeature, type Rewrite, rewrite, type Subject } from './tag-rules.ts';

const FILE = 'universal.txt';
const HEADINGS = ['narrowing', 'choices', 'parts of speech', 'features', 'joining', 'splitting', 'permitted'];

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
  const values: Subject['values'] = new Map();
  for (const name in attributes) values.set(name, attributes[name]);
  values.set('form', [form]).set('lookup', [lookup.toLowerCase()]).set('lemma', [lemma]).set('category', [category]);
  return subjectWith(values.set('upos', values.get('Upos')).set('xpos', values.get('Tag')));
}

function subjectWith(values: Subject['values']): Subject {
  return { values, features: new Map(), phrase: undefined, host: undefined, head: undefined, children: [] };
}

/** A row names a feature, or one value of it, and then the parts of speech that may have it. */
function permitsOf(rows: readonly Row[]): Permits | undefined {
  const classes = new Map<string, readonly string[]>();
  for (const { cells, fail } of rows) {
    const [name, ...tags] = cells;
    const stray = tags.findIndex((tag) => !/^[A-Z]+$/.test(tag));
    if (!isFeature(name) || stray >= 0) fail('Expected a feature and its parts of speech: Case NOUN PRON.', stray + 1);
    classes.set(name, tags);
  }
  if (classes.size === 0) return undefined;
  return (upos, feature, value) => !!(classes.get(`${feature}=${value}`) ?? classes.get(feature))?.includes(upos);
}

/** A grammar's universal.txt. Without the file, words have the attributes Upos and Tag, and no features. */
export class Tagset {
  /** Only a grammar that says what is permitted has its trees held to UD's guidelines. */
  readonly permits: Permits | undefined;
  private readonly narrowing: readonly Rewrite[];
  private readonly choices: readonly string[];
  private readonly tagging: readonly Rewrite[];
  /** The features that some line sets, in UD's order. */
  private readonly features: readonly string[];
  private readonly joining: readonly Rewrite[];
  private readonly splitting: readonly Rewrite[];

  constructor(files: GrammarSource['files']) {
    const rows = readTable(files, FILE, HEADINGS);
    const section = (name: string): Rewrite[] => rows.filter(({ heading }) => heading === name).map(compileRewrite);
    this.narrowing = section('narrowing');
    this.choices = rows.flatMap(({ heading, cells }) => (heading === 'choices' ? cells : []));
    this.tagging = [...section('parts of speech'), ...section('features')];
    const features = new Set(this.tagging.flatMap(({ sets }) => sets.filter(isFeature)));
    this.features = [...features].sort((a, b) => (a.toLowerCase() < b.toLowerCase() ? -1 : 1));
    this.joining = section('joining');
    this.splitting = section('splitting');
    this.permits = permitsOf(rows.filter(({ heading }) => heading === 'permitted'));
  }

  /** Leaves one value of each choice. A word's head has to be settled before it. */
  settle(subject: Subject): void {
    rewrite(subject, this.narrowing);
    for (const name of this.choices) subject.values.set(name, subject.values.get(name)?.slice(0, 1));
  }

  /** The word once for each combination of its choices. */
  alternatives(subject: Subject): Subject[] {
    const widened = subjectWith(new Map(subject.values));
    rewrite(widened, this.narrowing);
    return this.choices.reduce(
      (subjects, name) =>
        subjects.flatMap(
          (one) => one.values.get(name)?.map((value) => subjectWith(new Map(one.values).set(name, [value]))) ?? one,
        ),
      [widened],
    );
  }

  tag(subject: Subject): Tags {
    rewrite(subject, this.tagging);
    const { values, features } = subject;
    let feats = '';
    for (let i = 0; features.size > 0 && i < this.features.length; i++) {
      const set = features.get(this.features[i]);
      if (set?.length) feats += `${feats && '|'}${this.features[i]}=${set.length > 1 ? set.toSorted().join() : set[0]}`;
    }
    return {
      lemma: values.get('lemma')?.[0] || '_',
      upos: values.get('upos')?.[0] ?? 'X',
      xpos: values.get('xpos')?.[0] ?? '_',
      feats: feats || '_',
    };
  }

  joins(subject: Subject): boolean {
    return this.joining.some((line) => line.holds(subject));
  }

  /** If the word falls apart: whether its first or its last part is the head, and the relation of the others. */
  split(subject: Subject): { readonly headFirst: boolean; readonly relation: string } | undefined {
    const line = this.splitting.find((candidate) => candidate.holds(subject));
    if (!line) return undefined;
    const outcome = subjectWith(new Map());
    line.apply(outcome);
    return {
      headFirst: outcome.values.get('head')?.[0] === 'first',
      relation: outcome.values.get('deprel')?.[0] ?? 'dep',
    };
  }
}
