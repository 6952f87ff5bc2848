import type { Declarations } from '../morphology/declarations.ts';
import type { Attributes } from '../rules/attributes.ts';
import type { Vocabulary } from './vocabulary.ts';

/** Sets of agreement values as bits, and their names by case, gender and number. */
export class Agreement {
  readonly all: number;
  private readonly bits = new Map<string, number>();
  private readonly groups: Record<'cases' | 'genders' | 'numbers', ReadonlyMap<string, number>>;
  private readonly named = {
    cases: new Map<number, string>(),
    genders: new Map<number, string>(),
    numbers: new Map<number, string>(),
  };

  constructor(
    private readonly settings: Vocabulary['settings'],
    declarations: Declarations,
  ) {
    declarations.expand(settings.cases).forEach((value, index) => this.bits.set(value, 1 << index));
    this.all = (1 << this.bits.size) - 1;
    const group = (names: readonly string[]): Map<string, number> =>
      new Map(names.map((name) => [name, this.mask(declarations.expand([name]))]));
    this.groups = { cases: group(settings.cases), genders: group(settings.genders), numbers: group(settings.numbers) };
  }

  /** Each value by itself. */
  get values(): Iterable<number> {
    return this.bits.values();
  }

  of(attributes: Attributes, setting: 'agreement' | 'weak' | 'governs'): number {
    return this.mask(attributes[this.settings[setting][0]]);
  }

  case(name: string): number {
    return this.groups.cases.get(name) ?? 0;
  }

  /** The first number is the singular, and the last the plural. */
  number(index: 0 | -1): number {
    return this.groups.numbers.get(this.settings.numbers.at(index)!)!;
  }

  /** All values of the cases, genders or numbers that a set touches. */
  widen(mask: number, by: keyof Agreement['groups']): number {
    let wide = 0;
    for (const group of this.groups[by].values()) if (group & mask) wide |= group;
    return wide;
  }

  names(mask: number, by: keyof Agreement['groups']): string {
    let names = this.named[by].get(mask);
    if (names === undefined) {
      names = [...this.groups[by]].flatMap(([name, group]) => (group & mask ? name : [])).join();
      this.named[by].set(mask, names);
    }
    return names;
  }

  private mask(values: readonly string[] | undefined): number {
    let mask = 0;
    for (let i = 0; values && i < values.length; i++) mask |= this.bits.get(values[i]) ?? 0;
    return mask;
  }
}
