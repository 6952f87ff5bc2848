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
  /** Where a required atom is 0, the feature is left out. Those come first. */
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
/** Indices into OWNERS. */
const [HEAD, MOD, RESULT, SAME] = [0, 1, 2, 3];

/** The atoms of a set as lists of numbers, one for each way in which a value is found. `place` is that among the values. */
class Atoms {
  /** place, owner, word, shift, mask */
  readonly bits: number[] = [];
  /** place, owner */
  readonly categories: number[] = [];
  /** place, ending: the bits there are the number of a text. */
  readonly texts: number[] = [];
  /** place, the place of the modifier's value, owner */
  readonly comparisons: number[] = [];
  places: number;

  constructor(atoms: readonly Atom[]) {
    this.places = GIVEN.length + atoms.length;
    atoms.forEach((atom, i) => {
      const [place, owner] = [GIVEN.length + i, OWNERS.indexOf(atom.owner)];
      if (owner < SAME) return this.add(atom, place, owner);
      this.add(atom, place, HEAD);
      this.add(atom, this.places, MOD);
      this.comparisons.push(place, this.places++, owner);
    });
  }

  private add({ attribute, ending }: Atom, place: number, owner: number): void {
    if (!attribute) return void this.categories.push(place, owner);
    const { kind, word, shift, mask } = attribute;
    this.bits.push(place, owner, word, shift, mask);
    if (kind === 'text' || kind === 'list') this.texts.push(place, ending);
  }
}

/** The templates of one kind, flattened into numbers, since they are evaluated for every edge that is built. */
export class FeatureSet {
  /** The caller fills in the places. */
  readonly values: Int32Array;
  private readonly atoms: Atoms;
  /** For each template, the atoms with which it begins and which a rule and a role settle. */
  private readonly settled: readonly (readonly number[])[];
  /** For each template the number of its other atoms, how many of them are required, and those atoms. */
  private readonly program: Int32Array;
  /** By the key of a rule and a role: each template's hash after its settled atoms. */
  private readonly beginnings = new Map<number, readonly number[]>();
  private readonly unkeyed: number[];
  private readonly features: Int32Array;
  private readonly offsets = new Int32Array(SAME);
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
    this.atoms = new Atoms(atoms);
    this.values = new Int32Array(this.atoms.places);
    this.features = new Int32Array(templates.length);
    this.unkeyed = templates.map(() => 0);
    const varies = ({ atom, required }: Part): boolean =>
      required || atom < RULE || !!atoms[atom - GIVEN.length]?.attribute;
    const program: number[] = [];
    this.settled = templates.map(({ parts }) => {
      const all = parts.map(({ atom }) => atom);
      const first = parts.some(varies) ? parts.findIndex(varies) : parts.length;
      program.push(all.length - first, parts.filter(({ required }) => required).length, ...all.slice(first));
      return all.slice(0, first);
    });
    this.program = Int32Array.from(program);
  }

  describe(rule: number, role: number, side: number): void {
    this.values[RULE] = rule;
    this.values[RULE + 1] = role;
    this.values[RULE + 2] = side;
  }

  /** Fills in the values of the atoms that are read from records. */
  load(head: State, mod: State, result: State): void {
    const { values, offsets, strings } = this;
    const { bits, categories, texts, comparisons } = this.atoms;
    const { data } = this.states;
    offsets[HEAD] = head.offset;
    offsets[MOD] = mod.offset;
    offsets[RESULT] = result.offset;
    for (let at = 0; at < bits.length; at += 5) {
      values[bits[at]] = (data[offsets[bits[at + 1]] + bits[at + 2]] >> bits[at + 3]) & bits[at + 4];
    }
    for (let at = 0; at < categories.length; at += 2) {
      const owner = categories[at + 1];
      values[categories[at]] = this.categories[(owner === HEAD ? head : owner === MOD ? mod : result).category.index];
    }
    for (let at = 0; at < texts.length; at += 2) values[texts[at]] = strings.hash(values[texts[at]], texts[at + 1]);
    for (let at = 0; at < comparisons.length; at += 3) {
      const own = values[comparisons[at]];
      const other = values[comparisons[at + 1]];
      values[comparisons[at]] = (comparisons[at + 2] === SAME ? own === other : (own & other) !== 0) ? 1 : 0;
    }
  }

  /**
   * The sum of the features' weights. Without weights, the sum of their hashes. Calls with the same `key` have the same
   * rule, role, side and categories.
   */
  sum(head: State, mod: State, result: State, weights?: Weights, key = -1): number {
    this.load(head, mod, result);
    let beginnings = key < 0 ? this.begin(this.unkeyed) : this.beginnings.get(key);
    if (!beginnings) this.beginnings.set(key, (beginnings = this.begin(this.unkeyed.slice())));
    const count = this.finish(beginnings);
    if (weights) return weights.sum(this.features, count);
    let sum = 0;
    for (let i = 0; i < count; i++) sum += this.features[i];
    return sum;
  }

  private begin(hashes: number[]): number[] {
    const { settled, templates, values } = this;
    for (let template = 0; template < settled.length; template++) {
      let hash = templates[template].seed;
      for (let i = 0; i < settled[template].length; i++) hash = mix(hash, values[settled[template][i]]);
      hashes[template] = hash;
    }
    return hashes;
  }

  /** Fills in the features that are not left out, and returns their number. */
  private finish(beginnings: readonly number[]): number {
    const { values, program, features } = this;
    let count = 0;
    for (let template = 0, at = 0; template < beginnings.length; template++) {
      const end = at + 2 + program[at];
      let required = program[at + 1];
      at += 2;
      while (required > 0 && values[program[at + required - 1]] !== 0) required--;
      if (required === 0) {
        let hash = beginnings[template];
        for (; at < end; at++) hash = mix(hash, values[program[at]]);
        features[count++] = hash;
      }
      at = end;
    }
    return count;
  }
}
