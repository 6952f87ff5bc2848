import type { Attributes } from '../rules/attributes.ts';
import type { Row } from '../source/table.ts';

/** What a table can ask about beside the grammar's attributes, which have a capital letter. */
const BUILT_IN = 'form lookup lemma category role upos xpos deprel joined spaced early loose head'.split(' ');
const SETTABLE = ['lemma', 'upos', 'xpos', 'deprel', 'head'];

/** A word as the lines of universal.txt see and change it. */
export interface Subject {
  readonly values: Map<string, readonly string[] | undefined>;
  readonly features: Map<string, readonly string[]>;
  /** The records from the largest phrase that it heads down to the word, and the same for the word that it modifies. */
  phrase: readonly Attributes[] | undefined;
  host: readonly Attributes[] | undefined;
  head: Subject | undefined;
  readonly children: Subject[];
}

type Read = (subject: Subject) => readonly string[] | undefined;

export interface Rewrite {
  /** The names that it changes. */
  readonly sets: readonly string[];
  /** What it first asks for, if that is a name with one of some values, or with any. */
  readonly needs: { readonly name: string; readonly values: readonly string[] | undefined } | undefined;
  holds(subject: Subject): boolean;
  apply(subject: Subject): void;
}

export const isFeature = (name: string): boolean => /^\p{Lu}/u.test(name);

function reader(path: string, fail: (message: string) => never): Read {
  const [step, ...rest] = path.split('.');
  if (rest.length === 0) {
    if (!isFeature(step) && !BUILT_IN.includes(step)) {
      fail(`"${step}" is neither an attribute nor one of ${BUILT_IN.join(', ')}.`);
    }
    return ({ values }) => values.get(step);
  }
  if (rest.length > 3) fail('A path has at most four steps.');
  const read = reader(rest.join('.'), fail);
  if (step === 'head') return ({ head }) => head && read(head);
  if (step === 'child') return ({ children }) => children.flatMap((child) => read(child) ?? []);
  if (step === 'sibling') {
    return (subject) => subject.head?.children.flatMap((other) => (other === subject ? [] : (read(other) ?? [])));
  }
  if ((step === 'phrase' || step === 'host') && rest.length === 1) {
    const [name] = rest;
    return (subject) => subject[step]?.find((record) => record[name])?.[name];
  }
  return fail('Before a dot stands head, child, sibling, phrase or host.');
}

/** `?` is any character, and a `*` at either end any number of them. */
function matcher(list: string, fail: (message: string) => never): (value: string) => boolean {
  const patterns = list.split(',');
  const listed = new Set(patterns);
  if (!/[*?]/.test(list)) return (value) => listed.has(value);
  if (patterns.some((pattern) => pattern.split('*').length > 3)) fail('A value has at most two stars.');
  const sources = patterns.map((pattern) =>
    pattern.replace(/\W/g, (mark) => (mark === '*' ? '.*' : mark === '?' ? '.' : mark > '~' ? mark : `\\${mark}`)),
  );
  const expression = new RegExp(`^(?:${sources.join('|')})$`);
  return (value) => expression.test(value);
}

function condition(cell: string, fail: (message: string) => never): Rewrite['holds'] {
  const [, not, path, operator, list] = /^(\^?)([\p{L}\w.]+)(?:(!?=)(.+))?$/u.exec(cell) ?? [];
  if (!path || (not && operator)) fail('A condition reads Name, ^Name, Name=a,b or Name!=a,b.');
  const read = reader(path, fail);
  if (!operator) return (subject) => (read(subject) === undefined) === (not === '^');
  const matches = matcher(list, fail);
  const wanted = operator === '=';
  return (subject) => {
    const values = read(subject);
    for (let i = 0; values && i < values.length; i++) if (matches(values[i])) return wanted;
    return !wanted;
  };
}

