import { compileAttribute, compileConditions, compileExpression, describeType } from './expression.ts';
import { type Condition, Cue, LEFT, type Mark, type RaisedError, RESULT } from './machine.ts';
import { append, EMPTY, join, only, type Path, sequence, type Step, writing } from './path.ts';
import type { Attribute } from './record.ts';
import type { Scope } from './scope.ts';
import type { Syntax } from './syntax.ts';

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

/** `-Name`, for an attribute or for all those of a bundle. */
function clear(name: Syntax, scope: Scope): Path[] {
  const { names, machine } = scope.compilation;
  const { syntax } = scope.resolve(name);
  if (names.meanings.get(syntax.text)?.kind !== 'bundle') return store(settable(name, scope), 0, '=', scope);
  const kept = new Map<number, number>();
  for (const { word, shift, mask } of names.expect(syntax, 'bundle').members) {
    kept.set(word, (kept.get(word) ?? ~0) & ~(mask << shift));
  }
  const triples = [...kept].flatMap(([word, others]) => [RESULT * machine.layout.size + word, others, 0]);
  return only(writing(machine.registers, triples));
}

function compileTransfer({ children }: Syntax, scope: Scope): Path[] {
  const steps = children.slice(1, -2).flatMap((name) => {
    const attribute = settable(name, scope);
    return store(attribute, compileAttribute(attribute, children.at(-1)!, scope).run, '=', scope)[0].steps;
  });
  return [{ conditions: [], steps }];
}

function compileAlternative(when: Syntax | undefined, body: Syntax, scope: Scope, name?: string): Path[] {
  const conditions = when ? compileConditions(when, scope.at(undefined)) : [];
  if (conditions.some(({ reads }) => reads & (1 << RESULT))) {
    when!.fail('The condition of an either reads daughters only. Use require for the result.');
  }
  const alternatives = name === undefined ? undefined : [name];
  return join([{ conditions, steps: [], alternatives }], compileAction(body, scope), body);
}

function compileEither(node: Syntax, scope: Scope): Path[] {
  return node.children.flatMap(({ kind, children }) => {
    const [first, second] = children;
    if (kind === 'Alternative') return compileAlternative(second && first, second ?? first, scope);
    if (kind !== 'NamedAlternative') return [];
    const macro = scope.compilation.names.expect(first, 'alternative');
    return compileAlternative(macro.when, macro.body, scope.enter(macro, first, second?.children ?? []), first.text);
  });
}

/** A ranking can change no record and rule nothing out, so that a reader may skip it to see what is possible. */
function checkRanking(node: Syntax, scope: Scope): void {
  const { kind, children } = node;
  if (kind === 'Block') children.forEach((child) => checkRanking(child, scope));
  else if (kind === 'If') [children[2], children[4]].forEach((branch) => branch && checkRanking(branch, scope));
  else if (kind === 'ActionCall') scope.compilation.names.expect(children[0], 'ranking');
  else if (kind !== 'Preference') node.fail('A ranking holds only prefer, avoid and if. Move this out of it.');
}

function compileCall(node: Syntax, scope: Scope): Path[] {
  const { names } = scope.compilation;
  const [name] = node.children;
  const kind = names.meanings.get(name.text)?.kind;
  if (kind === 'alternative') name.fail(`${name.text} is an alternative. It reads either ${name.text} or Other;`);
  const macro = names.expect(name, kind === 'ranking' ? kind : 'action');
  if (kind === 'ranking') checkRanking(macro.body, scope);
  return compileAction(macro.body, scope.enter(macro, name, node.child('Arguments')?.children ?? []));
}

function compilePreference({ children: [sign, name, amount, when] }: Syntax, scope: Scope): Path[] {
  const { machine } = scope.compilation;
  const cue = new Cue(name.text, Number(amount.text) * (sign.kind === 'avoid' ? -1 : 1));
  const note: Step = () => ((machine.cues = [...machine.cues, cue]), true);
  if (!when) return only(note);
  const test = compileExpression(when.children[1], scope).run;
  return only(() => test() === 0 || note());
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
  const { machine } = scope.compilation;
  const { 0: first, 1: second, 2: third } = node.children;
  switch (node.kind) {
    case 'Block':
      return compileBlock(node, scope);
    case 'Copy':
      return [{ ...EMPTY, head: { daughter: scope.daughter(first), copy: true } }];
    case 'Switch': {
      if (first.kind === '-') return clear(second, scope);
      const attribute = settable(second, scope);
      if (attribute.kind !== 'flag') node.fail(`${attribute.name} is no flag. Give it a value with =.`);
      return store(attribute, 1, '=', scope);
    }
    case 'Assignment':
      return compileAssignment(node, scope);
    case 'Transfer':
      return compileTransfer(node, scope);
    case 'ActionCall':
      return compileCall(node, scope);
    case 'If': {
      const test = compileExpression(second, scope).run;
      const then = compileBranch(third, scope);
      if (!node.child('else')) return only(() => test() === 0 || then());
      const otherwise = compileBranch(node.children[4], scope);
      return only(() => (test() === 0 ? otherwise() : then()));
    }
    case 'Either':
      return compileEither(node, scope);
    case 'Require': {
      const check =
        (condition: Condition): Step =>
        () =>
          condition.holds() !== 0 || condition === machine.waived || ((machine.failed = condition), false);
      return [{ conditions: [], steps: compileConditions(second, scope).map(check) }];
    }
    case 'Raise':
      return compileRaise(node, scope);
    case 'Ranking':
      checkRanking(second, scope);
      return compileBlock(second, scope);
    default:
      return compilePreference(node, scope);
  }
}

export function compileAction(node: Syntax, scope: Scope): Path[] {
  return scope.compilation.within(node, () => compileStatement(node, scope));
}
