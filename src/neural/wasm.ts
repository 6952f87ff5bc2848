// As much of WebAssembly's binary format as the kernels need: integers of 32 bits, vectors, one memory, functions.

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

export const advance = (variable: number, by: Code): Code => set(variable, add(get(variable), by));
/** `body` runs with the variable going from 0 up to but not including `end`. */
export const count = (variable: number, end: Code, step: number, body: Code): Code => [
  set(variable, constant(0)),
  repeat(less(get(variable), end), [body, advance(variable, constant(step))]),
];

// A vector is four floats or integers, or eight shorts. Safari has them from 16.4.
export const [SHORT_BYTES, FLOAT_BYTES, VECTOR_BYTES] = [2, 4, 16];
const simd = (opcode: number): Code => [0xfd, unsigned(opcode)];
const loader =
  (opcode: number) =>
  (address: Code, offset = 0): Code => [address, simd(opcode), 0, unsigned(offset)];
/** `loadWidened` makes shorts of eight bytes, and `loadSpread` takes one float four times. */
export const [loadVector, loadWidened, loadSpread] = [0, 1, 9].map(loader);
export const storeVector = (address: Code, offset: number, value: Code): Code => [
  address,
  value,
  simd(11),
  0,
  unsigned(offset),
];
export const spread = (value: number): Code => [simd(12), [...new Uint8Array(new Float32Array(4).fill(value).buffer)]];

const vectorOperator = (opcode: number): ReturnType<typeof operator> => operator(simd(opcode));
export const [plus, minus, times, over, least, most] = [228, 229, 230, 231, 234, 235].map(vectorOperator);
/** `multiplyPairs` multiplies shorts and adds each two products. `narrow` makes shorts of two vectors of integers. */
export const [addShorts, addIntegers, multiplyPairs, narrow] = [142, 174, 186, 133].map(vectorOperator);
export const [nearest, root, toIntegers, toFloats] = [106, 227, 248, 250].map((opcode) => (value: Code): Code => [
  value,
  simd(opcode),
]);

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

/** The routines of a module, and its memory. Throws where WebAssembly is missing or forbidden. */
export function instantiate<Routines>(code: Uint8Array<ArrayBuffer>): Routines & { readonly buffer: ArrayBuffer } {
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(code));
  return { ...(exports as Routines), buffer: (exports.memory as WebAssembly.Memory).buffer };
}
