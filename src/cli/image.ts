// The file in which the build stores what the engine works out from a built-in grammar: see source/ahead.ts.
// It has the size of its contents in four bytes, the contents, and the parts that these list.
import { openSync, readSync, statSync } from 'node:fs';
import { Deserializer, Serializer } from 'node:v8';
import { crc32 } from 'node:zlib';
import type { Store } from '../source/ahead.ts';
import { takeBytes } from './read-ahead.ts';

const ARRAYS = [Uint8Array, Int8Array, Uint16Array, Int16Array, Uint32Array, Int32Array, Float32Array];
/** Every array begins at a multiple of this, so that it can be used where it lies. */
const ALIGNMENT = 4;
const aligned = (size: number): number => Math.ceil(size / ALIGNMENT) * ALIGNMENT;

interface Contents {
  readonly checksum: number;
  readonly stamp: string | undefined;
  /** By name: where a part begins after the contents, the size of its arrays, and its whole size. */
  readonly parts: Record<string, readonly [start: number, arrays: number, size: number]>;
}

/** Node documents these methods, but its types leave them out. */
interface HostObjects {
  _setTreatArrayBufferViewsAsHostObjects(flag: boolean): void;
}

/** Of all that a grammar is read from, by name. */
export function checksumOf(files: Iterable<readonly [name: string, bytes: Uint8Array]>): number {
  let sum = 0;
  for (const [name, bytes] of files) sum = crc32(bytes, crc32(`${name}:${bytes.length}`, sum));
  return sum;
}

/** The sizes of some files and when they were last touched. It is much quicker than a checksum, but no copy has it. */
export function stampOf(paths: readonly string[]): string {
  const stamps = paths.map((path) => {
    const status = statSync(path, { throwIfNoEntry: false });
    return status && `${status.size} ${status.mtimeMs} ${status.ctimeMs}`;
  });
  return stamps.join();
}

/** The typed arrays within some data, and the rest of it. */
function pack(data: unknown): [arrays: Buffer, rest: Buffer] {
  const arrays: Uint8Array[] = [];
  let size = 0;
  const serializer = Object.assign(new Serializer() as Serializer & HostObjects, {
    _writeHostObject(array: InstanceType<(typeof ARRAYS)[number]>): void {
      const type = ARRAYS.findIndex((known) => array instanceof known);
      if (type < 0) throw new Error(`A ${array.constructor.name} cannot be stored.`);
      for (const number of [type, size, array.length]) serializer.writeUint32(number);
      const padded = new Uint8Array(aligned(array.byteLength));
      padded.set(new Uint8Array(array.buffer, array.byteOffset, array.byteLength));
      arrays.push(padded);
      size += padded.length;
    },
  });
  serializer._setTreatArrayBufferViewsAsHostObjects(true);
  serializer.writeHeader();
  serializer.writeValue(data);
  return [Buffer.concat(arrays), serializer.releaseBuffer()];
}

function unpack(part: Buffer<ArrayBuffer>, arrays: number): unknown {
  const deserializer = Object.assign(new Deserializer(part.subarray(arrays)), {
    _readHostObject(): ArrayBufferView {
      const type = ARRAYS[deserializer.readUint32()];
      return new type(part.buffer, part.byteOffset + deserializer.readUint32(), deserializer.readUint32());
    },
  });
  deserializer.readHeader();
  return deserializer.readValue();
}

/** Keeps whatever is asked of its store. */
export class ImageWriter {
  private readonly parts = new Map<string, [Buffer, Buffer]>();

  readonly store: Store = (name, make) => {
    const data = make(true);
    this.parts.set(name, pack(data));
    return data;
  };

  finish(checksum: number, stamp?: string): Buffer {
    const parts: Contents['parts'] = {};
    const pieces: Buffer[] = [];
    let start = 0;
    for (const [name, [arrays, rest]] of this.parts) {
      const size = arrays.length + rest.length;
      parts[name] = [start, arrays.length, size];
      pieces.push(Buffer.concat([arrays, rest], aligned(size)));
      start += aligned(size);
    }
    const contents = Buffer.from(JSON.stringify({ checksum, stamp, parts } satisfies Contents));
    const size = Buffer.alloc(4);
    size.writeUint32LE(contents.length);
    return Buffer.concat([Buffer.concat([size, contents], aligned(4 + contents.length)), ...pieces]);
  }
}

/** Gives stretches of a file. Unless it was read ahead, each is read when it is asked for. */
function readerOf(path: string): (start: number, size: number) => Buffer<ArrayBuffer> {
  const whole = takeBytes(path);
  const file = whole ? -1 : openSync(path, 'r');
  return (start, size) => {
    const bytes = whole?.subarray(start, start + size) ?? Buffer.allocUnsafeSlow(size);
    if ((whole ? bytes.length : readSync(file, bytes, 0, size, start)) < size) throw new Error('The file is cut off.');
    return bytes;
  };
}

/** An image is only a short cut. It may be missing, and an older Node may not read what a newer one wrote. */
function attempt<Result>(work: () => Result): { readonly result: Result } | undefined {
  try {
    return { result: work() };
  } catch {
    return undefined;
  }
}

/** The store in a file, if that was written for a grammar with this stamp or this checksum. */
export function openImage(path: string, checksum: () => number, stamp?: () => string): Store | undefined {
  const opened = attempt(() => {
    const read = readerOf(path);
    const size = read(0, 4).readUint32LE();
    return { read, first: aligned(4 + size), contents: JSON.parse(read(4, size).toString()) as Contents };
  });
  if (!opened) return undefined;
  const { read, first, contents } = opened.result;
  const untouched = stamp && contents.stamp !== undefined && contents.stamp === attempt(stamp)?.result;
  if (!untouched && contents.checksum !== attempt(checksum)?.result) return undefined;
  return <Data>(name: string, make: (keeping: boolean) => Data): Data => {
    const part = contents.parts[name];
    const stored = part && attempt(() => unpack(read(first + part[0], part[2]), part[1]) as Data);
    return stored ? stored.result : make(false);
  };
}
