import type { Subject, Values } from './subject.ts';

/** Where a name's values are looked for: from the word by some steps, and then in some `records` or in the word there. */
export interface Path {
  readonly steps: readonly ('head' | 'child' | 'sibling')[];
  readonly records: 'phrase' | 'host' | undefined;
  readonly name: string;
  readonly slot: number;
}

/** In the `open` ones, `?` is any character and `*` any number of them. */
export interface Patterns {
  readonly listed: ReadonlySet<string>;
  readonly open: readonly string[];
}

/** Without patterns it asks whether there is such a name at all. */
export interface Condition {
  readonly path: Path;
  readonly patterns: Patterns | undefined;
  readonly negated: boolean;
}

export interface Change {
  readonly kind: 'column' | 'feature' | 'add' | 'narrow';
  /** The slot of a name, or the number of a feature. */
  readonly slot: number;
  /** Where its values come from, unless they are written out. */
  readonly path: Path | undefined;
  readonly written: Values;
  readonly patterns: Patterns | undefined;
}

/** A line of the table, as plain data. */
export interface Rewrite {
  readonly conditions: readonly Condition[];
  readonly changes: readonly Change[];
}

const NONE: readonly string[] = [];
const [STAR, ANY] = [0x2a, 0x3f];

function fits(pattern: string, value: string, at: number, from: number): boolean {
  for (; at < pattern.length; at++, from++) {
    const code = pattern.charCodeAt(at);
    if (code === STAR) {
      if (at === pattern.length - 1) return true;
      for (; from <= value.length; from++) if (fits(pattern, value, at + 1, from)) return true;
      return false;
    }
    if (from === value.length || (code !== ANY && code !== value.charCodeAt(from))) return false;
  }
  return from === value.length;
}

function matches({ listed, open }: Patterns, value: string): boolean {
  for (let i = 0; i < open.length; i++) if (fits(open[i], value, 0, 0)) return true;
  return listed.has(value);
}

function read(subject: Subject, path: Path, step: number): Values {
  const { steps, records, name } = path;
  if (step < steps.length) {
    const { head } = subject;
    if (steps[step] === 'head') return head && read(head, path, step + 1);
    const others = steps[step] === 'child' ? subject.children : head?.children;
    let values = NONE;
    for (let i = 0; others && i < others.length; i++) {
      if (others[i] !== subject) values = values.concat(read(others[i], path, step + 1) ?? NONE);
    }
    return others && values;
  }
  if (records === undefined) return subject.get(path.slot);
  const all = records === 'phrase' ? subject.phrase : subject.host;
  for (let i = 0; all && i < all.length; i++) {
    const values = all[i][name];
    if (values) return values;
  }
  return undefined;
}

/** Whether a line's conditions hold, from the one at `first` on. */
export function holds({ conditions }: Rewrite, subject: Subject, first = 0): boolean {
  for (let i = first; i < conditions.length; i++) {
    const { path, patterns, negated } = conditions[i];
    const values = read(subject, path, 0);
    let found = values !== undefined && !patterns;
    for (let v = 0; values && patterns && !found && v < values.length; v++) found = matches(patterns, values[v]);
    if (found === negated) return false;
  }
  return true;
}

export function apply({ changes }: Rewrite, subject: Subject): void {
  for (let i = 0; i < changes.length; i++) {
    const { kind, slot, path, written, patterns } = changes[i];
    const values = (path ? read(subject, path, 0) : written) ?? NONE;
    if (kind === 'feature') {
      while (subject.features.length <= slot) subject.features.push(undefined);
      subject.features[slot] = values;
    } else if (kind === 'column') subject.set(slot, values);
    else {
      const own = subject.get(slot) ?? NONE;
      if (kind === 'add') subject.set(slot, [...new Set(own.concat(values))]);
      else if (own.length > 1) {
        const left = own.filter((value) => (patterns ? matches(patterns, value) : values.includes(value)));
        if (left.length > 0) subject.set(slot, left);
      }
    }
  }
}

/** A name with more values than this is one like `lemma`, and only so many of them are remembered. */
const MOST_VALUES = 200;
const ANY_SLOT = -1;

/** Lines in a row whose first conditions ask for the same name of the word itself, or else for anything. */
interface Run {
  readonly slot: number;
  readonly lines: Rewrite[];
  /** For a word that has just this one value, those lines whose first condition holds. */
  readonly byValue: Map<string, readonly Rewrite[]>;
}

function askedSlot({ conditions: [first] }: Rewrite): number {
  return first && !first.negated && first.path.steps.length === 0 && !first.path.records ? first.path.slot : ANY_SLOT;
}

/** Lines that apply in order. Few hold of any one word, so most are passed over by what they first ask for. */
export class Section {
  private readonly runs: Run[] = [];

  constructor(lines: readonly Rewrite[]) {
    let open: Run | undefined;
    for (const line of lines) {
      const slot = askedSlot(line);
      if (open?.slot !== slot) this.runs.push((open = { slot, lines: [], byValue: new Map() }));
      open.lines.push(line);
      // After a line that changes the name, it has to be looked up again.
      if (line.changes.some((change) => change.slot === slot && change.kind !== 'feature')) open = undefined;
    }
  }

  rewrite(subject: Subject): void {
    for (let r = 0; r < this.runs.length; r++) {
      const run = this.runs[r];
      const values = run.slot === ANY_SLOT ? NONE : subject.get(run.slot);
      if (values === undefined) continue;
      const chosen = values.length === 1 ? (run.byValue.get(values[0]) ?? choose(run, values[0])) : undefined;
      const lines = chosen ?? run.lines;
      for (let i = 0; i < lines.length; i++) if (holds(lines[i], subject, chosen ? 1 : 0)) apply(lines[i], subject);
    }
  }
}

function choose({ lines, byValue }: Run, value: string): readonly Rewrite[] | undefined {
  if (byValue.size >= MOST_VALUES) return undefined;
  const chosen = lines.filter(({ conditions }) => !conditions[0].patterns || matches(conditions[0].patterns, value));
  byValue.set(value, chosen);
  return chosen;
}
