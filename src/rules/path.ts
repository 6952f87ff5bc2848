import type { Condition } from './machine.ts';
import type { Syntax } from './syntax.ts';

/** How many ways the `either` actions of one rule may open. */
export const MAX_ALTERNATIVES = 200;

/** Returns false where a `require` fails. */
export type Step = () => boolean;

/** One way through a rule's actions: `either` is expanded when the rule is compiled, not tried when it runs. */
export interface Path {
  readonly conditions: readonly Condition[];
  readonly steps: readonly Step[];
  /** The named alternatives that it takes. */
  readonly alternatives?: readonly string[];
  readonly head?: { readonly daughter: number; readonly copy: boolean };
}

export const EMPTY: Path = { conditions: [], steps: [] };

export function only(step: Step): Path[] {
  return [{ conditions: [], steps: [step] }];
}

/** What the steps that only set some bits do: the word, the bits to keep and the bits to set. */
const writes = new WeakMap<Step, readonly number[]>();

export function writing(registers: Int32Array, triples: readonly number[]): Step {
  const step = (): boolean => {
    for (let i = 0; i < triples.length; i += 3) {
      registers[triples[i]] = (registers[triples[i]] & triples[i + 1]) | triples[i + 2];
    }
    return true;
  };
  writes.set(step, triples);
  return step;
}

/** Adds a step to some others, as one with the last where both only set bits. */
export function append(steps: Step[], step: Step, registers: Int32Array): void {
  const own = writes.get(step);
  const last = own && writes.get(steps[steps.length - 1]);
  if (own && last) steps[steps.length - 1] = writing(registers, last.concat(own));
  else steps.push(step);
}

export function sequence(steps: readonly Step[]): Step {
  if (steps.length === 1) return steps[0];
  return () => {
    for (let i = 0; i < steps.length; i++) if (!steps[i]()) return false;
    return true;
  };
}

export function join(before: readonly Path[], after: readonly Path[], node: Syntax): Path[] {
  if (before.length * after.length > MAX_ALTERNATIVES)
    node.fail(`A rule has at most ${MAX_ALTERNATIVES} alternatives.`);
  return before.flatMap((a) =>
    after.map((b) => {
      if (a.head && b.head) node.fail('The rule has a head already.');
      return {
        conditions: [...a.conditions, ...b.conditions],
        steps: [...a.steps, ...b.steps],
        alternatives:
          a.alternatives && b.alternatives
            ? [...a.alternatives, ...b.alternatives]
            : (a.alternatives ?? b.alternatives),
        head: a.head ?? b.head,
      };
    }),
  );
}
