import type { Attributes } from './attributes.ts';
import type { Value } from './expression.ts';
import type { ErrorKind, Role } from './names.ts';
import { type Layout, write } from './record.ts';
import { hashText } from '../strings/hash.ts';
import type { Syntax } from './syntax.ts';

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
  /** Where the whole condition is `(registers[at] & mask) === value`, so that several can be tested at once. */
  readonly pattern?: Pattern;
  /** The named condition that it is a part of. */
  readonly partOf?: string;
}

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

const NONE: readonly never[] = [];

/** The registers that compiled rules work on, and what the running rule has said besides its record. */
export class Machine {
  readonly registers: Int32Array;
  role: Role | undefined;
  leftField: string | undefined;
  rightField: string | undefined;
  cues: readonly Cue[] = NONE;
  errors: readonly RaisedError[] = NONE;
  /** The `require` that stopped the rule. */
  failed: Condition | undefined;
  /** A `require` that is let pass, to see what the rule would have built. */
  waived: Condition | undefined;
  /** What `lex_get` was asked for, and whether the dictionary lists it. */
  lookup: { readonly lemma: string; readonly listed: boolean } | undefined;
  /** While it is set, a rule that would raise an error fails instead. */
  strict = false;
  /** Modifiers are counted only as far as some rule can tell the difference. */
  countLimit = 1;
  entry: (lemma: string) => LexicalRecord | undefined = () => undefined;
  /** The test for the words that the lexicon lists under a class. */
  wordClass: (name: string) => (word: string) => boolean = () => () => false;

  constructor(readonly layout: Layout) {
    this.registers = new Int32Array(layout.size * 4);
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

  fetch(lemma: string): void {
    if (this.lookup?.lemma === lemma) return;
    const entry = this.entry(lemma);
    this.lookup = { lemma, listed: entry !== undefined && entry.origin !== 'guessed' };
    this.loadReading(ENTRY, entry, entry ? lemma : '');
  }

  reset(): void {
    this.role = this.leftField = this.rightField = this.failed = this.lookup = undefined;
    this.cues = this.errors = NONE;
  }
}
