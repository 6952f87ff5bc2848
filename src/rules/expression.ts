import { type Condition, ENTRY, type Pattern, type Probe, RESULT } from './machine.ts';
import type { Attribute, SetType } from './record.ts';
import type { Scope } from './scope.ts';
import type { Syntax } from './syntax.ts';

/** Every value is a number at run time, and true where it is not 0. */
export interface Value {
  readonly kind: Attribute['kind'];
  readonly type?: SetType;
  readonly run: () => number;
  readonly reads: number;
  readonly probes: readonly Probe[];
  readonly constant?: number;
  /** Where the value is some bits of one register word, shifted. */
  readonly bits?: { readonly at: number; readonly shift: number; readonly mask: number };
  readonly pattern?: Pattern;
  /** Where it is written and what its operator applies to, so that a failure can be traced to its cause. */
  readonly syntax?: Syntax;
  readonly operands?: readonly Value[];
}

interface RecordReference {
  readonly register: number;
  /** The lemma to fetch first, for `lex_get`. */
  readonly lemma?: Value;
}

const MAX_COUNT = 14;
/** Longer than any word. A rule that doubled a text would otherwise fill the memory within its budget of steps. */
const MAX_JOINED = 500;

export function describeType({ kind, type }: Pick<Value, 'kind' | 'type'>): string {
  return type ? `a set of ${type.name}` : ({ flag: 'a condition', count: 'a number' }[kind as string] ?? `a ${kind}`);
}

function constant(kind: Value['kind'], value: number, type?: SetType): Value {
  return { kind, type, run: () => value, reads: 0, probes: [], constant: value };
}

function combine(kind: Value['kind'], run: () => number, a: Value, b?: Value): Value {
  const type = kind === 'set' ? a.type : undefined;
  return { kind, type, run, reads: a.reads | (b?.reads ?? 0), probes: b ? a.probes.concat(b.probes) : a.probes };
}

function expectKind(node: Syntax, scope: Scope, kind: Value['kind']): Value {
  const value = compileExpression(node, scope);
  if (value.kind !== kind) node.fail(`Expected ${describeType({ kind })}, but this is ${describeType(value)}.`);
  return value;
}

function recordReference(node: Syntax, outer: Scope): RecordReference {
  const { syntax, scope } = outer.resolve(node);
  if (syntax.kind !== 'Call' || syntax.children[0].text !== 'lex_get') return { register: scope.daughter(syntax) };
  return { register: ENTRY, lemma: expectKind(argumentsOf(syntax, 1)[0], scope, 'text') };
}

function argumentsOf(call: Syntax, count: number): readonly Syntax[] {
  const [name, { children }] = call.children;
  if (children.length !== count) call.fail(`${name.text} takes ${count === 1 ? 'one argument' : 'two arguments'}.`);
  return children;
}

function attributeOf(attribute: Attribute, { register, lemma }: RecordReference, scope: Scope): Value {
  const { machine } = scope.compilation;
  const { registers, layout } = machine;
  const { name, kind, type, shift, mask } = attribute;
  const at = register * layout.size + attribute.word;
  const run = lemma
    ? (): number => {
        machine.fetch(layout.strings.text(lemma.run()));
        return (registers[at] >> shift) & mask;
      }
    : (): number => (registers[at] >> shift) & mask;
  const label = register === RESULT ? name : `${name}(${lemma ? 'lex_get(…)' : scope.label(register)})`;
  const values = (): string[] | boolean => (kind === 'flag' ? run() !== 0 : layout.values(attribute, run()));
  const probe: Probe = { label, attribute: name, register, values };
  if (lemma) return { kind, type, run, reads: lemma.reads | (1 << ENTRY), probes: [...lemma.probes, probe] };
  const pattern = mask === 1 ? { at, mask: 1 << shift, value: 1 << shift } : undefined;
  return { kind, type, run, reads: 1 << register, probes: [probe], bits: { at, shift, mask }, pattern };
}

