import { type Connective, decide } from './decision.ts';
import { type Condition, ENTRY, type Pattern, type Probe, RESULT } from './machine.ts';
import { aKind } from './names.ts';
import type { Attribute, SetType } from './record.ts';
import type { Scope } from './scope.ts';
import type { Syntax } from './syntax.ts';

/** Every value is a number at run time, and true where it is not 0. */
export class Value {
  /** A bit for each register that it reads. */
  reads = 0;
  constant: number | undefined = undefined;
  /** Where the value is some bits of one register word, shifted. */
  bits: { readonly at: number; readonly shift: number; readonly mask: number } | undefined = undefined;
  pattern: Pattern | undefined = undefined;
  /** Where the value is a truth made of other truths. */
  connective: Connective | undefined = undefined;
  /** Where its operator is written, so that a failure can be traced to its cause. */
  syntax: Syntax | undefined = undefined;
  probe: (() => Probe) | undefined = undefined;
  /** Where the value asks whether its operand is in a word class. */
  wordClass: string | undefined = undefined;

  constructor(
    readonly kind: Attribute['kind'],
    readonly run: () => number,
    readonly operands: readonly Value[],
    readonly type: SetType | undefined = kind === 'set' ? operands[0].type : undefined,
  ) {
    for (let i = 0; i < operands.length; i++) this.reads |= operands[i].reads;
  }

  /** The attributes that it reads. */
  get probes(): Probe[] {
    return [...this.operands.flatMap(({ probes }) => probes), ...(this.probe ? [this.probe()] : [])];
  }
}

interface RecordReference {
  readonly register: number;
  /** The lemma to fetch first, for `lex_get`. */
  readonly lemma?: Value;
}

const NO_OPERANDS: readonly Value[] = [];
const MAX_COUNT = 14;
/** Longer than any word. A rule that doubled a text would otherwise fill the memory within its budget of steps. */
const MAX_JOINED = 500;

export function describeType({ kind, type }: Pick<Value, 'kind'> & Partial<Pick<Value, 'type'>>): string {
  return type ? `a set of ${type.name}` : ({ flag: 'a condition', count: 'a number' }[kind as string] ?? `a ${kind}`);
}

function constant(kind: Value['kind'], number: number, type?: SetType): Value {
  const value = new Value(kind, () => number, NO_OPERANDS, type);
  value.constant = number;
  return value;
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
  const name = call.children[0];
  const { children } = call.children[1];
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
  const value = new Value(kind, run, lemma ? [lemma] : NO_OPERANDS, type);
  value.reads |= 1 << register;
  value.probe = () => ({
    label: register === RESULT ? name : `${name}(${lemma ? 'lex_get(…)' : scope.label(register)})`,
    attribute: name,
    register,
    values: () => (kind === 'flag' ? run() !== 0 : layout.values(attribute, run())),
  });
  return lemma ? value : inPlace(value, at, shift, mask);
}

/** Notes that a value is some bits of a register word. A single bit can be tested together with others. */
function inPlace(value: Value, at: number, shift: number, mask: number): Value {
  value.bits = { at, shift, mask };
  if (mask !== 0 && (mask & (mask - 1)) === 0) value.pattern = { at, mask: mask << shift, value: mask << shift };
  return value;
}

function membership(word: Value, className: Syntax, scope: Scope): Value {
  const { names, machine } = scope.compilation;
  const { name } = names.expect(className, 'class');
  const { strings } = machine.layout;
  const { run } = word;
  let has: ((word: string) => boolean) | undefined;
  // The lexicon is read after the rules.
  const value = new Value('flag', () => ((has ??= machine.wordClass(name))(strings.text(run())) ? 1 : 0), [word]);
  value.wordClass = name;
  return value;
}

/** The class that `text in? Class` names. */
function classAsked({ kind, children }: Syntax, scope: Scope): Syntax | undefined {
  if (kind !== 'Binary' || children[1].text !== 'in?') return undefined;
  const { syntax } = scope.resolve(children[2]);
  return syntax.kind === 'Name' && scope.compilation.names.meanings.get(syntax.text)?.kind === 'class'
    ? syntax
    : undefined;
}

