import { mix } from '../parser/ranking/weights.ts';
import { hashText } from '../strings/hash.ts';
import { hasAlphanumeric } from '../strings/letters.ts';
import type { Known, Lexis } from './lexis.ts';
import type { Outline, Seen } from './outline.ts';
import type { Impression } from './reader/impression.ts';
import type { Asked } from './vocabulary.ts';

/** A run of tokens between marks and the words that open clauses. It stands in for a clause where there is no tree. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
  /** These are tokens, or -1. */
  readonly opener: number;
  readonly finite: number;
  /** The verb that carries the meaning. */
  readonly verb: number;
  readonly subject: number;
  readonly object: number;
  readonly previous: Stretch | undefined;
}

const NONE = -1;
const YES: readonly string[] = [];
const few = (count: number, most: number): string => String(Math.min(count, most));

/** Log odds as a whole number. Far from 0 they are all alike. */
export const whole = (odds = 0): string => String(Math.round(Math.max(-9, Math.min(6, odds))));
/** The logarithm of the probability from which the reader's best label for a token is a fact of it. */
const LEAST_ADVICE = -3.5;

/** The facts of a token that are neither attributes nor tests. */
const FACTS: Readonly<Record<string, (sketch: Sketch, at: number) => string>> = {
  form: ({ forms }, at) => forms[at],
  word: ({ known }, at) => known[at].lower,
  ending: ({ known }, at) => known[at].lower.slice(-2),
  shape: ({ known, first }, at) => (at === first ? `first-${known[at].shape}` : known[at].shape),
  length: ({ forms }, at) => few(forms[at].length >> 1, 7),
  categories: ({ known }, at) => known[at].categories,
  frequency: ({ known }, at) => String((Math.max(known[at].level, known[at].otherLevel) + 1) >> 1),
  lemma: ({ seen }, at) => seen[at].lemma,
  category: ({ seen }, at) => seen[at].category,
  origin: ({ seen }, at) => seen[at].origin,
  fused: ({ seen }, at) => (seen[at].fused ? 'yes' : ''),
  role: ({ seen }, at) => seen[at].role,
  opens: ({ seen }, at) => seen[at].opens,
  closes: ({ seen }, at) => seen[at].closes,
  flag: ({ seen }, at) => seen[at].flag,
  pair: ({ forms, lexis }, at) => (at > 0 ? few((lexis.counts.pair(forms[at - 1], forms[at]) + 1) >> 1, 4) : ''),
  place: ({ stretches }, at) => few(at - stretches[at].from, 4),
  left: ({ stretches }, at) => few(stretches[at].to - at - 1, 4),
  doubt: ({ impression }, at) => whole(impression?.doubts.own[at]),
  gapDoubt: ({ impression }, at) => whole(impression?.doubts.gap[at]),
  advice: ({ impression }, at) => impression?.advice('own', at, LEAST_ADVICE)[0]?.label ?? '',
  gapAdvice: ({ impression }, at) => impression?.advice('gap', at, LEAST_ADVICE)[0]?.label ?? '',
  verbsBefore: (sketch, at) => sketch.verbs(at - 1, -1),
  verbsAfter: (sketch, at) => sketch.verbs(at, 1),
};

const READERS = new Map(Object.entries(FACTS));
/** The name of an attribute begins with a capital. */
const LOWER_CASE = 'a'.charCodeAt(0);

const POINTERS: Readonly<Record<string, (sketch: Sketch, at: number) => number>> = {
  head: ({ seen }, at) => seen[at].head,
  start: ({ stretches }, at) => stretches[at].from,
  end: ({ stretches }, at) => stretches[at].to - 1,
  last: ({ size }) => size - 1,
  opener: ({ stretches }, at) => stretches[at].opener,
  finite: ({ stretches }, at) => stretches[at].finite,
  verb: ({ stretches }, at) => stretches[at].verb,
  subject: ({ stretches }, at) => stretches[at].subject,
  object: ({ stretches }, at) => stretches[at].object,
  earlierverb: ({ stretches }, at) => stretches[at].previous?.verb ?? NONE,
  earlieropener: ({ stretches }, at) => stretches[at].previous?.opener ?? NONE,
};

export const isTokenFact = (name: string): boolean => name === 'list' || READERS.has(name);

/** A sentence with all that is known of each token, whether or not it has a complete parse. */
export class Sketch {
  readonly size: number;
  /** The first word. */
  readonly first: number;
  readonly seen: readonly Seen[];
  readonly known: readonly Known[];
  /** For each token. A mark belongs to the stretch before it. */
  readonly stretches: Stretch[] = [];
  private readonly passed = new Map<string, boolean[]>();
  private readonly columns = new Map<string, number[]>();

