import type { Attribute, Strings } from '../../rules/record.ts';
import { hashText } from '../../strings/hash.ts';
import type { State, States } from '../state.ts';
import { mix, type Weights } from './weights.ts';

/** Atoms that depend on the daughters' words and where they stand. `Surroundings.measure` gives their values in this order. */
const PLACES = [
  'distance',
  'gap',
  'marks',
  'balance',
  'head.length',
  'mod.length',
  'before',
  'after',
  'before.form',
  'after.form',
  'head.near',
  'head.far',
  'mod.near',
  'mod.far',
  'mod.before',
  'mod.after',
  'head.near.form',
  'mod.near.form',
  'mod.before.form',
  'head.first.form',
  'mod.first.form',
  'mod.second.form',
  'head.lexeme',
  'mod.lexeme',
  'head.sense',
  'mod.sense',
] as const;

/** The atoms that are given and not read from a record. They come first among the values. */
export const GIVEN: readonly string[] = [...PLACES, 'rule', 'role', 'side'];
export const OWNERS = ['head', 'mod', 'result', 'same', 'shared'] as const;

/** An attribute of a record, or its category. With `ending`, only so many of a text's last letters. */
export interface Atom {
  readonly owner: (typeof OWNERS)[number];
  readonly attribute: Attribute | undefined;
  readonly ending: number;
}

/** A feature is the hash of some atoms, which are indices into GIVEN followed by the set's own atoms. */
export interface Template {
  readonly seed: number;
  /** Where a required atom is 0, the feature is left out. */
  readonly parts: readonly Part[];
}

export interface Part {
  readonly atom: number;
  readonly required: boolean;
  /** How many slashes stand before it in a `count` line. */
  readonly group: number;
}

/** The feature that a template makes of the atoms' values, or 0 where it is left out. */
export function featureOf({ seed, parts }: Template, values: Int32Array): number {
  let hash = seed;
  for (let i = 0; i < parts.length; i++) {
    const value = values[parts[i].atom];
    if (value === 0 && parts[i].required) return 0;
    hash = mix(hash, value);
  }
  return hash;
}

const RULE = PLACES.length;
/** What an atom's bits are; a greater number is the length of an ending plus TEXT. */
const BITS = 0;
const CATEGORY = 1;
const TEXT = 2;
const ATOM_SIZE = 5;
/** Indices into OWNERS. */
const MOD = 1;
const RESULT = 2;
const SAME = 3;

/** The templates of one kind, flattened into numbers, since they are evaluated for every edge that is built. */
export class FeatureSet {
  /** The caller fills in the places. */
  readonly values: Int32Array;
  private readonly atoms: Int32Array;
  /** For each template its seed, the number of its parts, and the parts; a required one is negated. */
  private readonly program: Int32Array;
  private readonly categories: Int32Array;
  private readonly strings: Strings;

  constructor(
    atoms: readonly Atom[],
    readonly templates: readonly Template[],
    private readonly states: States,
  ) {
    const { categories, layout } = states.grammar.names;
    this.strings = layout.strings;
    this.categories = Int32Array.from([...categories.map(({ name }) => hashText(name)), 1]);
    this.values = new Int32Array(GIVEN.length + atoms.length);
    this.atoms = Int32Array.from(
      atoms.flatMap(({ owner, attribute, ending }) => {
        if (!attribute) return [OWNERS.indexOf(owner), CATEGORY, 0, 0, 0];
        const { kind, word, shift, mask } = attribute;
        return [OWNERS.indexOf(owner), kind === 'text' || kind === 'list' ? TEXT + ending : BITS, word, shift, mask];
      }),
    );
    this.program = Int32Array.from(
      templates.flatMap(({ seed, parts }) => [
        seed,
        parts.length,
        ...parts.map(({ atom, required }) => (required ? ~atom : atom)),
      ]),
    );
  }

  describe(rule: number, role: number, side: number): void {
    this.values[RULE] = rule;
    this.values[RULE + 1] = role;
    this.values[RULE + 2] = side;
  }

  /** Fills in the values of the atoms that are read from records. */
  load(head: State, mod: State, result: State): void {
    const { values, atoms } = this;
    const { data } = this.states;
    for (let at = 0, i = GIVEN.length; at < atoms.length; at += ATOM_SIZE, i++) {
      const owner = atoms[at];
      const state = owner === MOD ? mod : owner === RESULT ? result : head;
      const value =
        atoms[at + 1] === BITS
          ? (data[state.offset + atoms[at + 2]] >> atoms[at + 3]) & atoms[at + 4]
          : this.read(state, at);
      if (owner < SAME) values[i] = value;
      else if (owner === SAME) values[i] = value === this.read(mod, at) ? 1 : 0;
      else values[i] = (value & this.read(mod, at)) === 0 ? 0 : 1;
    }
  }

  /** The sum of the features' weights. Without weights, the sum of their hashes. */
  sum(head: State, mod: State, result: State, weights?: Weights): number {
    const { values, program } = this;
    this.load(head, mod, result);
    let sum = 0;
    for (let at = 0; at < program.length;) {
      let hash = program[at];
      const end = at + 2 + program[at + 1];
      for (at += 2; at < end; at++) {
        const part = program[at];
        const value = values[part < 0 ? ~part : part];
        if (part < 0 && value === 0) break;
        hash = mix(hash, value);
      }
      if (at === end) sum += weights ? weights.get(hash) : hash;
      at = end;
    }
    return sum;
  }

  private read(state: State, at: number): number {
    const { atoms } = this;
    const kind = atoms[at + 1];
    if (kind === CATEGORY) return this.categories[state.category.index];
    const bits = (this.states.data[state.offset + atoms[at + 2]] >> atoms[at + 3]) & atoms[at + 4];
    if (kind === BITS) return bits;
    if (kind === TEXT) return this.strings.hash(bits);
    const text = this.strings.text(bits);
    return hashText(text, Math.max(0, text.length - (kind - TEXT)));
  }
}
