import type { Reading } from '../morphology/reading.ts';
import type { Attributes } from '../rules/attributes.ts';
import type { Grammar } from '../rules/grammar.ts';
import { type Cue, LEFT, type Machine, type RaisedError, RESULT, RIGHT } from '../rules/machine.ts';
import type { Category, Role } from '../rules/names.ts';
import { type Attribute, read, type RecentValues } from '../rules/record.ts';
import { appended } from '../rules/appended.ts';
import type { Rule } from '../rules/rule.ts';
import type { Edge } from './edge.ts';
import { ALL_CATEGORIES, bitOf, type Group, OTHERS, RuleIndex } from './rule-index.ts';

/** What the word rules made of a reading is kept from one sentence to the next, until there are this many. */
const WORDS_KEPT = 5000;
const BUCKET_BITS = 13;
/** A rule that loops can make a million states, which need more buckets. */
const MORE_BUCKET_BITS = 20;
const PAIR_BITS = 12;
const UNKNOWN = -1;
const NOTHING: readonly Outcome[] = [];

/**
 * A category with a record. Rules see nothing else, so the conditions on one daughter and the unary rules are
 * worked out once, however many edges have it.
 */
export class State {
  unary: readonly Outcome[] | undefined = undefined;
  /** Its edges in the cell that is being filled, valid while `cell` is that cell's number. */
  edge: Edge | undefined = undefined;
  cell = 0;
  /** The bits of the categories that it may yet combine with, on its right and on its left. */
  rights = ALL_CATEGORIES;
  lefts = ALL_CATEGORIES;
  /** Whether the ranking's kernel has it. */
  copied = false;

  constructor(
    readonly id: number,
    readonly category: Category,
    /** Where its record and the masks of its slots lie in `States.data`. */
    readonly offset: number,
    readonly masks: number,
    public sameHash: State | undefined,
  ) {}
}

/** What a rule makes of given states. */
export class Outcome {
  readonly role: Role | undefined;
  readonly leftField: string | undefined;
  readonly rightField: string | undefined;
  readonly cues: readonly Cue[];
  readonly errors: readonly RaisedError[];
  readonly lookup: Machine['lookup'];

  constructor(
    readonly rule: Rule,
    readonly state: State,
    machine: Machine,
  ) {
    this.role = machine.role;
    this.leftField = machine.leftField;
    this.rightField = machine.rightField;
    this.cues = machine.cues;
    this.errors = machine.errors;
    this.lookup = machine.lookup;
  }
}

/** A reading as the word rules have completed it. It is kept from one sentence to the next. */
export class Word {
  /** What the ranking has found out about it, or 0: see `Leaf`. */
  tag = 0;
  lexeme = 0;
  sense = 0;
  /** The rows of its clues in the guide. */
  rows: readonly number[] | undefined = undefined;

  constructor(
    readonly category: Category,
    /** Where its record lies in `States.records`. */
    readonly offset: number,
    readonly form: string,
    /** The sum of the word rules' preferences. */
    readonly preference: number,
    /** A word rule's `require` failed. */
    readonly refused: boolean,
  ) {}
}

function withRoom(data: Int32Array<ArrayBuffer>, length: number): Int32Array<ArrayBuffer> {
  if (length <= data.length) return data;
  const larger = new Int32Array(length * 2).fill(UNKNOWN, data.length);
  larger.set(data);
  return larger;
}

export class States {
  readonly index: RuleIndex;
  /** The records of all states. It is replaced as it grows, and UNKNOWN past its end. */
  data = new Int32Array(1 << 16).fill(UNKNOWN);
  private end = 0;
  private all: State[] = [];
  /** By hash, the id of the newest state plus 1. */
  private buckets = new Int32Array(1 << BUCKET_BITS);
  /**
   * The last pair with each hash, as the places of its two masks in `data`, and its outcomes. The second place is
   * negated where those with an error were left out.
   */
  private readonly pairs = new Int32Array(2 << PAIR_BITS);
  private readonly paired = new Array<readonly Outcome[]>(1 << PAIR_BITS).fill(NOTHING);
  private words = new Map<Reading, Word>();
  private records = new Int32Array(1 << 12);
  private recordsEnd = 0;
  private readonly machine: Machine;
  private readonly size: number;

