import { appended } from './appended.ts';
import type { Attributes } from './attributes.ts';
import type { Value } from './expression.ts';
import type { ErrorKind, Names, Role } from './names.ts';
import { type Layout, write } from './record.ts';
import { hashText } from '../strings/hash.ts';
import { MAX_NESTING, type Syntax } from './syntax.ts';
import { TextTest } from './text-test.ts';

/** The records that a rule sees: its daughters, its result, and the entry that `lex_get` fetched last. */
export const LEFT = 0;
export const RIGHT = 1;
export const RESULT = 2;
export const ENTRY = 3;

/** An attribute that a condition reads, kept so that a failure can show the values it saw. */
export interface Probe {
  /** As the rule would write it: `Vptc(VP#1)`. */
  readonly label: string;
  readonly attribute: string;
  readonly register: number;
  readonly values: () => string[] | boolean;
}

/** One conjunct of a rule's conditions. */
export interface Condition {
  readonly syntax: Syntax;
  readonly holds: () => number;
  /** A bit for each register that it reads. */
  readonly reads: number;
  readonly value: Value;
  /** The named condition that it is a part of. */
  readonly partOf?: string;
}

/** The test `(registers[at] & mask) === value`. Several of them can be made at once. */
export interface Pattern {
  readonly at: number;
  readonly mask: number;
  readonly value: number;
}

/** A named preference. Training adds a weight to the written one. */
export class Cue {
  readonly hash: number;

  constructor(
    readonly name: string,
    readonly preference: number,
  ) {
    this.hash = hashText(name);
  }
}

export interface RaisedError {
  readonly kind: ErrorKind;
  /** What to underline. None means the whole phrase. */
  readonly marks: readonly Mark[];
}

/** A daughter or only its head word, the phrase's modifiers with a role, or its head and modifiers with a flag. */
export type Mark =
  { readonly daughter: number; readonly headOnly: boolean } | { readonly role: string } | { readonly flag: string };

/** What a rule can see of a reading or of the dictionary's entry. */
export interface LexicalRecord {
  readonly lemma: string;
  readonly attributes: Attributes;
  readonly origin: string;
}

/**
 * The instructions, each followed by its numbers. `at` is a word of the registers, and a jump's `distance` counts from
 * its own place. Values are on a stack, and what uses one takes it off.
 */
export const enum Op {
  /** at mask value distance */
  IfMatch,
  UnlessMatch,
  /** distance */
  If,
  Unless,
  Jump,
  /** number */
  Constant,
  /** at shift mask */
  Read,
  Not,
  Intersect,
  Unite,
  Subtract,
  Equal,
  Less,
  Greater,
  Includes,
  JoinTexts,
  /** shift mask: takes some bits of a value. */
  Extract,
  /** label */
  InClass,
  /** 0 */
  CountBits,
  CountItems,
  /** at: loads the entry of a lemma, and gives a word of it. */
  Fetch,
  /** at, the bits to keep, the bits to set */
  Write,
  /** at shift mask: `=`, `+=`, `-=` and `*=` */
  Store,
  Add,
  Remove,
  Narrow,
  /** index */
  Role,
  LeftField,
  RightField,
  Cue,
  Raise,
  /** index: fails, unless that `require` is waived. */
  Refuse,
  Fail,
  Succeed,
  Return,
}

/** The code of a program, and what it refers to by a number. */
export interface Constants {
  readonly code: Int32Array;
  readonly cues: readonly (readonly [name: string, preference: number])[];
  readonly errors: readonly { readonly name: string; readonly marks: readonly Mark[] }[];
  /** The names of fields and word classes. */
  readonly labels: readonly string[];
  /** Modifiers are counted only as far as some rule can tell the difference. */
  readonly countLimit: number;
}

export const NO_REQUIREMENT = -1;
const NONE: readonly never[] = [];
/** Longer than any word. A rule that doubled a text would otherwise fill the memory within its budget of steps. */
const MAX_JOINED = 500;