function change(cell: string, fail: (message: string) => never): Rewrite['apply'] {
  const [, name, operator, list] = /^([\p{L}\w]+(?:\[\w+\])?)([*+]?=)(.+)$/u.exec(cell) ?? [];
  if (!name) fail('A change reads Name=a, Name*=a,b or Name+=a,b. Write @Other for the values of another name.');
  const column = !isFeature(name);
  if (column && !SETTABLE.includes(name)) fail(`Only features and ${SETTABLE.join(', ')} can be set.`);
  const written = list === '_' ? undefined : list.split(',');
  const read: Read = list.startsWith('@') ? reader(list.slice(1), fail) : () => written;
  if (operator === '+=') {
    return (subject) =>
      subject.values.set(name, [...new Set([...(subject.values.get(name) ?? []), ...(read(subject) ?? [])])]);
  }
  if (operator === '*=') {
    const matches = list.startsWith('@') ? undefined : matcher(list, fail);
    return (subject) => {
      const allowed = read(subject);
      const left = subject.values.get(name)?.filter(matches ?? ((value) => allowed?.includes(value)));
      if (left?.length) subject.values.set(name, left);
    };
  }
  return (subject) => (column ? subject.values : subject.features).set(name, read(subject) ?? []);
}

/** Compiles a line "conditions -> changes". One without an arrow only tests. */
export function compileRewrite({ cells, fail }: Row): Rewrite {
  const arrow = cells.includes('->') ? cells.indexOf('->') : cells.length;
  const conditions = cells.slice(0, arrow).map((cell, at) => condition(cell, (message) => fail(message, at)));
  const changes = cells.slice(arrow + 1).map((cell, at) => change(cell, (message) => fail(message, arrow + 1 + at)));
  const [, name, list] = /^([\p{L}\w]+)(?:=([^*?]+))?$/u.exec(arrow > 0 ? cells[0] : '') ?? [];
  return {
    needs: name ? { name, values: list?.split(',') } : undefined,
    sets: cells.slice(arrow + 1).map((cell) => cell.replace(/[*+]?=.*/, '')),
    holds(subject) {
      for (let i = 0; i < conditions.length; i++) if (!conditions[i](subject)) return false;
      return true;
    },
    apply(subject) {
      for (const apply of changes) apply(subject);
    },
  };
}

/** Lines in a row whose first conditions ask for the same name. */
interface Run {
  readonly name: string | undefined;
  /** For each value that some of them ask for, those that may hold of a word that has just this value. */
  readonly byValue: ReadonlyMap<string, readonly number[]>;
  readonly others: readonly number[];
  readonly all: readonly number[];
}

const allRuns = new WeakMap<readonly Rewrite[], readonly Run[]>();

function runsOf(rewrites: readonly Rewrite[]): readonly Run[] {
  const runs: Run[] = [];
  let all: number[] = [];
  rewrites.forEach(({ needs, sets }, line) => {
    all.push(line);
    const name = needs?.name;
    // After a line that changes the name, it has to be looked up again.
    if (line + 1 < rewrites.length && rewrites[line + 1].needs?.name === name && !(name && sets.includes(name))) return;
    const asking = (value?: string): number[] =>
      all.filter((at) => rewrites[at].needs?.values?.some((own) => own === value) ?? true);
    const values = all.flatMap((at) => rewrites[at].needs?.values ?? []);
    runs.push({ name, all, others: asking(), byValue: new Map(values.map((value) => [value, asking(value)])) });
    all = [];
  });
  allRuns.set(rewrites, runs);
  return runs;
}

/** Applies each line that holds, in order. Few hold of any one word, so most are passed over by what they first ask for. */
export function rewrite(subject: Subject, rewrites: readonly Rewrite[]): void {
  const runs = allRuns.get(rewrites) ?? runsOf(rewrites);
  for (let r = 0; r < runs.length; r++) {
    const { name, byValue, others, all } = runs[r];
    const values = name === undefined ? undefined : subject.values.get(name);
    if (name !== undefined && !values) continue;
    const lines = values?.length === 1 ? (byValue.get(values[0]) ?? others) : all;
    for (let i = 0; i < lines.length; i++) if (rewrites[lines[i]].holds(subject)) rewrites[lines[i]].apply(subject);
  }
}