  constructor(readonly grammar: Grammar) {
    this.index = new RuleIndex(grammar);
    this.machine = grammar.machine;
    this.size = grammar.machine.layout.size;
  }

  /** Call between sentences only: earlier states and edges are void afterwards. */
  tidy(): void {
    this.data.fill(UNKNOWN, 0, this.end);
    this.end = 0;
    this.all = [];
    this.buckets = this.buckets.length > 1 << BUCKET_BITS ? new Int32Array(1 << BUCKET_BITS) : this.buckets.fill(0);
    this.pairs.fill(0);
    this.paired.fill(NOTHING);
    const { strings } = this.machine.layout;
    if (Math.max(this.recordsEnd / this.size, strings.size / 2) <= WORDS_KEPT) return;
    this.words = new Map();
    this.recordsEnd = 0;
    strings.forget();
  }

  get count(): number {
    return this.all.length;
  }

  value(state: State, attribute: Attribute): number {
    return read(attribute, this.data, state.offset);
  }

  record(state: State, recent?: RecentValues, only?: Int32Array): Attributes {
    return this.machine.layout.decode(this.data, state.offset, recent, only);
  }

  /** Whether two records are the same in some bits. */
  agree(one: State, other: State, bits: Int32Array): boolean {
    const { data, size } = this;
    for (let i = 0; i < size; i++) if (((data[one.offset + i] ^ data[other.offset + i]) & bits[i]) !== 0) return false;
    return true;
  }

  load(register: number, state: State): void {
    this.machine.load(register, this.data, state.offset);
  }

  word(reading: Reading, form: string): Word {
    let word = this.words.get(reading);
    if (word?.form !== form) this.words.set(reading, (word = this.complete(reading, form)));
    return word;
  }

  stateOf({ category, offset }: Word): State {
    return this.enter(category, this.records, offset);
  }

  private complete(reading: Reading, form: string): Word {
    const { machine, grammar } = this;
    const meaning = grammar.names.basics.get(reading.category);
    const category: Category =
      meaning?.kind === 'category'
        ? meaning
        : { kind: 'category', name: reading.category, index: this.index.categories - 1, hash: 1, sentence: false };
    let preference = 0;
    let refused = false;
    machine.loadReading(LEFT, reading, form);
    for (let i = 0; i < grammar.wordRules.length; i++) {
      const rule = grammar.wordRules[i];
      if (rule.result !== category || !rule.left.holds() || !rule.pair.holds()) continue;
      if (!rule.apply()) refused = true;
      for (let cue = 0; cue < machine.cues.length; cue++) preference += machine.cues[cue].preference;
      machine.load(LEFT, machine.registers, RESULT * this.size);
    }
    const offset = this.recordsEnd;
    this.records = withRoom(this.records, (this.recordsEnd += this.size));
    for (let i = 0; i < this.size; i++) this.records[offset + i] = machine.registers[i];
    return new Word(category, offset, form, preference, refused);
  }

  project(state: State): readonly Outcome[] {
    if (state.unary) return state.unary;
    const rules = this.index.unary[state.category.index];
    let outcomes = NOTHING;
    if (rules.length > 0) this.load(LEFT, state);
    for (let i = 0; i < rules.length; i++) {
      if (rules[i].left.holds() && rules[i].pair.holds()) outcomes = this.attempt(rules[i], outcomes);
    }
    return (state.unary = outcomes);
  }

  /**
   * What the rules of a group make of two states. With `strict`, outcomes that have an error may be left out. Phrases of
   * several lengths have one state, so pairs recur.
   */
  combine(left: State, right: State, group: Group, strict: boolean): readonly Outcome[] {
    const leftAt = left.masks + group.leftSlot;
    const rightAt = right.masks + group.rightSlot;
    // Most calls end here. A mask that is not known yet has all bits.
    return (this.data[leftAt] & this.data[rightAt]) === 0 ? NOTHING : this.pair(left, right, group, strict);
  }