/** What a named condition or `NP ( condition )` stands for, with the scope to read it in, and the condition's name. */
function expansion(node: Syntax, scope: Scope): [Syntax, Scope, string?] | undefined {
  const name = node.kind === 'Call' ? node.children[0] : node;
  if (name.kind !== 'Name') return undefined;
  const { names } = scope.compilation;
  if (names.meanings.get(name.text)?.kind !== 'condition') {
    const asksDaughter = node.kind === 'Call' && scope.namesPhrase(name);
    return asksDaughter ? [argumentsOf(node, 1)[0], scope.at(scope.daughter(name))] : undefined;
  }
  const macro = names.expect(name, 'condition');
  const args = node.kind === 'Call' ? node.children[1].children : [];
  // A condition without parameters is asked of a daughter just as an attribute is: Finite(VP#1).
  if (macro.parameters.length === 0 && args.length === 1) {
    return [macro.body, scope.enter(macro, name, []).at(scope.daughter(args[0])), name.text];
  }
  return [macro.body, scope.enter(macro, name, args), name.text];
}

function compileName(node: Syntax, scope: Scope): Value {
  const meaning = scope.compilation.names.lookup(node, scope.parameters.keys());
  if (meaning.kind === 'value') return constant('set', meaning.bits, meaning.type);
  if (meaning.kind !== 'attribute' && meaning.kind !== 'class') {
    node.fail(`${node.text} is ${aKind(meaning.kind)}, not an attribute or a value.`);
  }
  if (scope.current === undefined) node.fail(`Say whose ${node.text} is meant: ${node.text}(${scope.label(0)}).`);
  return ask(node, { register: scope.current }, scope);
}

/** An attribute of a record, or whether its lemma is in a word class. */
function ask(name: Syntax, record: RecordReference, scope: Scope): Value {
  const { names } = scope.compilation;
  const meaning = names.lookup(name);
  if (meaning.kind === 'attribute') return attributeOf(meaning.attribute, record, scope);
  return membership(attributeOf(names.layout.lemma, record, scope), name, scope);
}

/** `Name(record)`, as `copy` reads it. */
export function compileAttribute(attribute: Attribute, record: Syntax, scope: Scope): Value {
  return attributeOf(attribute, recordReference(record, scope), scope);
}

function compileCall(node: Syntax, scope: Scope): Value {
  const { names, machine } = scope.compilation;
  const { strings } = machine.layout;
  const name = scope.resolve(node.children[0]).syntax;
  switch (name.text) {
    case 'nvalues': {
      const value = compileExpression(argumentsOf(node, 1)[0], scope);
      if (value.kind === 'count') return value;
      return new Value('count', () => machine.layout.values(value, value.run()).length, [value]);
    }
    case 'add_prefix': {
      const [prefix, stem] = argumentsOf(node, 2).map((argument) => expectKind(argument, scope, 'text'));
      const joined = (): string => (strings.text(prefix.run()) + strings.text(stem.run())).slice(0, MAX_JOINED);
      return new Value('text', () => strings.intern(joined()), [prefix, stem]);
    }
    case 'lex_get':
      return node.fail('lex_get gives a record. Ask it for an attribute: Lemma(lex_get(…)).');
    default: {
      const { kind } = names.lookup(name);
      if (kind !== 'attribute' && kind !== 'class') name.fail(`${name.text} is ${aKind(kind)}, not an attribute.`);
      return ask(name, recordReference(argumentsOf(node, 1)[0], scope), scope);
    }
  }
}

function logical(connective: Connective, operands: readonly Value[], registers: Int32Array): Value {
  const value = new Value('flag', decide(connective, registers), operands);
  value.connective = connective;
  return value;
}

function negation(operand: Value, registers: Int32Array, operands: readonly Value[] = [operand]): Value {
  const { bits } = operand;
  const value = logical({ operator: '^', operand }, operands, registers);
  if (bits) value.pattern = { at: bits.at, mask: bits.mask << bits.shift, value: 0 };
  return value;
}

