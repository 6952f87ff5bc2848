import type { Condition, Pattern } from './machine.ts';

/** Conditions that must all hold. Those that only look at bits are merged into one comparison per word. */
export class Guard {
  private readonly patterns: number[] = [];
  private readonly others: readonly (() => number)[];

  constructor(
    readonly conditions: readonly Condition[],
    private readonly registers: Int32Array,
  ) {
    const merged = new Map<number, Pattern>();
    const others: (() => number)[] = [];
    for (const { pattern, holds } of conditions) {
      const known = pattern && merged.get(pattern.at);
      if (!pattern || (known && known.mask & pattern.mask)) others.push(holds);
      else {
        const mask = pattern.mask | (known?.mask ?? 0);
        const value = pattern.value | (known?.value ?? 0);
        merged.set(pattern.at, { at: pattern.at, mask, value });
      }
    }
    merged.forEach(({ at, mask, value }) => this.patterns.push(at, mask, value));
    this.others = others;
  }

  holds(): boolean {
    const { patterns, others, registers } = this;
    for (let i = 0; i < patterns.length; i += 3) {
      if ((registers[patterns[i]] & patterns[i + 1]) !== patterns[i + 2]) return false;
    }
    for (let i = 0; i < others.length; i++) if (others[i]() === 0) return false;
    return true;
  }
}
