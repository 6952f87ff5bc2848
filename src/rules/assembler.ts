import type { Value } from './expression.ts';
import { type Machine, Op } from './machine.ts';

/** Instructions of the machine. Its jumps are relative, so pieces of code can be put together as they are. */
export type Code = readonly number[];

/** Leaves a jump's distance open, and notes its place. */
function jump(code: number[], op: Op, open: number[]): void {
  open.push(code.push(op, 0) - 1);
}

/** Lets the open jumps lead to the next instruction. */
function land(code: number[], open: readonly number[]): void {
  for (const place of open) code[place] = code.length - place;
}

/** Adds tests that jump where a value's truth is `when`, and otherwise go on. Most of them only look at some bits. */
function addTests(code: number[], value: Value, when: boolean, open: number[]): void {
  const { pattern, bits, connective } = value;
  if (pattern) {
    open.push(code.push(when ? Op.IfMatch : Op.UnlessMatch, pattern.at, pattern.mask, pattern.value, 0) - 1);
  } else if (bits) {
    open.push(code.push(when ? Op.UnlessMatch : Op.IfMatch, bits.at, bits.mask << bits.shift, 0, 0) - 1);
  } else if (!connective) {
    addValue(code, value);
    jump(code, when ? Op.If : Op.Unless, open);
  } else if (connective.operator === '^') addTests(code, connective.operand, !when, open);
  else {
    const { operator, first, second } = connective;
    // One truth of the first part settles the whole: as false for &, and as true for the others.
    const passed: number[] = [];
    addTests(code, first, operator === '|', (operator !== '&') === when ? open : passed);
    addTests(code, second, when, open);
    land(code, passed);
  }
}

/** Adds what leaves a value on the stack. */
function addValue(code: number[], value: Value): void {
  const { constant, bits, operands, instructions } = value;
  if (constant !== undefined) code.push(Op.Constant, constant);
  else if (bits) code.push(Op.Read, bits.at, bits.shift, bits.mask);
  else if (value.pattern || value.connective) {
    const open: number[] = [];
    code.push(Op.Constant, 0);
    addTests(code, value, false, open);
    code.push(Op.Not);
    land(code, open);
  } else {
    for (const operand of operands) addValue(code, operand);
    code.push(...instructions);
  }
}

/** Works out a value, for instructions that take it from the stack. */
export function withValue(value: Value, ...instructions: number[]): Code {
  const code: number[] = [];
  addValue(code, value);
  code.push(...instructions);
  return code;
}

/** Runs `body` only where a value's truth is `when`. */
export function guarded(test: Value, when: boolean, body: Code): Code {
  const code: number[] = [];
  const open: number[] = [];
  addTests(code, test, !when, open);
  const whole = code.concat(body);
  land(whole, open);
  return whole;
}

export function branching(test: Value, then: Code, otherwise: Code): Code {
  return guarded(test, true, then.concat(Op.Jump, otherwise.length + 1)).concat(otherwise);
}

export function concatenated(pieces: readonly Code[]): Code {
  if (pieces.length === 1) return pieces[0];
  const code: number[] = [];
  for (const piece of pieces) for (let i = 0; i < piece.length; i++) code.push(piece[i]);
  return code;
}

/** What a value is on the machine's registers as they are now. The parser never asks; the workbench does. */
export function evaluate(value: Value, machine: Machine): number {
  return machine.run((value.code ??= Int32Array.from(withValue(value, Op.Return))), 0);
}
