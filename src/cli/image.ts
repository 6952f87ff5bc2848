// The file in which the build stores what the engine works out from a built-in grammar: see source/ahead.ts.
// It has the size of its contents in four bytes, the contents, and the parts that these list.
import { openSync, readSync } from 'node:fs';
import { Deserializer, Serializer } from 'node:v8';
import { crc32 } from 'node:zlib';
import type { Store } from '../source/ahead.ts';

const ARRAYS = [Uint8Array, Int8Array, Uint16Array, Int16Array, Uint32Array, Int32Array, Float32Array];
/** Every array begins at a multiple of this, so that it can be used where it lies. */
const ALIGNMENT = 4;

interface Contents {
  readonly checksum: number;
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

/** The typed arrays within some data, and the rest of it. */
function pack(data: unknown): [arrays: Buffer, rest: Buffer] {
  const arrays: Uint8Array[] = [];
  let size = 0;
  const serializer = Object.assign(new Serializer() as Serializer & HostObjects, {
    _writeHostObject(array: InstanceType<(typeof ARRAYS)[number]>): void {
      const type = ARRAYS.findIndex((known) => array instanceof known);
      if (type < 0) throw new Error(`A ${array.constructor.name} cannot be stored.`);
      for (const number of [type, size, array.length]) serializer.writeUint32(number);
      const padded = new Uint8Array(Math.ceil(array.byteLength / ALIGNMENT) * ALIGNMENT);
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
      return new type(part.buffer, deserializer.readUint32(), deserializer.readUint32());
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

  finish(checksum: number): Buffer {
    const parts: Contents['parts'] = {};
    let start = 0;
    for (const [name, [arrays, rest]] of this.parts) {
      parts[name] = [start, arrays.length, arrays.length + rest.length];
      start += arrays.length + rest.length;
    }
    const contents = Buffer.from(JSON.stringify({ checksum, parts } satisfies Contents));
    const size = Buffer.alloc(4);
    size.writeUint32LE(contents.length);
    return Buffer.concat([size, contents, ...[...this.parts.values()].flat()]);
  }
}

function readAt(file: number, start: number, size: number): Buffer<ArrayBuffer> {
  const bytes = Buffer.allocUnsafeSlow(size);
  if (readSync(file, bytes, 0, size, start) < size) throw new Error('The file is cut off.');
  return bytes;
}

/** An image is only a short cut. It may be missing, and an older Node may not read what a newer one wrote. */
function attempt<Result>(work: () => Result): { readonly result: Result } | undefined {
  try {
    return { result: work() };
  } catch {
    return undefined;
  }
}

/** The store in a file, if that was written for a grammar with this checksum. A part is read when it is asked for. */
export function openImage(path: string, checksum: () => number): Store | undefined {
  const opened = attempt(() => {
    const file = openSync(path, 'r');
    const size = readAt(file, 0, 4).readUint32LE();
    return { file, first: 4 + size, contents: JSON.parse(readAt(file, 4, size).toString()) as Contents };
  });
  if (!opened || opened.result.contents.checksum !== attempt(checksum)?.result) return undefined;
  const { file, first, contents } = opened.result;
  return <Data>(name: string, make: (keeping: boolean) => Data): Data => {
    const part = contents.parts[name];
    const stored = part && attempt(() => unpack(readAt(file, first + part[0], part[2]), part[1]) as Data);
    return stored ? stored.result : make(false);
  };
}