function setOperation(operator: string, a: Value, b: Value, registers: Int32Array): Value {
  const { run: x } = a;
  const { run: y } = b;
  if (operator === '*' && a.bits && b.constant !== undefined) {
    const { at, shift } = a.bits;
    const mask = a.bits.mask & b.constant;
    return inPlace(new Value('set', () => (registers[at] >> shift) & mask, [a, b]), at, shift, mask);
  }
  const run = operator === '*' ? () => x() & y() : operator === '+' ? () => x() | y() : () => x() & ~y();
  return a.constant !== undefined && b.constant !== undefined
    ? constant('set', run(), a.type)
    : new Value('set', run, [a, b]);
}

function equality(a: Value, b: Value, registers: Int32Array): Value {
  const { run: x, bits } = a;
  const { run: y, constant: wanted } = b;
  if (!bits || wanted === undefined || (wanted & ~bits.mask) !== 0) {
    return new Value('flag', () => (x() === y() ? 1 : 0), [a, b]);
  }
  const { at, shift, mask } = bits;
  const value = new Value('flag', () => (((registers[at] >> shift) & mask) === wanted ? 1 : 0), [a, b]);
  value.pattern = { at, mask: mask << shift, value: wanted << shift };
  return value;
}

function compileBinary(node: Syntax, a: Value, b: Value, scope: Scope): Value {
  const { machine } = scope.compilation;
  const sign = node.children[1];
  const { run: x } = a;
  const { run: y } = b;
  const operator = sign.text;
  const truth = (run: () => number): Value => new Value('flag', run, [a, b]);
  const { registers } = machine;
  if (operator === '&' || operator === '|' || operator === '->') {
    return logical({ operator, first: a, second: b }, [a, b], registers);
  }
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
    if (operator === '==') return equality(a, b, registers);
    if (operator === '!=') return negation(equality(a, b, registers), registers, [a, b]);
    if (a.kind === 'set' && operator === 'in?') return truth(() => ((x() & ~y()) === 0 ? 1 : 0));
    if (a.kind === 'set' && '*+-'.includes(operator)) return setOperation(operator, a, b, machine.registers);
  }
  return sign.fail(`${operator} does not apply to ${describeType(a)} and ${describeType(b)}.`);
}

export function compileExpression(written: Syntax, outer: Scope): Value {
  const { syntax: node, scope } = outer.resolve(written);
  const { machine } = scope.compilation;
  const { strings } = machine.layout;
  return scope.compilation.within(node, () => {
    const expanded = expansion(node, scope);
    if (expanded) return compileExpression(expanded[0], expanded[1]);
    const className = classAsked(node, scope);
    if (className) return membership(expectKind(node.children[0], scope, 'text'), className, scope);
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
      default: {
        const a = compileExpression(node.children[0], scope);
        const value =
          node.kind === 'Not'
            ? negation(a, machine.registers)
            : compileBinary(node, a, compileExpression(node.children[2], scope), scope);
        value.syntax = node;
        return value;
      }
    }
  });
}

/** Splits a condition at its `&`, also inside named conditions, so that each part can run as early as possible. */
export function compileConditions(written: Syntax, outer: Scope, partOf?: string): Condition[] {
  const { syntax, scope } = outer.resolve(written);
  return scope.compilation.within(syntax, () => {
    const expanded = expansion(syntax, scope);
    if (expanded) return compileConditions(expanded[0], expanded[1], expanded[2] ?? partOf);
    const { 0: first, 1: sign, 2: second } = syntax.children;
    if (syntax.kind === 'Group') return compileConditions(first, scope, partOf);
    if (syntax.kind === 'Binary' && sign.text === '&') {
      return [...compileConditions(first, scope, partOf), ...compileConditions(second, scope, partOf)];
    }
    const value = compileExpression(syntax, scope);
    return [{ syntax, holds: value.run, reads: value.reads, value, pattern: value.pattern, partOf }];
  });
}