  private pair(left: State, right: State, group: Group, strict: boolean): readonly Outcome[] {
    const { data, pairs } = this;
    const leftAt = left.masks + group.leftSlot;
    const rightAt = right.masks + group.rightSlot;
    if (data[leftAt] === UNKNOWN) this.learn(left, right, group, LEFT);
    if (data[leftAt] === 0) return NOTHING;
    if (data[rightAt] === UNKNOWN) this.learn(left, right, group, RIGHT);
    const mask = data[leftAt] & data[rightAt];
    if (mask === 0) return NOTHING;

    const place = Math.imul(Math.imul(leftAt, 0x9e3779b1) ^ rightAt, 0x85ebca6b) >>> (32 - PAIR_BITS);
    const known = pairs[2 * place + 1];
    if (pairs[2 * place] !== leftAt || (known !== rightAt && !(strict && known === -rightAt))) {
      this.machine.stopped = false;
      this.paired[place] = this.apply(left, right, group, mask, strict);
      pairs[2 * place] = leftAt;
      pairs[2 * place + 1] = this.machine.stopped ? -rightAt : rightAt;
    }
    return this.paired[place];
  }

  private apply(left: State, right: State, group: Group, wanted: number, strict: boolean): readonly Outcome[] {
    this.load(LEFT, left);
    this.load(RIGHT, right);
    const sieve = group.sieves.pair;
    let mask = sieve.passing(sieve.matching(this.machine.registers, 0, wanted));
    if (mask === 0) return NOTHING;
    let outcomes = NOTHING;
    this.machine.strict = strict;
    for (; mask !== 0; mask &= mask - 1) outcomes = this.attempt(group.rules[31 - Math.clz32(mask & -mask)], outcomes);
    this.machine.strict = false;
    return outcomes;
  }

  private attempt(rule: Rule, earlier: readonly Outcome[]): readonly Outcome[] {
    if (!rule.apply()) return earlier;
    const outcome = new Outcome(rule, this.intern(rule.result, RESULT), this.machine);
    return appended(earlier, outcome);
  }

  /** Works out a mask. Where that leaves a state no rule with the other's category, the chart need not ask again. */
  private learn(left: State, right: State, group: Group, side: number): void {
    const { data, index } = this;
    const state = side === LEFT ? left : right;
    data[state.masks + group.slot(side)] = this.mask(state, group, side);
    const groups = index.binary[left.category.index * index.categories + right.category.index];
    for (let i = 0; i < groups.length; i++) if (data[state.masks + groups[i].slot(side)] !== 0) return;
    if (side === LEFT) left.rights &= ~bitOf(right.category) | OTHERS;
    else right.lefts &= ~bitOf(left.category) | OTHERS;
  }

  private mask(state: State, { sieves }: Group, side: number): number {
    const sieve = side === LEFT ? sieves.left : sieves.right;
    const matching = sieve.matching(this.data, state.offset - side * this.size, sieve.all);
    if ((matching & sieve.tested) === 0) return matching;
    this.load(side, state);
    return sieve.passing(matching);
  }

  intern(category: Category, register: number): State {
    return this.enter(category, this.machine.registers, register * this.size);
  }

  private bucketOf(category: Category, registers: Int32Array, start: number): number {
    let hash = category.index;
    for (let i = 0; i < this.size; i++)
      hash = Math.imul(((hash << 5) | (hash >>> 27)) ^ registers[start + i], 0x9e3779b1);
    return hash >>> (Math.clz32(this.buckets.length) + 1);
  }

  private spread(): void {
    const buckets = (this.buckets = new Int32Array(1 << MORE_BUCKET_BITS));
    for (const state of this.all) {
      const hash = this.bucketOf(state.category, this.data, state.offset);
      state.sameHash = this.all[buckets[hash] - 1];
      buckets[hash] = state.id + 1;
    }
  }

  private enter(category: Category, registers: Int32Array, start: number): State {
    const { size } = this;
    const hash = this.bucketOf(category, registers, start);
    const first = this.buckets[hash] === 0 ? undefined : this.all[this.buckets[hash] - 1];
    for (let state = first; state; state = state.sameHash) {
      let i = 0;
      while (i < size && this.data[state.offset + i] === registers[start + i]) i++;
      if (i === size && state.category === category) return state;
    }
    const offset = this.end;
    this.end += size + this.index.slots[category.index];
    this.data = withRoom(this.data, this.end);
    const { data } = this;
    for (let i = 0; i < size; i++) data[offset + i] = registers[start + i];
    const state = new State(this.all.length, category, offset, offset + size, first);
    this.buckets[hash] = this.all.push(state);
    if (this.all.length === 2 << BUCKET_BITS) this.spread();
    return state;
  }
}
