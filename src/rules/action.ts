import { compileConditions, compileExpression, describeType } from './expression.ts';
import { type Condition, Cue, LEFT, type Mark, type RaisedError, RESULT } from './machine.ts';
import type { Attribute } from './record.ts';
import type { Scope } from './scope.ts';
import type { Syntax } from './syntax.ts';

/** How many ways the `either` actions of one rule may open. */
export const MAX_ALTERNATIVES = 200;

/** Returns false where a `require` fails. */
export type Step = () => boolean;

/** One way through a rule's actions: `either` is expanded when the rule is compiled, not tried when it runs. */
export interface Path {
  readonly conditions: readonly Condition[];
  readonly steps: readonly Step[];
  readonly head?: { readonly daughter: number; readonly copy: boolean };
}

const EMPTY: Path = { conditions: [], steps: [] };

function only(step: Step): Path[] {
  return [{ conditions: [], steps: [step] }];
}

/** What the steps that only set some bits do: the word, the bits to keep and the bits to set. */
const writes = new WeakMap<Step, readonly number[]>();

function writing(registers: Int32Array, triples: readonly number[]): Step {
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
function append(steps: Step[], step: Step, registers: Int32Array): void {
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

function join(before: readonly Path[], after: readonly Path[], node: Syntax): Path[] {
  if (before.length * after.length > MAX_ALTERNATIVES)
    node.fail(`A rule has at most ${MAX_ALTERNATIVES} alternatives.`);
  return before.flatMap((a) =>
    after.map((b) => {
      if (a.head && b.head) node.fail('The rule has a head already.');
      return {
        conditions: [...a.conditions, ...b.conditions],
        steps: [...a.steps, ...b.steps],
        head: a.head ?? b.head,
      };
    }),
  );
}

function settable(node: Syntax, scope: Scope): Attribute {
  const { attribute } = scope.compilation.names.expect(scope.resolve(node).syntax, 'attribute');
  if (attribute.kind === 'count') node.fail(`${attribute.name} follows from the daughters and cannot be set.`);
  return attribute;
}

/** A value that is a number is always assigned with `=`. */
function store(attribute: Attribute, value: number | (() => number), operator: string, scope: Scope): Path[] {
  const { registers, layout } = scope.compilation.machine;
  const { shift } = attribute;
  const at = RESULT * layout.size + attribute.word;
  const others = ~(attribute.mask << shift);
  if (typeof value === 'number') return only(writing(registers, [at, others, value << shift]));
  if (operator === '=') return only(() => ((registers[at] = (registers[at] & others) | (value() << shift)), true));
  if (operator === '+=') return only(() => ((registers[at] |= value() << shift), true));
  if (operator === '-=') return only(() => ((registers[at] &= ~(value() << shift)), true));
  return only(() => ((registers[at] &= others | (value() << shift)), true));
}

function compileAssignment(node: Syntax, scope: Scope): Path[] {
  const { names, machine } = scope.compilation;
  const target = node.children[0];
  const args = node.child('Arguments');
  const [sign, source] = node.children.slice(-2);
  const named = scope.resolve(source).syntax;
  if (target.text === 'Field') {
    if (args?.children.length !== 1 || sign.text !== '=') node.fail('It reads Field(daughter) = Name;');
    const key = scope.daughter(args.children[0]) === LEFT ? 'leftField' : 'rightField';
    const { name } = names.expect(named, 'field');
    return only(() => ((machine[key] = name), true));
  }
  if (args) args.fail('A rule sets attributes of its result only, never of a daughter.');
  if (target.text === 'Role' && sign.text === '=') {
    const role = names.expect(named, 'role');
    return only(() => ((machine.role = role), true));
  }
  if (target.text === 'Head' && named.kind === 'Name') {
    return [{ ...EMPTY, head: { daughter: scope.daughter(source), copy: false } }];
  }
  const attribute = settable(target, scope);
  const value = compileExpression(source, scope);
  if (sign.text !== '=' && attribute.kind !== 'set') sign.fail(`${sign.text} works on sets only.`);
  if (attribute.kind === 'flag') return store(attribute, () => (value.run() === 0 ? 0 : 1), '=', scope);
  if (value.kind !== attribute.kind || value.type !== attribute.type) {
    source.fail(`${attribute.name} is ${describeType(attribute)}, but this is ${describeType(value)}.`);
  }
  return store(attribute, value.run, sign.text, scope);
}

function compileBranch(node: Syntax, scope: Scope): Step {
  const paths = compileAction(node, scope);
  if (paths.length > 1 || paths[0].head) node.fail('An if cannot choose the head or hold an either. Use either alone.');
  return sequence(paths[0].steps);
}

function compileRaise(node: Syntax, scope: Scope): Path[] {
  const { names, machine } = scope.compilation;
  const marks = (node.child('Arguments')?.children ?? []).map((written): Mark => {
    const { syntax, scope: inner } = scope.resolve(written);
    const meaning = names.meanings.get(syntax.text);
    if (meaning?.kind === 'role') return { role: names.expect(syntax, 'role').name };
    if (meaning?.kind === 'attribute') return { flag: names.expect(syntax, 'attribute').attribute.name };
    const headOnly = syntax.kind === 'Call' && syntax.children[0].text === 'Head';
    return { daughter: inner.daughter(headOnly ? syntax.children[1].children[0] : syntax), headOnly };
  });
  const error: RaisedError = { kind: names.expect(scope.resolve(node.children[1]).syntax, 'error'), marks };
  return only(() => !machine.strict && ((machine.errors = [...machine.errors, error]), true));
}

/** Plain statements in a row are gathered first, so that they are not copied into each alternative one by one. */
function compileBlock(node: Syntax, scope: Scope): Path[] {
  let paths = [EMPTY];
  let steps: Step[] = [];
  for (const child of node.children) {
    const own = compileAction(child, scope);
    if (own.length === 1 && !own[0].head && own[0].conditions.length === 0) {
      for (const step of own[0].steps) append(steps, step, scope.compilation.machine.registers);
    } else {
      paths = join(join(paths, [{ ...EMPTY, steps }], node), own, child);
      steps = [];
    }
  }
  return paths[0] === EMPTY ? [{ conditions: [], steps }] : join(paths, [{ ...EMPTY, steps }], node);
}

function compileStatement(node: Syntax, scope: Scope): Path[] {
  const { names, machine } = scope.compilation;
  const { 0: first, 1: second, 2: third } = node.children;
  switch (node.kind) {
    case 'Block':
      return compileBlock(node, scope);
    case 'Copy':
      return [{ ...EMPTY, head: { daughter: scope.daughter(first), copy: true } }];
    case 'Switch': {
      const attribute = settable(second, scope);
      if (first.kind === '-') return store(attribute, 0, '=', scope);
      if (attribute.kind !== 'flag') node.fail(`${attribute.name} is no flag. Give it a value with =.`);
      return store(attribute, 1, '=', scope);
    }
    case 'Assignment':
      return compileAssignment(node, scope);
    case 'ActionCall': {
      const macro = names.expect(first, 'action');
      return compileAction(macro.body, scope.enter(macro, first, node.child('Arguments')?.children ?? []));
    }
    case 'If': {
      const test = compileExpression(second, scope).run;
      const then = compileBranch(third, scope);
      if (!node.child('else')) return only(() => test() === 0 || then());
      const otherwise = compileBranch(node.children[4], scope);
      return only(() => (test() === 0 ? otherwise() : then()));
    }
    case 'Either':
      return node.all('Alternative').flatMap(({ children }) => {
        const conditions = children.length > 1 ? compileConditions(children[0], scope.at(undefined)) : [];
        if (conditions.some(({ reads }) => reads & (1 << RESULT))) {
          children[0].fail('The condition of an either reads daughters only. Use require for the result.');
        }
        return join([{ conditions, steps: [] }], compileAction(children[children.length - 1], scope), node);
      });
    case 'Require': {
      const check =
        (condition: Condition): Step =>
        () =>
          condition.holds() !== 0 || condition === machine.waived || ((machine.failed = condition), false);
      return [{ conditions: [], steps: compileConditions(second, scope).map(check) }];
    }
    case 'Raise':
      return compileRaise(node, scope);
    default: {
      const cue = new Cue(second.text, Number(third.text) * (first.kind === 'avoid' ? -1 : 1));
      return only(() => ((machine.cues = [...machine.cues, cue]), true));
    }
  }
}

export function compileAction(node: Syntax, scope: Scope): Path[] {
  return scope.compilation.within(node, () => compileStatement(node, scope));
}
