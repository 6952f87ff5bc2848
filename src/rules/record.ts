import { hashText } from '../strings/hash.ts';
import type { Attributes } from './attributes.ts';

/** The most values that a type can have: a set is a bit field in a small integer. */
export const MAX_VALUES = 30;

export interface SetType {
  readonly name: string;
  readonly values: readonly string[];
  /** The bits of each value and of each named group of values. */
  readonly bits: Map<string, number>;
}

/** An attribute is the bits `(record[word] >> shift) & mask`. Texts and lists are numbers in `Strings`. */
export interface Attribute {
  readonly name: string;
  readonly kind: 'flag' | 'set' | 'text' | 'list' | 'count';
  readonly type?: SetType;
  readonly word: number;
  readonly shift: number;
  readonly mask: number;
}

const SEPARATOR = '\u0000';

/**
 * Nearly every record has keys of its own. V8 would make a hidden class for each, which only a full collection frees,
 * but not for an object that has lost a key other than its newest. What a literal with keys makes, it may also put
 * straight into the old generation.
 */
function emptyTable(): Record<string, string[]> {
  const table: Record<string, string[] | undefined> = {};
  table.first = table.last = undefined;
  delete table.last;
  delete table.first;
  return table as Record<string, string[]>;
}

/** Numbers for strings and for lists of strings. 0 is the empty one. */
export class Strings {
  private readonly ids = new Map<string, number>([['', 0]]);
  private readonly texts: string[] = [''];
  private readonly hashes: number[] = [0];
  private readonly lists: (readonly string[] | undefined)[] = [undefined];
  private constants = 1;
  /** How often numbers have been given up. */
  generation = 0;

  intern(text: string): number {
    let id = this.ids.get(text);
    if (id === undefined) {
      id = this.texts.push(text) - 1;
      this.hashes.push(hashText(text));
      this.lists.push(undefined);
      this.ids.set(text, id);
    }
    return id;
  }

  internList(items: readonly string[]): number {
    return this.intern(items.length === 1 ? items[0] : items.join(SEPARATOR));
  }

  text(id: number): string {
    return this.texts[id];
  }

  list(id: number): string[] {
    return id === 0 ? [] : (this.lists[id] ??= this.texts[id].split(SEPARATOR)).slice();
  }

  /** That of a text or of its last letters. Unlike the number it depends on the text alone, so weights can be keyed by it. */
  hash(id: number, ending = 0): number {
    return ending === 0 ? this.hashes[id] : hashText(this.texts[id], Math.max(0, this.texts[id].length - ending));
  }

  includes(list: number, item: number): boolean {
    if (list === 0) return false;
    return (this.lists[list] ??= this.texts[list].split(SEPARATOR)).includes(this.texts[item]);
  }

  get size(): number {
    return this.texts.length;
  }

  all(): string[] {
    return [...this.texts];
  }

  /** What has been interned so far is written in the rules, and survives `forget`. */
  keep(): void {
    this.constants = this.texts.length;
  }

  forget(): void {
    for (const text of this.texts.splice(this.constants)) this.ids.delete(text);
    this.hashes.length = this.lists.length = this.constants;
    this.generation++;
  }
}

/** By attribute, the value that was decoded last. A phrase has most of its values from its head. */
export class RecentValues {
  readonly numbers: number[];
  readonly lists: string[][];

  constructor({ attributes }: Layout) {
    this.numbers = new Array<number>(attributes.size).fill(0);
    this.lists = new Array<string[]>(attributes.size);
  }

  note(attribute: number, number: number, list: string[]): void {
    this.numbers[attribute] = number;
    this.lists[attribute] = list;
  }
}

/** Where each attribute lies in a record, which is `size` integers at some offset of an Int32Array. */
export class Layout {
  readonly attributes = new Map<string, Attribute>();
  readonly strings = new Strings();
  size = 0;
  private readonly used: number[] = [];
  /** The attributes that `decode` shows. For each bit of a record, the index of its attribute among them, or -1. */
  private readonly ordered: Attribute[] = [];
  private readonly owners: number[] = [];
  private readonly present: number[] = [];

  /** For each word, the bits that a phrase has from its head even where it is no copy of it. */
  readonly inherited: number[] = [];

  readonly lemma = this.add('Lemma', 'text');
  readonly head = this.add('Head', 'text');
  readonly prmods = this.add('Prmods', 'count');
  readonly psmods = this.add('Psmods', 'count');

  constructor() {
    for (const { word, mask, shift } of this.attributes.values()) this.inherited[word] |= mask << shift;
  }

