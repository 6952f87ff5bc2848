import type { State, States } from '../state.ts';
import { type Atom, AtomReader } from './atoms.ts';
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
const RULE = PLACES.length;

/** The places that one daughter settles, given the side that it stands on. Any other is taken to depend on both. */
const OWN_PLACE = /^(head|mod)\.(length|near|far|before|after|lexeme|sense|(near|before|first|second)\.form)$/;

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

/** Fills in the atoms that are given besides the places. */
export function describe(values: Int32Array, rule: number, role: number, side: number): void {
  values[RULE] = rule;
  values[RULE + 1] = role;
  values[RULE + 2] = side;
}

/** Templates that require the same atoms, so that all of them are left out at once. */
interface Block {
  readonly templates: readonly Template[];
  readonly required: readonly number[];
  /** Reads the atoms that only these templates have. */
  readonly reader: AtomReader | undefined;
  /** Its templates' place among all, and for each the number of atoms that its beginning lacks, and those atoms. */
  readonly first: number;
  readonly program: Int32Array;
}

/** The templates of one kind, flattened into numbers, since they are evaluated for every edge that is built. */
export class FeatureSet {
  /** The caller fills in the places. Sets share them, and the values after them are valid until another set is used. */
  readonly values: Int32Array;
  private readonly reader: AtomReader;
  readonly blocks: Block[] = [];
  /** In the order of the blocks: each template's seed, and the atoms with which it begins and which a shape settles. */
  private readonly settled: (readonly number[])[] = [];
  /** By shape: each template's hash after its settled atoms. */
  private readonly beginnings: (Int32Array | undefined)[] = [];
  private readonly unshaped: Int32Array;
  private readonly features: Int32Array;

  constructor(
    readonly atoms: readonly Atom[],
    readonly templates: readonly Template[],
    private readonly states: States,
    shared: Int32Array,
  ) {
    this.values = shared.subarray(0, GIVEN.length + atoms.length);
    this.features = new Int32Array(templates.length);
    this.unshaped = new Int32Array(templates.length);
    const groups = new Map<string, Template[]>();
    for (const template of templates) {
      const key = requiredOf(template).join();
      groups.set(key, (groups.get(key) ?? []).concat(template));
    }
    const always = new Set(templates.flatMap(requiredOf).concat(atomsOf(groups.get('') ?? [])));
    this.reader = this.readerOf([...always]);
    groups.forEach((group) =>
      this.addBlock(
        group,
        [...new Set(atomsOf(group))].filter((atom) => !always.has(atom)),
      ),
    );
  }

  /** Its templates by what they need to know besides the shape of a step: its head, its modifier, or both. */
  divided(): Readonly<Record<'head' | 'mod' | 'both', FeatureSet>> {
    const ownerOf = ({ parts }: Template): string => {
      const owners = parts.filter(({ atom }) => !this.isSettled(atom)).map(({ atom }) => this.ownerOf(atom));
      return owners.every((owner) => owner === owners[0]) ? (owners[0] ?? 'head') : 'both';
    };
    const [head, mod, both] = ['head', 'mod', 'both'].map((owner) => {
      const templates = this.templates.filter((template) => ownerOf(template) === owner);
      return new FeatureSet(this.atoms, templates, this.states, this.values);
    });
    return { head, mod, both };
  }

  describe(rule: number, role: number, side: number): void {
    describe(this.values, rule, role, side);
  }

  /** Fills in the values of all atoms that are read from records. */
  load(head: State, mod: State, result: State): void {
    const { blocks } = this;
    this.reader.read(head, mod, result);
    for (let i = 0; i < blocks.length; i++) blocks[i].reader?.read(head, mod, result);
  }

  /**
   * The sum of the features' weights. Without weights, the sum of their hashes. Calls with the same `shape`, which is
   * a small number, have the same rule, role, side and categories.
   */
  sum(head: State, mod: State, result: State, weights?: Weights, shape = -1): number {
    const { blocks, values } = this;
    this.reader.read(head, mod, result);
    const known = shape >= 0 && shape < this.beginnings.length ? this.beginnings[shape] : undefined;
    const beginnings = known ?? this.begin(head, mod, result, shape);
    let count = 0;
    for (let i = 0; i < blocks.length; i++) {
      const { required, reader } = blocks[i];
      let present = 0;
      while (present < required.length && values[required[present]] !== 0) present++;
      if (present < required.length) continue;
      reader?.read(head, mod, result);
      count = this.finish(blocks[i], beginnings, count);
    }
    if (weights) return weights.sum(this.features, count);
    let sum = 0;
    for (let i = 0; i < count; i++) sum += this.features[i];
    return sum;
  }

  private isSettled(atom: number): boolean {
    return atom >= RULE && !this.atoms[atom - GIVEN.length]?.attribute;
  }

  private ownerOf(atom: number): string {
    const owner = atom < GIVEN.length ? OWN_PLACE.exec(GIVEN[atom])?.[1] : this.atoms[atom - GIVEN.length].owner;
    return owner === 'head' || owner === 'mod' ? owner : 'both';
  }

  private readerOf(places: readonly number[]): AtomReader {
    const own = places.filter((place) => place >= GIVEN.length);
    const atoms = own.map((place) => this.atoms[place - GIVEN.length]);
    return new AtomReader(atoms, own, this.states, this.values);
  }

  private addBlock(templates: readonly Template[], own: readonly number[]): void {
    const first = this.settled.length;
    const program: number[] = [];
    for (const { seed, parts } of templates) {
      const all = parts.map(({ atom }) => atom);
      let count = 0;
      while (count < all.length && this.isSettled(all[count])) count++;
      program.push(all.length - count, ...all.slice(count));
      this.settled.push([seed, ...all.slice(0, count)]);
    }
    const reader = own.some((atom) => atom >= GIVEN.length) ? this.readerOf(own) : undefined;
    this.blocks.push({
      templates,
      required: requiredOf(templates[0]),
      reader,
      first,
      program: Int32Array.from(program),
    });
  }

  private begin(head: State, mod: State, result: State, shape: number): Int32Array {
    const { settled, values, beginnings } = this;
    const hashes = shape < 0 ? this.unshaped : new Int32Array(settled.length);
    if (this.blocks.length > 1 || this.blocks[0]?.reader) this.load(head, mod, result);
    for (let template = 0; template < settled.length; template++) {
      let hash = settled[template][0];
      for (let i = 1; i < settled[template].length; i++) hash = mix(hash, values[settled[template][i]]);
      hashes[template] = hash;
    }
    while (beginnings.length <= shape) beginnings.push(undefined);
    if (shape >= 0) beginnings[shape] = hashes;
    return hashes;
  }

  /** Adds a block's features to the `count` that there are, and returns their new number. */
  private finish({ first, program }: Block, beginnings: Int32Array, count: number): number {
    const { values, features } = this;
    for (let template = first, at = 0; at < program.length; template++) {
      let hash = beginnings[template];
      for (let left = program[at++]; left > 0; left--) hash = mix(hash, values[program[at++]]);
      features[count++] = hash;
    }
    return count;
  }
}

function requiredOf({ parts }: Template): number[] {
  return parts.filter(({ required }) => required).map(({ atom }) => atom);
}

function atomsOf(templates: readonly Template[]): number[] {
  return templates.flatMap(({ parts }) => parts.map(({ atom }) => atom));
}
