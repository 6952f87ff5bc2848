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
    let values: string[] | undefined;
    for (let i = 0; others && i < others.length; i++) {
      const own = others[i] === subject ? undefined : read(others[i], path, step + 1);
      if (own) (values ??= []).push(...own);
    }
    return values;
  }
  if (records === undefined) return subject.get(path.slot);
  const all = records === 'phrase' ? subject.phrase : subject.host;
  for (let i = 0; all && i < all.length; i++) {
    const values = all[i][name];
    if (values) return values;
  }
  return undefined;
}

export function admits({ patterns, negated }: Condition, values: Values): boolean {
  let found = values !== undefined && !patterns;
  for (let v = 0; values && patterns && !found && v < values.length; v++) found = matches(patterns, values[v]);
  return found !== negated;
}

export function holds({ conditions }: Rewrite, subject: Subject): boolean {
  for (let i = 0; i < conditions.length; i++) {
    if (!admits(conditions[i], read(subject, conditions[i].path, 0))) return false;
  }
  return true;
}

export function apply({ changes }: Rewrite, subject: Subject): void {
  for (let i = 0; i < changes.length; i++) {
    const { kind, slot, path, written, patterns } = changes[i];
    const values = (path ? read(subject, path, 0) : written) ?? NONE;
    if (kind === 'feature') subject.features[slot] = values;
    else if (kind === 'column') subject.set(slot, values);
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
