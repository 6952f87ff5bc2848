import { compileAction } from './action.ts';
import { compileConditions } from './expression.ts';
import { Guard } from './guard.ts';
import { type Condition, LEFT, type Machine, RESULT, RIGHT } from './machine.ts';
import type { Category, Names } from './names.ts';
import { MAX_ALTERNATIVES, type Path, sequence, type Step } from './path.ts';
import { read, write } from './record.ts';
import { hashText } from '../strings/hash.ts';
import { type Compilation, Scope } from './scope.ts';
import type { Syntax } from './syntax.ts';

/** A rule, or one alternative of a rule that has `either` actions. */
export class Rule {
  readonly hash: number;
  /** The conditions on the left daughter alone, on the right alone, and on the pair. */
  readonly left: Guard;
  readonly right: Guard;
  readonly pair: Guard;
  /** LEFT or RIGHT. */
  readonly head: number;
  /** The named alternatives that it takes, in the order of its actions. */
  readonly alternatives: readonly string[];
  private readonly copy: boolean;
  private readonly act: Step;

  constructor(
    readonly name: string,
    readonly daughters: readonly Category[],
    readonly result: Category,
    /** All conditions, as they are written. */
    readonly conditions: readonly Condition[],
    { steps, head, alternatives = [] }: Path,
    private readonly machine: Machine,
  ) {
    const guard = (belongs: (reads: number) => boolean): Guard =>
      new Guard(
        conditions.filter(({ reads }) => belongs(reads)),
        machine.registers,
      );
    this.hash = hashText(name);
    this.left = guard((reads) => reads === 1 << LEFT);
    this.right = guard((reads) => reads === 1 << RIGHT);
    this.pair = guard((reads) => reads !== 1 << LEFT && reads !== 1 << RIGHT);
    this.head = head?.daughter ?? LEFT;
    this.alternatives = alternatives;
    this.copy = head?.copy ?? true;
    this.act = sequence(steps);
  }

  /** Runs the actions on the daughters in the machine's registers. False where a `require` fails. */
  apply(): boolean {
    const { machine } = this;
    const { registers, layout } = machine;
    const head = this.head * layout.size;
    const result = RESULT * layout.size;
    machine.reset();
    if (this.copy) machine.load(RESULT, registers, head);
    else {
      registers.fill(0, result, result + layout.size);
      for (const kept of [layout.lemma, layout.head, layout.prmods, layout.psmods]) {
        write(kept, registers, result, read(kept, registers, head));
      }
    }
    if (this.daughters.length === 2) {
      const modifiers = this.head === RIGHT ? layout.prmods : layout.psmods;
      write(modifiers, registers, result, Math.min(machine.countLimit, read(modifiers, registers, head) + 1));
    }
    return this.act();
  }
}

/** The categories that a rule's names stand for. A group stands for each member in turn, the same one throughout. */
function instances(written: readonly Syntax[], daughters: number, names: Names): Category[][] {
  let bindings: Category[][] = [[]];
  written.forEach((node, i) => {
    const first = written.findIndex((other) => other.text === node.text);
    const group = names.meanings.get(node.text)?.kind === 'group';
    if (group && first >= daughters) node.fail(`The result can be the group ${node.text} only if a daughter is.`);
    const members = group ? names.expect(node, 'group').members : [names.expect(node, 'category')];
    bindings = bindings.flatMap((bound) => (first < i ? [bound[first]] : members).map((next) => [...bound, next]));
  });
  return bindings;
}

/** Compiles a Rule or a WordRule, which rewrites a reading in place and so has the form of a unary rule. */
export function compileRule(node: Syntax, compilation: Compilation): Rule[] {
  const { names, machine } = compilation;
  const [definition] = node.all('Definition');
  const written = node.all('Daughter');
  if (written.length > 2) written[2].fail('A rule has one or two daughters.');
  const daughters = written.map(({ children }) => children[0]);
  const mother = node.child('Name');
  const bindings = instances([...daughters, mother ?? daughters[0]], daughters.length, names);
  const scope = new Scope(
    compilation,
    daughters.map(({ text }) => text),
    RESULT,
  );
  const conditions = written.flatMap(({ children }, i) =>
    children[1] ? compileConditions(children[1], scope.at(i)) : [],
  );
  const paths = compileAction(node.children[node.children.length - 1], scope);
  if (!mother && paths.length > 1) definition.fail('A word rule cannot have alternatives. Use if.');
  if (paths.length * bindings.length > MAX_ALTERNATIVES) {
    definition.fail(`A rule has at most ${MAX_ALTERNATIVES} alternatives, counting each member of its groups.`);
  }
  return paths.flatMap((path) => {
    if (mother && !path.head) {
      definition.fail(`${definition.text} has no head. Add %%${scope.label(0)}; or Head = ${scope.label(0)};`);
    }
    const all = [...conditions, ...path.conditions];
    return bindings.map(
      (bound) => new Rule(definition.text, bound.slice(0, -1), bound[daughters.length], all, path, machine),
    );
  });
}