/** Runs compiled rules. It has the registers that they work on, and what the running rule has said besides its record. */
export class Machine {
  readonly registers: Int32Array;
  code: Int32Array = new Int32Array(0);
  countLimit = 1;
  role: Role | undefined = undefined;
  leftField: string | undefined = undefined;
  rightField: string | undefined = undefined;
  cues: readonly Cue[] = NONE;
  errors: readonly RaisedError[] = NONE;
  /** The number of the `require` that stopped the rule. */
  failed = NO_REQUIREMENT;
  /** That of a `require` that is let pass, to see what the rule would have built. */
  waived = NO_REQUIREMENT;
  /** What `lex_get` was asked for, and whether the dictionary lists it. */
  lookup: { readonly lemma: string; readonly listed: boolean } | undefined = undefined;
  /** While it is set, a rule that would raise an error fails instead. */
  strict = false;
  /** Whether `strict` has stopped a rule since this was cleared. */
  stopped = false;
  entry: (lemma: string) => LexicalRecord | undefined = () => undefined;
  /** The test for the words that the lexicon lists under a class. */
  wordClass: (name: string) => (word: string) => boolean = () => () => false;
  private readonly stack = new Int32Array(2 * MAX_NESTING);
  private roles: readonly Role[] = NONE;
  private labels: readonly string[] = NONE;
  private allCues: Constants['cues'] = NONE;
  private allErrors: readonly RaisedError[] = NONE;
  /** Made on first use: each cue as a list of one, and the test of each class. */
  private loneCues: (readonly Cue[] | undefined)[] = [];
  private classes: (TextTest | undefined)[] = [];

  constructor(readonly layout: Layout) {
    this.registers = new Int32Array(layout.size * 4);
  }

  install({ code, cues, errors, labels, countLimit }: Constants, { roles, basics }: Names): void {
    this.code = code;
    this.countLimit = countLimit;
    this.roles = roles;
    this.labels = labels;
    this.allCues = cues;
    this.allErrors = errors.map(({ name, marks }) => ({ kind: basics.get(name) as ErrorKind, marks }));
    this.loneCues = new Array<undefined>(cues.length).fill(undefined);
    this.classes = new Array<undefined>(labels.length).fill(undefined);
  }

  /** Runs code from `at` on. Returns 0 where it fails. */
  run(code: Int32Array, at: number): number {
    const { registers, stack } = this;
    // The top of the stack is kept apart.
    let value = 0;
    let depth = 0;
    for (;;) {
      const op: Op = code[at++];
      switch (op) {
        case Op.IfMatch:
          at += (registers[code[at]] & code[at + 1]) === code[at + 2] ? 3 + code[at + 3] : 4;
          break;
        case Op.UnlessMatch:
          at += (registers[code[at]] & code[at + 1]) !== code[at + 2] ? 3 + code[at + 3] : 4;
          break;
        case Op.If:
        case Op.Unless:
          at += (value !== 0) === (op === Op.If) ? code[at] : 1;
          value = stack[--depth];
          break;
        case Op.Jump:
          at += code[at];
          break;
        case Op.Constant:
          stack[depth++] = value;
          value = code[at++];
          break;
        case Op.Read:
          stack[depth++] = value;
          value = (registers[code[at]] >> code[at + 1]) & code[at + 2];
          at += 3;
          break;
        case Op.Extract:
          value = (value >> code[at]) & code[at + 1];
          at += 2;
          break;
        case Op.Not:
          value = value === 0 ? 1 : 0;
          break;
        case Op.Intersect:
          value &= stack[--depth];
          break;
        case Op.Unite:
          value |= stack[--depth];
          break;
        case Op.Subtract:
          value = stack[--depth] & ~value;
          break;
        case Op.Equal:
          value = stack[--depth] === value ? 1 : 0;
          break;
        case Op.Write:
          registers[code[at]] = (registers[code[at]] & code[at + 1]) | code[at + 2];
          at += 3;
          break;
        case Op.Store:
        case Op.Add:
        case Op.Remove:
        case Op.Narrow: {
          const bits = value << code[at + 1];
          const others = ~(code[at + 2] << code[at + 1]);
          const word = registers[code[at]];
          const kept =
            op === Op.Add ? word : word & (op === Op.Store ? others : op === Op.Remove ? ~bits : others | bits);
          registers[code[at]] = op === Op.Store || op === Op.Add ? kept | bits : kept;
          value = stack[--depth];
          at += 3;
          break;
        }
        case Op.Less:
        case Op.Greater:
        case Op.Includes:
        case Op.JoinTexts:
          value = this.relate(op, stack[--depth], value) | 0;
          break;
        case Op.InClass:
        case Op.CountBits:
        case Op.CountItems:
        case Op.Fetch:
          value = this.ask(op, value, code[at++]) | 0;
          break;
        case Op.Role:
        case Op.LeftField:
        case Op.RightField:
        case Op.Cue:
        case Op.Raise:
        case Op.Refuse:
          if (!this.note(op, code[at++])) return 0;
          break;
        case Op.Fail:
          return 0;
        default:
          return op === Op.Succeed ? 1 : value;
      }
    }
  }