/** The body of the named condition that a node uses, with the scope to read it in. */
function expansion(node: Syntax, scope: Scope): [Syntax, Scope] | undefined {
  const name = node.kind === 'Call' ? node.children[0] : node;
  const { names } = scope.compilation;
  if (name.kind !== 'Name' || names.meanings.get(name.text)?.kind !== 'condition') return undefined;
  const macro = names.expect(name, 'condition');
  const args = node.kind === 'Call' ? node.children[1].children : [];
  // A condition without parameters is asked of a daughter just as an attribute is: Finite(VP#1).
  if (macro.parameters.length === 0 && args.length === 1) {
    return [macro.body, scope.enter(macro, name, []).at(scope.daughter(args[0]))];
  }
  return [macro.body, scope.enter(macro, name, args)];
}

function compileName(node: Syntax, scope: Scope): Value {
  const meaning = scope.compilation.names.lookup(node, scope.parameters.keys());
  if (meaning.kind === 'value') return constant('set', meaning.bits, meaning.type);
  if (meaning.kind !== 'attribute') node.fail(`${node.text} is a ${meaning.kind}, not an attribute or a value.`);
  if (scope.current === undefined) node.fail(`Say whose ${node.text} is meant: ${node.text}(${scope.label(0)}).`);
  return attributeOf(meaning.attribute, { register: scope.current }, scope);
}

function compileCall(node: Syntax, scope: Scope): Value {
  const { names, machine } = scope.compilation;
  const { strings } = machine.layout;
  const name = scope.resolve(node.children[0]).syntax;
  switch (name.text) {
    case 'nvalues': {
      const value = compileExpression(argumentsOf(node, 1)[0], scope);
      if (value.kind === 'count') return value;
      return combine('count', () => machine.layout.values(value, value.run()).length, value);
    }
    case 'add_prefix': {
      const [prefix, stem] = argumentsOf(node, 2).map((argument) => expectKind(argument, scope, 'text'));
      const joined = (): string => (strings.text(prefix.run()) + strings.text(stem.run())).slice(0, MAX_JOINED);
      return combine('text', () => strings.intern(joined()), prefix, stem);
    }
    case 'lex_get':
      return node.fail('lex_get gives a record. Ask it for an attribute: Lemma(lex_get(…)).');
    default: {
      const meaning = names.lookup(name);
      if (meaning.kind !== 'attribute') return name.fail(`${name.text} is a ${meaning.kind}, not an attribute.`);
      return attributeOf(meaning.attribute, recordReference(argumentsOf(node, 1)[0], scope), scope);
    }
  }
}

function negation(value: Value): Value {
  const { run, bits } = value;
  const pattern = bits && { at: bits.at, mask: bits.mask << bits.shift, value: 0 };
  return { ...combine('flag', () => (run() === 0 ? 1 : 0), value), pattern };
}

function setOperation(operator: string, a: Value, b: Value, registers: Int32Array): Value {
  const [x, y] = [a.run, b.run];
  if (operator === '*' && a.bits && b.constant !== undefined) {
    const { at, shift } = a.bits;
    const mask = a.bits.mask & b.constant;
    const single = mask !== 0 && (mask & (mask - 1)) === 0;
    const pattern = single ? { at, mask: mask << shift, value: mask << shift } : undefined;
    return { ...combine('set', () => (registers[at] >> shift) & mask, a), bits: { at, shift, mask }, pattern };
  }
  const run = operator === '*' ? () => x() & y() : operator === '+' ? () => x() | y() : () => x() & ~y();
  return a.constant !== undefined && b.constant !== undefined
    ? constant('set', run(), a.type)
    : combine('set', run, a, b);
}

function equality(a: Value, b: Value): Value {
  const [x, y] = [a.run, b.run];
  const { bits } = a;
  const fits = bits && b.constant !== undefined && (b.constant & ~bits.mask) === 0;
  const pattern = fits ? { at: bits.at, mask: bits.mask << bits.shift, value: y() << bits.shift } : undefined;
  return { ...combine('flag', () => (x() === y() ? 1 : 0), a, b), pattern };
}

