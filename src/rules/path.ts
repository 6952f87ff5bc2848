import type { Code } from './assembler.ts';
import type { Condition } from './machine.ts';
import type { Syntax } from './syntax.ts';

/** How many ways the `either` actions of one rule may open. */
export const MAX_ALTERNATIVES = 200;

/** One way through a rule's actions: `either` is expanded when the rule is compiled, not tried when it runs. */
export interface Path {
  readonly conditions: readonly Condition[];
  readonly steps: readonly Code[];
  /** The named alternatives that it takes. */
  readonly alternatives?: readonly string[];
  readonly head?: { readonly daughter: number; readonly copy: boolean };
}

export const EMPTY: Path = { conditions: [], steps: [] };

export function only(step: Code): Path[] {
  return [{ conditions: [], steps: [step] }];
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
