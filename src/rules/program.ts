import { type Code, guarded } from './assembler.ts';
import { type GuardCode, guardCode } from './guard.ts';
import { type Condition, type Constants, type Mark, Op } from './machine.ts';

/** One alternative of a rule. */
export interface RuleCode {
  readonly name: string;
  /** For each member of its groups, the categories of its daughters and of its result, by their indices. */
  readonly instances: readonly (readonly number[])[];
  readonly alternatives: readonly string[];
  readonly head: number;
  /** Whether the result begins as a copy of the head. */
  readonly copy: boolean;
  /** On the left daughter alone, on the right alone, and on the pair. */
  readonly guards: readonly GuardCode[];
  /** Where the pieces of its actions begin. Alternatives share most of them. */
  readonly steps: readonly number[];
}

/** What rule files compile to. It is plain data, so that it can be built ahead of time. */
export interface Program extends Constants {
  /** The texts that the rules mention, in the order of their numbers. */
  readonly texts: readonly string[];
  /** The names that some rule mentions. */
  readonly used: readonly string[];
  readonly rules: readonly RuleCode[];
  readonly wordRules: readonly RuleCode[];
}

/** Gathers the code of a program, and all that its instructions refer to by a number. */
export class Linker {
  readonly cues: [name: string, preference: number][] = [];
  readonly errors: { name: string; marks: readonly Mark[] }[] = [];
  readonly labels: string[] = [];
  /** The conditions of all `require` actions. */
  readonly requirements: Condition[] = [];
  countLimit = 1;
  private readonly code: number[] = [];
  private readonly places = new Map<Code | Condition | string, number>();

  get constants(): Constants {
    const { code, cues, errors, labels, countLimit } = this;
    return { code: Int32Array.from(code), cues, errors, labels, countLimit };
  }

  label(name: string): number {
    const known = this.labels.indexOf(name);
    return known < 0 ? this.labels.push(name) - 1 : known;
  }

  /** Where a piece of an action begins. */
  step(code: Code): number {
    return this.once(code, () => this.place(code));
  }

  guard(conditions: readonly Condition[]): GuardCode {
    return guardCode(conditions, (condition) =>
      this.once(condition, () => {
        const code = guarded(condition.value, false, [Op.Fail]);
        // The same test in several rules has one place, so that a sieve runs it once.
        return this.once(code.join(), () => this.place(code));
      }),
    );
  }

  private once(key: Code | Condition | string, place: () => number): number {
    let known = this.places.get(key);
    if (known === undefined) this.places.set(key, (known = place()));
    return known;
  }

  private place(code: Code): number {
    const start = this.code.length;
    for (let i = 0; i < code.length; i++) this.code.push(code[i]);
    this.code.push(Op.Succeed);
    return start;
  }
}
