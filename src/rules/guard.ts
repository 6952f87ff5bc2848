import type { Condition, Machine, Pattern } from './machine.ts';

export interface GuardCode {
  /** For each word its place, the bits that count and their values. */
  readonly patterns: readonly number[];
  /** Where the code of the other conditions begins. */
  readonly others: readonly number[];
}

/** Conditions that only look at bits are merged into one comparison per word. */
export function guardCode(conditions: readonly Condition[], place: (condition: Condition) => number): GuardCode {
  const merged = new Map<number, Pattern>();
  const others: number[] = [];
  for (const condition of conditions) {
    const { pattern } = condition.value;
    const known = pattern && merged.get(pattern.at);
    if (!pattern || (known && known.mask & pattern.mask)) others.push(place(condition));
    else {
      const mask = pattern.mask | (known?.mask ?? 0);
      const value = pattern.value | (known?.value ?? 0);
      merged.set(pattern.at, { at: pattern.at, mask, value });
    }
  }
  const patterns: number[] = [];
  merged.forEach(({ at, mask, value }) => patterns.push(at, mask, value));
  return { patterns, others };
}

/** Conditions that must all hold. */
export class Guard implements GuardCode {
  readonly patterns: readonly number[];
  readonly others: readonly number[];

  constructor(
    { patterns, others }: GuardCode,
    readonly machine: Machine,
  ) {
    this.patterns = patterns;
    this.others = others;
  }

  holds(): boolean {
    const { patterns, others, machine } = this;
    const { registers, code } = machine;
    for (let i = 0; i < patterns.length; i += 3) {
      if ((registers[patterns[i]] & patterns[i + 1]) !== patterns[i + 2]) return false;
    }
    for (let i = 0; i < others.length; i++) if (machine.run(code, others[i]) === 0) return false;
    return true;
  }
}

/** Up to 30 guards at once. What they have in common, as the alternatives of a rule do, is tested once. */
export class Sieve {
  /** The bits of all guards, and of those that have more than patterns. */
  readonly all: number;
  readonly tested: number;
  private readonly machine: Machine;
  /** As in a guard, and after each the bits of the guards that have it. */
  private readonly patterns: number[] = [];
  private readonly others: number[] = [];
  private readonly users: number[] = [];

  constructor(guards: readonly Guard[]) {
    this.all = (1 << guards.length) - 1;
    this.machine = guards[0].machine;
    const { patterns, others, users } = this;
    guards.forEach(({ patterns: own, others: tests }, index) => {
      for (let i = 0; i < own.length; i += 3) {
        let at = 0;
        while (
          at < patterns.length &&
          (patterns[at] !== own[i] || patterns[at + 1] !== own[i + 1] || patterns[at + 2] !== own[i + 2])
        )
          at += 4;
        if (at === patterns.length) patterns.push(own[i], own[i + 1], own[i + 2], 0);
        patterns[at + 3] |= 1 << index;
      }
      for (const test of tests) {
        const at = others.indexOf(test);
        if (at >= 0) users[at] |= 1 << index;
        else users[others.push(test) - 1] = 1 << index;
      }
    });
    this.tested = users.reduce((all, some) => all | some, 0);
  }

  /** Of the `wanted` guards, those whose patterns match. The registers that they read lie in `data`, `shift` further on. */
  matching(data: Int32Array, shift: number, wanted: number): number {
    const { patterns } = this;
    for (let i = 0; i < patterns.length; i += 4) {
      const differing = (data[patterns[i] + shift] & patterns[i + 1]) ^ patterns[i + 2];
      // A branch here would often be guessed wrong. Where any bits differ, their negative has the sign bit.
      wanted &= ~(patterns[i + 3] & ((0 - differing) >> 31));
    }
    return wanted;
  }

  /** Of the `wanted` guards, those whose other conditions hold in the machine's registers. */
  passing(wanted: number): number {
    const { others, users, machine } = this;
    const { code } = machine;
    for (let i = 0; wanted !== 0 && i < others.length; i++) {
      if ((wanted & users[i]) !== 0 && machine.run(code, others[i]) === 0) wanted &= ~users[i];
    }
    return wanted;
  }
}