  add(name: string, kind: Attribute['kind'], type?: SetType): Attribute {
    const width = { flag: 1, count: 4, set: type?.values.length ?? 0, text: MAX_VALUES, list: MAX_VALUES }[kind];
    const free = this.used.findIndex((bits) => bits + width <= MAX_VALUES);
    const word = free < 0 ? this.size : free;
    return this.place({ name, kind, type, word, shift: this.used[word] ?? 0, mask: (1 << width) - 1 });
  }

  /** Takes an attribute that `add` has made, here or in a layout with the same ones before it. */
  place(attribute: Attribute): Attribute {
    const { name, kind, word, shift, mask } = attribute;
    if (word === this.size) {
      this.size = this.used.push(0);
      this.inherited.push(0);
      for (let bit = 0; bit < 32; bit++) this.owners.push(-1);
    }
    this.used[word] += 32 - Math.clz32(mask);
    this.attributes.set(name, attribute);
    if (kind !== 'count')
      this.owners.fill(this.ordered.push(attribute) - 1, 32 * word + shift, 32 * word + this.used[word]);
    return attribute;
  }

  /** Fills a record from a dictionary entry. Attributes and values that no rule file declares are left out. */
  encode(attributes: Attributes, data: Int32Array, offset: number): void {
    for (let i = 0; i < this.size; i++) data[offset + i] = 0;
    for (const name in attributes) {
      const attribute = this.attributes.get(name);
      if (attribute) write(attribute, data, offset, this.number(attribute, attributes[name]));
    }
  }

  private number({ kind, type }: Attribute, values: readonly string[]): number {
    if (kind === 'flag') return 1;
    if (kind !== 'set') return kind === 'count' ? 0 : this.strings.internList(values);
    let bits = 0;
    for (let i = 0; i < values.length; i++) bits |= type?.bits.get(values[i]) ?? 0;
    return bits;
  }

  /** A list of its own, and no literal, for the reason given at `emptyTable`. */
  values({ kind, type }: Pick<Attribute, 'kind' | 'type'>, value: number): string[] {
    if (kind === 'flag') return new Array<string>(0);
    if (kind === 'count') return [String(value)];
    if (!type) return kind === 'text' && value !== 0 ? [this.strings.text(value)].slice() : this.strings.list(value);
    let count = 0;
    for (let bits = value; bits !== 0; bits &= bits - 1) count++;
    // A list that is pushed to gets room for many.
    const values = new Array<string>(count);
    for (let bits = value, i = 0; bits !== 0; bits &= bits - 1)
      values[i++] = type.values[31 - Math.clz32(bits & -bits)];
    return values;
  }

  /** For each word of a record, the bits of these attributes. */
  bitsOf(names: readonly string[]): Int32Array {
    const bits = new Int32Array(this.size);
    for (let i = 0; i < names.length; i++) {
      const attribute = this.attributes.get(names[i]);
      if (attribute) bits[attribute.word] |= attribute.mask << attribute.shift;
    }
    return bits;
  }

  /**
   * The attributes that are set, less the counts of modifiers, which the tree shows. Records that are decoded with the
   * same `recent` share a list of values where one has it as the last had. With `only`, no other bits count.
   */
  decode(data: Int32Array, offset: number, recent?: RecentValues, only?: Int32Array): Attributes {
    const { ordered, owners, present } = this;
    let count = 0;
    for (let word = 0; word < this.size; word++) {
      for (let bits = data[offset + word] & (only ? only[word] : -1); bits !== 0;) {
        const owner = owners[32 * word + 31 - Math.clz32(bits & -bits)];
        bits &= owner < 0 ? bits - 1 : ~(ordered[owner].mask << ordered[owner].shift);
        if (owner < 0) continue;
        let at = count++;
        for (; at > 0 && present[at - 1] > owner; at--) present[at] = present[at - 1];
        present[at] = owner;
      }
    }
    const attributes: Record<string, string[]> = only ? {} : emptyTable();
    for (let i = 0; i < count; i++) {
      const attribute = ordered[present[i]];
      const value = read(attribute, data, offset);
      const list = recent?.numbers[present[i]] === value ? recent.lists[present[i]] : this.values(attribute, value);
      if (recent) recent.note(present[i], value, list);
      attributes[attribute.name] = list;
    }
    return attributes;
  }
}

export function read({ word, shift, mask }: Attribute, data: Int32Array, offset: number): number {
  return (data[offset + word] >> shift) & mask;
}

export function write({ word, shift, mask }: Attribute, data: Int32Array, offset: number, value: number): void {
  data[offset + word] = (data[offset + word] & ~(mask << shift)) | (value << shift);
}