  constructor(
    readonly forms: readonly string[],
    readonly outline: Outline,
    readonly lexis: Lexis,
    readonly impression?: Impression,
  ) {
    this.size = forms.length;
    this.first = forms.findIndex(hasAlphanumeric);
    this.seen = outline.tokens;
    this.known = forms.map((form, at) => lexis.known(form, at === this.first));
    this.divide();
  }

  is(test: Asked, at: number): boolean {
    return this.test(test)[at] ?? false;
  }

  /** The first token `from` up to but not including `to` that passes a test, or -1. */
  find(test: string, from: number, to: number): number {
    const at = this.test(test).indexOf(true, from);
    return at < to ? at : NONE;
  }

  /** The token that a name stands for, seen from another. */
  point(name: string, at: number): number {
    if (at >= this.size) return NONE;
    const pointer = POINTERS[name];
    if (pointer) return pointer(this, at);
    // The name of a test is the first token in the stretch that passes it.
    return this.lexis.vocabulary.isTest(name) ? this.find(name, this.stretches[at].from, this.stretches[at].to) : NONE;
  }

  values(fact: string, at: number): readonly string[] | undefined {
    if (at < 0 || at >= this.size) return undefined;
    if (fact.charCodeAt(0) < LOWER_CASE) return this.seen[at].attributes[fact];
    const read = READERS.get(fact);
    if (read) {
      const value = read(this, at);
      return value ? [value] : undefined;
    }
    const { vocabulary } = this.lexis;
    if (fact === 'list') return vocabulary.lists.get(this.seen[at].lemma);
    return vocabulary.isTest(fact) && this.test(fact)[at] ? YES : undefined;
  }

  /** The hash of a token's fact. */
  hash(fact: string, at: number): number {
    let column = this.columns.get(fact);
    if (!column) this.columns.set(fact, (column = new Array<number>(this.size).fill(0)));
    if (column[at] === 0) {
      const values = this.values(fact, at);
      let hash = values ? 2 : 1;
      for (let i = 0; values && i < values.length; i++) hash = mix(hash, hashText(values[i]));
      column[at] = hash >> 1;
    }
    return column[at];
  }

  /** The nearest two verbs and clause openers in one direction, up to the next mark. */
  verbs(at: number, step: 1 | -1): string {
    const [boundary, finite, verb, opener] = ['boundary', 'finite', 'verb', 'opener'].map((name) => this.test(name));
    let found = '';
    for (; at >= 0 && at < this.size && !boundary[at] && found.length < 2; at += step) {
      if (verb[at]) found += finite[at] ? 'F' : 'V';
      else if (opener[at]) found += 'O';
    }
    return found;
  }

  private test(name: string): boolean[] {
    let passed = this.passed.get(name);
    if (!passed) this.passed.set(name, (passed = this.seen.map((word) => this.lexis.vocabulary.passes(name, word))));
    return passed;
  }

  private divide(): void {
    let from = 0;
    const close = (to: number, next: number): void => {
      const stretch = this.stretch(from, to);
      while (this.stretches.length < next) this.stretches.push(stretch);
      from = next;
    };
    for (let at = 0; at < this.size; at++) {
      if (this.is('boundary', at)) close(at, at + 1);
      else if (this.is('opener', at) && this.find('verb', from, at) >= 0) close(at, at);
      else if (this.is('conjunction', at) && this.joinsClauses(from, at)) close(at, at + 1);
    }
    if (from < this.size) close(this.size, this.size);
  }

  private joinsClauses(from: number, at: number): boolean {
    if (at === from) return true;
    return this.find('finite', from, at) >= 0 && /^V?F/.test(this.verbs(at + 1, 1));
  }

  private stretch(from: number, to: number): Stretch {
    const { settings } = this.lexis.vocabulary;
    const finite = this.find('finite', from, to);
    let [verb, subject, object] = [NONE, this.find('nominative', from, to), NONE];
    for (let at = from; at < to; at++) {
      const { role } = this.seen[at];
      if (this.is('verb', at) && (verb < 0 || this.is('auxiliary', verb))) verb = at;
      if (subject < 0 && settings.subject.includes(role)) subject = at;
      if (object < 0 && settings.object.includes(role)) object = at;
    }
    const before = this.stretches.at(-1);
    const previous = before && before.from === before.to ? before.previous : before;
    const opener = this.find('opener', from, finite < 0 ? to : finite);
    return { from, to, opener, finite, verb, subject, object, previous };
  }
}
