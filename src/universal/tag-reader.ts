import type { Row } from '../source/table.ts';
import { BUILT_IN } from './subject.ts';
import type { Change, Condition, Path, Patterns, Rewrite } from './tag-rules.ts';

const SETTABLE = ['lemma', 'upos', 'xpos', 'deprel', 'head'];
const STEPS = ['head', 'child', 'sibling'] as const;

type Fail = (message: string) => never;

export const isFeature = (name: string): boolean => /^\p{Lu}/u.test(name);

function numberIn(names: string[], name: string): number {
  return names.includes(name) ? names.indexOf(name) : names.push(name) - 1;
}

function patternsOf(list: string, fail: Fail): Patterns {
  const patterns = list.split(',');
  if (patterns.some((pattern) => pattern.split('*').length > 3)) fail('A value has at most two stars.');
  const isOpen = (pattern: string): boolean => /[*?]/.test(pattern);
  return { listed: new Set(patterns.filter((pattern) => !isOpen(pattern))), open: patterns.filter(isOpen) };
}

/** Reads the lines of a table, and numbers the names and features that they mention. */
export class TagReader {
  readonly names: string[] = [...BUILT_IN];
  readonly features: string[] = [];
  /** The names that are looked for in the records of phrases. */
  readonly ofPhrases: string[] = [];

  slot(name: string): number {
    return numberIn(this.names, name);
  }

  /** A line reads "conditions -> changes". One without an arrow only tests. */
  rewrite({ cells, fail }: Row): Rewrite {
    const arrow = cells.includes('->') ? cells.indexOf('->') : cells.length;
    return {
      conditions: cells.slice(0, arrow).map((cell, at) => this.condition(cell, (message) => fail(message, at))),
      changes: cells.slice(arrow + 1).map((cell, at) => this.change(cell, (message) => fail(message, arrow + 1 + at))),
    };
  }

  private path(text: string, fail: Fail): Path {
    const written = text.split('.');
    const name = written.pop()!;
    if (written.length > 3) fail('A path has at most four steps.');
    if (!isFeature(name) && !BUILT_IN.some((known) => known === name)) {
      fail(`"${name}" is neither an attribute nor one of ${BUILT_IN.join(', ')}.`);
    }
    const records = (['phrase', 'host'] as const).find((step) => step === written.at(-1));
    const steps = (records ? written.slice(0, -1) : written).map(
      (step) =>
        STEPS.find((known) => known === step) ?? fail('Before a dot stands head, child, sibling, phrase or host.'),
    );
    if (records) numberIn(this.ofPhrases, name);
    return { steps, records, name, slot: this.slot(name) };
  }

  private condition(cell: string, fail: Fail): Condition {
    const [, not, path, operator, list] = /^(\^?)([\p{L}\w.]+)(?:(!?=)(.+))?$/u.exec(cell) ?? [];
    if (!path || (not && operator)) fail('A condition reads Name, ^Name, Name=a,b or Name!=a,b.');
    return {
      path: this.path(path, fail),
      patterns: operator ? patternsOf(list, fail) : undefined,
      negated: not === '^' || operator === '!=',
    };
  }

  private change(cell: string, fail: Fail): Change {
    const [, name, operator, list] = /^([\p{L}\w]+(?:\[\w+\])?)([*+]?=)(.+)$/u.exec(cell) ?? [];
    if (!name) fail('A change reads Name=a, Name*=a,b or Name+=a,b. Write @Other for the values of another name.');
    if (!isFeature(name) && !SETTABLE.includes(name)) fail(`Only features and ${SETTABLE.join(', ')} can be set.`);
    const kind = operator === '+=' ? 'add' : operator === '*=' ? 'narrow' : isFeature(name) ? 'feature' : 'column';
    const path = list.startsWith('@') ? this.path(list.slice(1), fail) : undefined;
    return {
      kind,
      slot: kind === 'feature' ? numberIn(this.features, name) : this.slot(name),
      path,
      written: path || list === '_' ? undefined : list.split(','),
      patterns: kind === 'narrow' && !path ? patternsOf(list, fail) : undefined,
    };
  }
}
