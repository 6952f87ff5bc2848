import type { Value } from './expression.ts';

export type Connective =
  | { readonly operator: '^'; readonly operand: Value }
  | { readonly operator: '&' | '|' | '->'; readonly first: Value; readonly second: Value };

/** A test is five numbers: a register word, a mask, a value, and where to go on if they match and if they do not. */
const SIZE = 5;
/** In place of a word: the mask is the index of a function, whose result is compared. */
const CALL = -1;
/** The two ends, each the complement of its result. */
const [NO, YES] = [~0, ~1];

/** Nested connectives as one table of tests and jumps. Most tests look at some bits, and so need no call. */
class Decision {
  private readonly tests: number[] = [];
  private readonly calls: (() => number)[] = [];
  private readonly start: number;

  constructor(
    connective: Connective,
    private readonly registers: Int32Array,
  ) {
    this.start = this.connect(connective, YES, NO);
  }

  run(): number {
    const { tests, calls, registers } = this;
    let at = this.start;
    while (at >= 0) {
      const found = tests[at] === CALL ? calls[tests[at + 1]]() : registers[tests[at]] & tests[at + 1];
      at = tests[found === tests[at + 2] ? at + 3 : at + 4];
    }
    return ~at;
  }

  private connect(connective: Connective, yes: number, no: number): number {
    if (connective.operator === '^') return this.add(connective.operand, no, yes);
    const { operator, first, second } = connective;
    const next = this.add(second, yes, no);
    return operator === '|' ? this.add(first, yes, next) : this.add(first, next, operator === '&' ? no : yes);
  }

  /** Returns where the tests of a value begin. */
  private add({ pattern, bits, connective, run }: Value, yes: number, no: number): number {
    const { tests, calls } = this;
    if (pattern) tests.push(pattern.at, pattern.mask, pattern.value, yes, no);
    else if (bits) tests.push(bits.at, bits.mask << bits.shift, 0, no, yes);
    else if (connective) return this.connect(connective, yes, no);
    else tests.push(CALL, calls.push(run) - 1, 0, no, yes);
    return tests.length - SIZE;
  }
}

/** Most connectives are part of a larger one and never run by themselves, so the table is made on first use. */
export function decide(connective: Connective, registers: Int32Array): () => number {
  let decision: Decision | undefined;
  return () => (decision ??= new Decision(connective, registers)).run();
}