function compileBinary(node: Syntax, a: Value, b: Value, scope: Scope): Value {
  const { machine } = scope.compilation;
  const sign = node.children[1];
  const [x, y] = [a.run, b.run];
  const operator = sign.text;
  const truth = (run: () => number): Value => combine('flag', run, a, b);
  const { registers } = machine;
  if (operator === '&' && a.pattern) {
    const { at, mask, value } = a.pattern;
    return truth(() => ((registers[at] & mask) === value && y() !== 0 ? 1 : 0));
  }
  if (operator === '&') return truth(() => (x() !== 0 && y() !== 0 ? 1 : 0));
  if (operator === '|') return truth(() => (x() !== 0 || y() !== 0 ? 1 : 0));
  if (operator === '->') return truth(() => (x() === 0 || y() !== 0 ? 1 : 0));
  if (operator === 'in?' && a.kind === 'text' && b.kind === 'list') {
    const { strings } = machine.layout;
    return truth(() => (strings.includes(y(), x()) ? 1 : 0));
  }
  if (a.kind === b.kind && a.type === b.type) {
    if (a.kind === 'count') {
      machine.countLimit = Math.max(machine.countLimit, (a.constant ?? b.constant ?? MAX_COUNT) + 1);
      if (operator === '<') return truth(() => (x() < y() ? 1 : 0));
      if (operator === '>') return truth(() => (x() > y() ? 1 : 0));
    }
    if (operator === '==') return equality(a, b);
    if (operator === '!=') return negation(equality(a, b));
    if (a.kind === 'set' && operator === 'in?') return truth(() => ((x() & ~y()) === 0 ? 1 : 0));
    if (a.kind === 'set' && '*+-'.includes(operator)) return setOperation(operator, a, b, machine.registers);
  }
  return sign.fail(`${operator} does not apply to ${describeType(a)} and ${describeType(b)}.`);
}

export function compileExpression(written: Syntax, outer: Scope): Value {
  const { syntax: node, scope } = outer.resolve(written);
  const { strings } = scope.compilation.machine.layout;
  return scope.compilation.within(node, () => {
    const expanded = expansion(node, scope);
    if (expanded) return compileExpression(...expanded);
    switch (node.kind) {
      case 'Name':
        return compileName(node, scope);
      case 'Call':
        return compileCall(node, scope);
      case 'String':
        return constant('text', strings.intern(node.string));
      case 'List':
        return constant('list', strings.internList(node.children.map((item) => item.string)));
      case 'Number': {
        const number = Number(node.text);
        if (!Number.isInteger(number) || number > MAX_COUNT) node.fail(`Counts are whole numbers up to ${MAX_COUNT}.`);
        return constant('count', number);
      }
      case 'Group':
        return compileExpression(node.children[0], scope);
      case 'Not': {
        const operand = compileExpression(node.children[0], scope);
        return { ...negation(operand), syntax: node, operands: [operand] };
      }
      default: {
        const [a, b] = [node.children[0], node.children[2]].map((operand) => compileExpression(operand, scope));
        return { ...compileBinary(node, a, b, scope), syntax: node, operands: [a, b] };
      }
    }
  });
}

/** Splits a condition at its `&`, also inside named conditions, so that each part can run as early as possible. */
export function compileConditions(written: Syntax, outer: Scope): Condition[] {
  const { syntax, scope } = outer.resolve(written);
  return scope.compilation.within(syntax, () => {
    const expanded = expansion(syntax, scope);
    if (expanded) return compileConditions(...expanded);
    const [first, sign, second] = syntax.children;
    if (syntax.kind === 'Group') return compileConditions(first, scope);
    if (syntax.kind === 'Binary' && sign.text === '&') {
      return [...compileConditions(first, scope), ...compileConditions(second, scope)];
    }
    const value = compileExpression(syntax, scope);
    return [{ syntax, holds: value.run, reads: value.reads, value, pattern: value.pattern }];
  });
}
