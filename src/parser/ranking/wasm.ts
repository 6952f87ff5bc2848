// As much of WebAssembly's binary format as the kernels need: integers of 32 bits, vectors of floats, one memory, functions.

/** Instructions, as bytes in lists of any depth. */
export type Code = number | readonly Code[];

function unsigned(value: number): Code {
  return value < 0x80 ? value : [(value & 0x7f) | 0x80, unsigned(value >>> 7)];
}

function signed(value: number): Code {
  return value >= -0x40 && value < 0x40 ? value & 0x7f : [(value & 0x7f) | 0x80, signed(value >> 7)];
}

function bytesOf(code: Code, bytes: number[] = []): number[] {
  if (typeof code === 'number') bytes.push(code);
  else for (let i = 0; i < code.length; i++) bytesOf(code[i], bytes);
  return bytes;
}

const operator =
  (opcode: Code) =>
  (first: Code, second: Code): Code => [first, second, opcode];

export const [equal, unequal, less] = [0x46, 0x47, 0x48].map(operator);
export const [add, subtract, multiply] = [0x6a, 0x6b, 0x6c].map(operator);
/** `shiftRight` fills up with zeros. */
export const [and, or, xor, shiftLeft, shiftRight] = [0x71, 0x72, 0x73, 0x74, 0x76].map(operator);

export const constant = (value: number): Code => [0x41, signed(value | 0)];
/** The parameters are the first variables. */
export const get = (variable: number): Code => [0x20, variable];
export const set = (variable: number, value: Code): Code => [value, 0x21, variable];
export const setAndGet = (variable: number, value: Code): Code => [value, 0x22, variable];
export const loadInteger = (address: Code, offset: number): Code => [address, 0x28, 2, unsigned(offset)];
export const loadSignedByte = (address: Code, offset: number): Code => [address, 0x2c, 0, unsigned(offset)];
export const choose = (condition: Code, first: Code, second: Code): Code => [first, second, condition, 0x1b];
export const when = (condition: Code, body: Code): Code => [condition, 0x04, 0x40, body, 0x0b];
/** `body` runs as long as the condition holds. */
export const repeat = (condition: Code, body: Code): Code => [0x03, 0x40, when(condition, [body, 0x0c, 1]), 0x0b];
export const call = (index: number, ...values: Code[]): Code => [values, 0x10, index];
export const leaveWith = (value: Code): Code => [value, 0x0f];

// A vector is four floats. Safari has them from 16.4.
const simd = (opcode: number): Code => [0xfd, unsigned(opcode)];
export const loadVector = (address: Code, offset: number): Code => [address, simd(0), 2, unsigned(offset)];
/** One float, four times. */
export const loadSpread = (address: Code): Code => [address, simd(9), 2, 0];
export const storeVector = (address: Code, offset: number, value: Code): Code => [
  address,
  value,
  simd(11),
  2,
  unsigned(offset),
];
export const [addVectors, multiplyVectors] = [228, 230].map((opcode) => operator(simd(opcode)));

/** It takes integers and returns one. */
export interface Routine {
  readonly name: string;
  readonly parameters: number;
  /** Besides the parameters. They begin as 0. */
  readonly variables: number;
  /** Variables for vectors, which follow the others. */
  readonly vectors?: number;
  readonly body: Code;
}

const PAGE = 1 << 16;
const [INTEGER, VECTOR] = [0x7f, 0x7b];
const HEADER = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
const [TYPES, FUNCTIONS, MEMORY, EXPORTS, BODIES] = [1, 3, 5, 7, 10];

const list = (items: readonly Code[]): Code => [unsigned(items.length), items];
const sized = (code: Code): Code => list(bytesOf(code));
const section = (id: number, items: readonly Code[]): Code => [id, sized(list(items))];
const nameOf = (name: string): Code => list([...name].map((letter) => letter.charCodeAt(0)));

/** A module that exports its routines, and a `memory` of at least `size` bytes. */
export function assemble(routines: readonly Routine[], size: number): Uint8Array<ArrayBuffer> {
  const pages = unsigned(Math.ceil(size / PAGE));
  const types = routines.map(({ parameters }) => [0x60, list(Array(parameters).fill(INTEGER)), list([INTEGER])]);
  const bodies = routines.map(({ variables, vectors, body }) =>
    sized([list([[variables, INTEGER], ...(vectors ? [[vectors, VECTOR]] : [])]), body, 0x0b]),
  );
  const exported = routines.map(({ name }, index) => [nameOf(name), 0, index]);
  const sections = [
    section(TYPES, types),
    section(FUNCTIONS, [...routines.keys()]),
    section(MEMORY, [[1, pages, pages]]),
    section(EXPORTS, [...exported, [nameOf('memory'), 2, 0]]),
    section(BODIES, bodies),
  ];
  return Uint8Array.from(bytesOf([HEADER, sections]));
}