  load(register: number, data: Int32Array, offset: number): void {
    const { registers } = this;
    const { size } = this.layout;
    for (let i = 0, at = register * size; i < size; i++) registers[at + i] = data[offset + i];
  }

  loadReading(register: number, reading: LexicalRecord | undefined, form: string): void {
    const { layout, registers } = this;
    const offset = register * layout.size;
    layout.encode(reading?.attributes ?? {}, registers, offset);
    write(layout.lemma, registers, offset, layout.strings.intern(reading?.lemma ?? ''));
    write(layout.head, registers, offset, layout.strings.intern(form));
  }

  reset(): void {
    this.role = this.leftField = this.rightField = this.lookup = undefined;
    this.cues = this.errors = NONE;
    this.failed = NO_REQUIREMENT;
  }

  private relate(op: Op, first: number, second: number): number {
    const { strings } = this.layout;
    if (op === Op.Includes) return strings.includes(second, first) ? 1 : 0;
    if (op === Op.JoinTexts) return strings.intern((strings.text(first) + strings.text(second)).slice(0, MAX_JOINED));
    return (op === Op.Less ? first < second : first > second) ? 1 : 0;
  }

  private ask(op: Op, value: number, number: number): number {
    const { strings } = this.layout;
    if (op === Op.InClass) {
      // The lexicon is read after the rules.
      const test = (this.classes[number] ??= new TextTest(strings, this.wordClass(this.labels[number])));
      return test.passes(value) ? 1 : 0;
    }
    if (op === Op.CountItems) return strings.list(value).length;
    if (op === Op.Fetch) {
      this.fetch(strings.text(value));
      return this.registers[number];
    }
    let count = 0;
    for (let bits = value; bits !== 0; bits &= bits - 1) count++;
    return count;
  }

  /** What a rule says besides its record. False where that stops it. */
  private note(op: Op, index: number): boolean {
    if (op === Op.Role) this.role = this.roles[index];
    else if (op === Op.LeftField) this.leftField = this.labels[index];
    else if (op === Op.RightField) this.rightField = this.labels[index];
    else if (op === Op.Cue) {
      const lone = (this.loneCues[index] ??= appended(NONE, new Cue(...this.allCues[index])));
      this.cues = this.cues.length === 0 ? lone : appended(this.cues, lone[0]);
    } else if (op === Op.Raise) {
      this.stopped ||= this.strict;
      if (this.strict) return false;
      this.errors = appended(this.errors, this.allErrors[index]);
    } else if (index !== this.waived) {
      this.failed = index;
      return false;
    }
    return true;
  }

  private fetch(lemma: string): void {
    if (this.lookup?.lemma === lemma) return;
    const entry = this.entry(lemma);
    this.lookup = { lemma, listed: entry !== undefined && entry.origin !== 'guessed' };
    this.loadReading(ENTRY, entry, entry ? lemma : '');
  }
}
