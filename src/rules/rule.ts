import { Guard } from './guard.ts';
import { type Condition, type Machine, RESULT, RIGHT } from './machine.ts';
import type { Category } from './names.ts';
import type { RuleCode } from './program.ts';
import { read, write } from './record.ts';
import { hashText } from '../strings/hash.ts';

/** A rule, or one alternative of a rule that has `either` actions. */
export class Rule {
  readonly name: string;
  readonly hash: number;
  readonly daughters: readonly Category[];
  readonly result: Category;
  /** The conditions on the left daughter alone, on the right alone, and on the pair. */
  readonly left: Guard;
  readonly right: Guard;
  readonly pair: Guard;
  /** LEFT or RIGHT. */
  readonly head: number;
  /** The named alternatives that it takes, in the order of its actions. */
  readonly alternatives: readonly string[];
  private readonly copy: boolean;
  private readonly steps: readonly number[];

  /** `index` counts the rules of a grammar. The categories are those of its daughters and its result. */
  constructor(
    readonly index: number,
    { name, guards, head, alternatives, copy, steps }: RuleCode,
    categories: readonly Category[],
    private readonly written: () => readonly Condition[],
    private readonly machine: Machine,
  ) {
    this.name = name;
    this.hash = hashText(name);
    this.daughters = categories.slice(0, -1);
    this.result = categories[categories.length - 1];
    this.left = new Guard(guards[0], machine);
    this.right = new Guard(guards[1], machine);
    this.pair = new Guard(guards[2], machine);
    this.head = head;
    this.alternatives = alternatives;
    this.copy = copy;
    this.steps = steps;
  }

  /** All conditions, as they are written. */
  get conditions(): readonly Condition[] {
    return this.written();
  }

  /** Runs the actions on the daughters in the machine's registers. False where a `require` fails. */
  apply(): boolean {
    const { machine, steps } = this;
    const { registers, layout, code } = machine;
    const head = this.head * layout.size;
    const result = RESULT * layout.size;
    machine.reset();
    if (this.copy) machine.load(RESULT, registers, head);
    else {
      for (let i = 0; i < layout.size; i++) registers[result + i] = registers[head + i] & layout.inherited[i];
    }
    if (this.daughters.length === 2) {
      const modifiers = this.head === RIGHT ? layout.prmods : layout.psmods;
      write(modifiers, registers, result, Math.min(machine.countLimit, read(modifiers, registers, head) + 1));
    }
    for (let i = 0; i < steps.length; i++) if (machine.run(code, steps[i]) === 0) return false;
    return true;
  }
}
