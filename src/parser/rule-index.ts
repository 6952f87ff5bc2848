import type { Grammar } from '../rules/grammar.ts';
import { Sieve } from '../rules/guard.ts';
import { LEFT } from '../rules/machine.ts';
import type { Category } from '../rules/names.ts';
import type { Rule } from '../rules/rule.ts';

/** Rules of a group are the bits of a small integer. */
const GROUP_SIZE = 30;

/** Sets of categories are the bits of an integer. Those that have no bit of their own share one, and are in every set. */
export const OTHERS = 1 << 31;
export const ALL_CATEGORIES = -1;
export const bitOf = ({ index }: Category): number => (index > 30 ? OTHERS : 1 << index);

/** Binary rules with the same categories. A state keeps a mask per slot: the rules that it may enter. */
export class Group {
  private made: Readonly<Record<'left' | 'right' | 'pair', Sieve>> | undefined = undefined;
  readonly resultBit: number;

  constructor(
    readonly rules: Rule[],
    readonly result: Category,
    readonly leftSlot: number,
    readonly rightSlot: number,
  ) {
    this.resultBit = bitOf(result);
  }

  slot(side: number): number {
    return side === LEFT ? this.leftSlot : this.rightSlot;
  }

  /** The guards of its rules. A sentence needs only some groups, so they are put together on first use. */
  get sieves(): NonNullable<Group['made']> {
    return (this.made ??= { left: this.sieve('left'), right: this.sieve('right'), pair: this.sieve('pair') });
  }

  private sieve(side: 'left' | 'right' | 'pair'): Sieve {
    return new Sieve(this.rules.map((rule) => rule[side]));
  }
}

/** The rules by the categories of their daughters. The last category stands for those that no rule file declares. */
export class RuleIndex {
  readonly categories: number;
  /** At `left * categories + right`. */
  readonly binary: readonly (readonly Group[])[];
  /** In the same places, the bits of the groups' results. */
  readonly results: Int32Array;
  /** By category, the bits of those that some rule has on its right. */
  readonly partners: Int32Array;
  readonly unary: readonly (readonly Rule[])[];
  readonly slots: number[];
  /** Sentence categories that are of use only at the start of the input, so that they are built only there. */
  readonly initial: boolean[];
  /** The bits of the categories that can begin anywhere. */
  readonly inside: number;

  constructor({ rules, names }: Grammar) {
    const categories = (this.categories = names.categories.length + 1);
    const unary = Array.from({ length: categories }, (): Rule[] => []);
    const binary = Array.from({ length: categories ** 2 }, (): Group[] => []);
    this.slots = unary.map(() => 0);
    this.partners = new Int32Array(categories);
    this.results = new Int32Array(categories ** 2);
    for (const rule of rules) {
      const left = rule.daughters[0].index;
      if (rule.daughters.length === 1) unary[left].push(rule);
      else {
        const right = rule.daughters[1].index;
        const groups = binary[left * categories + right];
        this.results[left * categories + right] |= bitOf(rule.result);
        this.partners[left] |= bitOf(rule.daughters[1]);
        const last = groups.findLast(({ result }) => result === rule.result);
        if (last && last.rules.length < GROUP_SIZE) last.rules.push(rule);
        else groups.push(new Group([rule], rule.result, this.slots[left]++, this.slots[right]++));
      }
    }
    this.unary = unary;
    this.binary = binary;
    const embedded = rules.some(({ daughters, result }) =>
      daughters.some(({ sentence }, i) => sentence && (i > 0 || !result.sentence)),
    );
    this.initial = [...names.categories.map(({ sentence }) => sentence && !embedded), false];
    this.inside =
      names.categories.reduce((bits, one) => (this.initial[one.index] ? bits : bits | bitOf(one)), 0) | OTHERS;
  }
}
