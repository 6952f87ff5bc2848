import type { Attributes } from '../rules/attributes.ts';

export type Values = readonly string[] | undefined;

/** What a table can ask about beside the grammar's attributes, which have a capital letter. They have the first slots. */
export const BUILT_IN = [
  'form',
  'lookup',
  'lemma',
  'category',
  'role',
  'upos',
  'xpos',
  'deprel',
  'joined',
  'spaced',
  'early',
  'loose',
  'head',
] as const;

export const SLOT = Object.fromEntries(BUILT_IN.map((name, slot) => [name, slot])) as Readonly<
  Record<(typeof BUILT_IN)[number], number>
>;

/** A word as the lines of universal.txt see and change it. */
export class Subject {
  /** By the feature's place in the table's list of them. */
  readonly features: Values[];
  /** The records from the largest phrase that it heads down to the word, and the same for the word that it modifies. */
  phrase: readonly Attributes[] | undefined = undefined;
  host: readonly Attributes[] | undefined = undefined;
  head: Subject | undefined = undefined;
  readonly children: Subject[] = [];

  /** `names` are those of the slots. A slot of `values` is null until its attribute is first asked for. */
  constructor(
    private readonly names: readonly string[],
    private readonly attributes: Attributes,
    private readonly values: (Values | null)[],
    features: number,
  ) {
    this.features = new Array<Values>(features);
  }

  get(slot: number): Values {
    const known = this.values[slot];
    return known === null ? (this.values[slot] = this.attributes[this.names[slot]]) : known;
  }

  first(slot: number): string | undefined {
    return this.get(slot)?.[0];
  }

  set(slot: number, values: Values): Subject {
    this.values[slot] = values;
    return this;
  }

  /** The same word without its features and its place in a tree. */
  copy(): Subject {
    return new Subject(this.names, this.attributes, this.values.slice(), this.features.length);
  }
}
