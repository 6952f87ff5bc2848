import { branching, type Code, concatenated, guarded, withValue } from './assembler.ts';
import { compileAttribute, compileConditions, compileExpression, describeType, type Value } from './expression.ts';
import { LEFT, type Mark, Op, RESULT } from './machine.ts';
import { EMPTY, join, only, type Path } from './path.ts';
import type { Attribute } from './record.ts';
import type { Scope } from './scope.ts';
import type { Syntax } from './syntax.ts';

const STORING: Readonly<Record<string, Op>> = { '=': Op.Store, '+=': Op.Add, '-=': Op.Remove, '*=': Op.Narrow };

function settable(node: Syntax, scope: Scope): Attribute {
  const { attribute } = scope.compilation.names.expect(scope.resolve(node).syntax, 'attribute');
  if (attribute.kind === 'count') node.fail(`${attribute.name} follows from the daughters and cannot be set.`);
  return attribute;
}

function placeOf({ word }: Pick<Attribute, 'word'>, scope: Scope): number {
  return RESULT * scope.compilation.names.layout.size + word;
}

function write(attribute: Attribute, number: number, scope: Scope): Code {
  const { shift, mask } = attribute;
  return [Op.Write, placeOf(attribute, scope), ~(mask << shift), number << shift];
}

function store(attribute: Attribute, value: Value, operator: string, scope: Scope): Code {
  const { kind, shift, mask } = attribute;
  // A flag takes the truth of a value of any kind.
  const truth = kind === 'flag' && value.kind !== 'flag' ? [Op.Not, Op.Not] : [];
  if (value.constant !== undefined && operator === '=' && kind !== 'flag')
    return write(attribute, value.constant, scope);
  return withValue(value, ...truth, STORING[operator], placeOf(attribute, scope), shift, mask);
}

function compileAssignment(node: Syntax, scope: Scope): Path[] {
  const { names, linker } = scope.compilation;
  const target = node.children[0];
  const args = node.child('Arguments');
  const [sign, source] = node.children.slice(-2);
  const named = scope.resolve(source).syntax;
  if (target.text === 'Field') {
    if (args?.children.length !== 1 || sign.text !== '=') node.fail('It reads Field(daughter) = Name;');
    const op = scope.daughter(args.children[0]) === LEFT ? Op.LeftField : Op.RightField;
    return only([op, linker.label(names.expect(named, 'field').name)]);
  }
  if (args) args.fail('A rule sets attributes of its result only, never of a daughter.');
  if (target.text === 'Role' && sign.text === '=') {
    return only([Op.Role, names.expect(named, 'role').index]);
  }
  if (target.text === 'Head' && named.kind === 'Name') {
    return [{ ...EMPTY, head: { daughter: scope.daughter(source), copy: false } }];
  }
  const attribute = settable(target, scope);
  const value = compileExpression(source, scope);
  if (sign.text !== '=' && attribute.kind !== 'set') sign.fail(`${sign.text} works on sets only.`);
  if (attribute.kind !== 'flag' && (value.kind !== attribute.kind || value.type !== attribute.type)) {
    source.fail(`${attribute.name} is ${describeType(attribute)}, but this is ${describeType(value)}.`);
  }
  return only(store(attribute, value, sign.text, scope));
}

/** `-Name`, for an attribute or for all those of a bundle. */
function clear(name: Syntax, scope: Scope): Path[] {
  const { names } = scope.compilation;
  const { syntax } = scope.resolve(name);
  if (names.meanings.get(syntax.text)?.kind !== 'bundle') return only(write(settable(name, scope), 0, scope));
  const kept = new Map<number, number>();
  for (const { word, shift, mask } of names.expect(syntax, 'bundle').members) {
    kept.set(word, (kept.get(word) ?? ~0) & ~(mask << shift));
  }
  return only([...kept].flatMap(([word, others]) => [Op.Write, placeOf({ word }, scope), others, 0]));
}

function compileTransfer({ children }: Syntax, scope: Scope): Path[] {
  const steps = children.slice(1, -2).map((name) => {
    const attribute = settable(name, scope);
    return store(attribute, compileAttribute(attribute, children.at(-1)!, scope), '=', scope);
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
  const preference = Number(amount.text) * (sign.kind === 'avoid' ? -1 : 1);
  const note = [Op.Cue, scope.compilation.linker.cues.push([name.text, preference]) - 1];
  return only(when ? guarded(compileExpression(when.children[1], scope), true, note) : note);
}

function compileBranch(node: Syntax, scope: Scope): Code {
  const paths = compileAction(node, scope);
  if (paths.length > 1 || paths[0].head) node.fail('An if cannot choose the head or hold an either. Use either alone.');
  return concatenated(paths[0].steps);
}

function compileRaise(node: Syntax, scope: Scope): Path[] {
  const { names, linker } = scope.compilation;
  const marks = (node.child('Arguments')?.children ?? []).map((written): Mark => {
    const { syntax, scope: inner } = scope.resolve(written);
    const meaning = names.meanings.get(syntax.text);
    if (meaning?.kind === 'role') return { role: names.expect(syntax, 'role').name };
    if (meaning?.kind === 'attribute') return { flag: names.expect(syntax, 'attribute').attribute.name };
    const headOnly = syntax.kind === 'Call' && syntax.children[0].text === 'Head';
    return { daughter: inner.daughter(headOnly ? syntax.children[1].children[0] : syntax), headOnly };
  });
  const { name } = names.expect(scope.resolve(node.children[1]).syntax, 'error');
  return only([Op.Raise, linker.errors.push({ name, marks }) - 1]);
}

/** Plain statements in a row are gathered first, so that they are not copied into each alternative one by one. */
function compileBlock(node: Syntax, scope: Scope): Path[] {
  let paths = [EMPTY];
  let plain: Code[] = [];
  const gathered = (): Path[] => only(concatenated(plain));
  for (const child of node.children) {
    const own = compileAction(child, scope);
    if (own.length === 1 && !own[0].head && own[0].conditions.length === 0) plain.push(...own[0].steps);
    else {
      paths = join(join(paths, gathered(), node), own, child);
      plain = [];
    }
  }
  return paths[0] === EMPTY ? gathered() : join(paths, gathered(), node);
}

function compileStatement(node: Syntax, scope: Scope): Path[] {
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
      return only(write(attribute, 1, scope));
    }
    case 'Assignment':
      return compileAssignment(node, scope);
    case 'Transfer':
      return compileTransfer(node, scope);
    case 'ActionCall':
      return compileCall(node, scope);
    case 'If': {
      const test = compileExpression(second, scope);
      const then = compileBranch(third, scope);
      if (!node.child('else')) return only(guarded(test, true, then));
      return only(branching(test, then, compileBranch(node.children[4], scope)));
    }
    case 'Either':
      return compileEither(node, scope);
    case 'Require': {
      const { requirements } = scope.compilation.linker;
      const steps = compileConditions(second, scope).map((condition) =>
        guarded(condition.value, false, [Op.Refuse, requirements.push(condition) - 1]),
      );
      return [{ conditions: [], steps }];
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
