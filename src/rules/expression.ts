import { type Code, evaluate } from './assembler.ts';
import { type Condition, ENTRY, Op, type Pattern, type Probe, RESULT } from './machine.ts';
import { aKind } from './names.ts';
import type { Attribute, SetType } from './record.ts';
import type { Scope } from './scope.ts';
import type { Syntax } from './syntax.ts';

export type Connective =
  | { readonly operator: '^'; readonly operand: Value }
  | { readonly operator: '&' | '|' | '->'; readonly first: Value; readonly second: Value };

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
  /** Made where the value is evaluated by itself. */
  code: Int32Array | undefined = undefined;

  /** The `instructions` make it of its operands, unless it is a constant, some bits, a pattern or a connective. */
  constructor(
    readonly kind: Attribute['kind'],
    readonly instructions: Code,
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

const NONE: readonly never[] = [];
const MAX_COUNT = 14;
/** The instructions of each operator that has some, for the kind of its operands. */
const ON_COUNTS: Readonly<Record<string, Code>> = { '<': [Op.Less], '>': [Op.Greater] };
const ON_SETS: Readonly<Record<string, Code>> = { '*': [Op.Intersect], '+': [Op.Unite], '-': [Op.Subtract] };
const COUNTING: Readonly<Record<string, Code>> = {
  flag: [Op.Extract, 0, 0],
  set: [Op.CountBits, 0],
  text: [Op.Not, Op.Not],
  list: [Op.CountItems, 0],
};

export function describeType({ kind, type }: Pick<Value, 'kind'> & Partial<Pick<Value, 'type'>>): string {
  return type ? `a set of ${type.name}` : ({ flag: 'a condition', count: 'a number' }[kind as string] ?? `a ${kind}`);
}

function constant(kind: Value['kind'], number: number, type?: SetType): Value {
  const value = new Value(kind, NONE, NONE, type);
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
  const { layout } = machine;
  const { name, kind, type, shift, mask } = attribute;
  const at = register * layout.size + attribute.word;
  const value = new Value(kind, lemma ? [Op.Fetch, at, Op.Extract, shift, mask] : NONE, lemma ? [lemma] : NONE, type);
  value.reads |= 1 << register;
  value.probe = () => ({
    label: register === RESULT ? name : `${name}(${lemma ? 'lex_get(…)' : scope.label(register)})`,
    attribute: name,
    register,
    values: () =>
      kind === 'flag' ? evaluate(value, machine) !== 0 : layout.values(attribute, evaluate(value, machine)),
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
  const { names, linker } = scope.compilation;
  const { name } = names.expect(className, 'class');
  const value = new Value('flag', [Op.InClass, linker.label(name)], [word]);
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
  const { names } = scope.compilation;
  const name = scope.resolve(node.children[0]).syntax;
  switch (name.text) {
    case 'nvalues': {
      const value = compileExpression(argumentsOf(node, 1)[0], scope);
      if (value.kind === 'count') return value;
      return new Value('count', COUNTING[value.kind], [value]);
    }
    case 'add_prefix': {
      const parts = argumentsOf(node, 2).map((argument) => expectKind(argument, scope, 'text'));
      return new Value('text', [Op.JoinTexts], parts);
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

function logical(connective: Connective, operands: readonly Value[]): Value {
  const value = new Value('flag', NONE, operands);
  value.connective = connective;
  return value;
}

function negation(operand: Value, operands: readonly Value[] = [operand]): Value {
  const { bits } = operand;
  const value = logical({ operator: '^', operand }, operands);
  if (bits) value.pattern = { at: bits.at, mask: bits.mask << bits.shift, value: 0 };
  return value;
}

function setOperation(operator: string, a: Value, b: Value): Value {
  const { constant: x, bits } = a;
  const { constant: y } = b;
  if (x !== undefined && y !== undefined) {
    return constant('set', operator === '*' ? x & y : operator === '+' ? x | y : x & ~y, a.type);
  }
  const value = new Value('set', ON_SETS[operator], [a, b]);
  return operator === '*' && bits && y !== undefined ? inPlace(value, bits.at, bits.shift, bits.mask & y) : value;
}

function equality(a: Value, b: Value): Value {
  const { bits } = a;
  const value = new Value('flag', [Op.Equal], [a, b]);
  if (bits && b.constant !== undefined && (b.constant & ~bits.mask) === 0) {
    value.pattern = { at: bits.at, mask: bits.mask << bits.shift, value: b.constant << bits.shift };
  }
  return value;
}

function compileBinary(node: Syntax, a: Value, b: Value, scope: Scope): Value {
  const { linker } = scope.compilation;
  const sign = node.children[1];
  const operator = sign.text;
  if (operator === '&' || operator === '|' || operator === '->') {
    return logical({ operator, first: a, second: b }, [a, b]);
  }
  if (operator === 'in?' && a.kind === 'text' && b.kind === 'list') return new Value('flag', [Op.Includes], [a, b]);
  if (a.kind === b.kind && a.type === b.type) {
    if (a.kind === 'count') {
      linker.countLimit = Math.max(linker.countLimit, (a.constant ?? b.constant ?? MAX_COUNT) + 1);
      if (operator in ON_COUNTS) return new Value('flag', ON_COUNTS[operator], [a, b]);
    }
    if (operator === '==') return equality(a, b);
    if (operator === '!=') return negation(equality(a, b), [a, b]);
    if (a.kind === 'set' && operator === 'in?') return new Value('flag', [Op.Subtract, Op.Not], [a, b]);
    if (a.kind === 'set' && operator in ON_SETS) return setOperation(operator, a, b);
  }
  return sign.fail(`${operator} does not apply to ${describeType(a)} and ${describeType(b)}.`);
}

export function compileExpression(written: Syntax, outer: Scope): Value {
  const { syntax: node, scope } = outer.resolve(written);
  const { strings } = scope.compilation.names.layout;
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
          node.kind === 'Not' ? negation(a) : compileBinary(node, a, compileExpression(node.children[2], scope), scope);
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
    const { machine } = scope.compilation;
    return [{ syntax, holds: () => evaluate(value, machine), reads: value.reads, value, partOf }];
  });
}
