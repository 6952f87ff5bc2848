import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';
import { hashText } from './hash.ts';

/** Deflate expands at most a thousandfold, so each chunk adds at most 4 MB before the size is checked. */
const CHUNK = 4096;

export type Trouble = 'damaged' | 'newer' | 'large';

const checksum = (text: string): string => (hashText(text) >>> 0).toString(36);

/**
 * `version.checksum.data`, in letters that need no escape in a URL. What the text shares with `dictionary` takes
 * little room, and is unpacked only with the same one.
 */
export function pack(version: number, text: string, dictionary?: Uint8Array): string {
  const data = btoa(strFromU8(deflateSync(strToU8(text), dictionary && { dictionary, level: 9 }), true));
  return [version, checksum(text), data.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')].join('.');
}

/** Stops as soon as there are more than `most` bytes. */
function inflateWithin(data: Uint8Array, most: number, dictionary?: Uint8Array): Uint8Array | undefined {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const inflate = new Inflate({ dictionary }, (chunk) => (size += chunks[chunks.push(chunk) - 1].length));
  for (let at = 0; at < data.length; at += CHUNK) {
    inflate.push(data.subarray(at, at + CHUNK), at + CHUNK >= data.length);
    if (size > most) return undefined;
  }
  const bytes = new Uint8Array(size);
  chunks.reduce((at, chunk) => (bytes.set(chunk, at), at + chunk.length), 0);
  return bytes;
}

export type Unpacked = { readonly version: number; readonly text: string } | { readonly trouble: Trouble };

/** Reads the versions from 1 to `newest`, and at most `most` bytes. */
export function unpack(packed: string, newest: number, most: number, dictionary?: Uint8Array): Unpacked {
  const [version, sum, data = ''] = packed.split('.');
  if (!/^[1-9]\d{0,3}$/.test(version)) return { trouble: 'damaged' };
  if (Number(version) > newest) return { trouble: 'newer' };
  try {
    const bytes = inflateWithin(strToU8(atob(data.replaceAll('-', '+').replaceAll('_', '/')), true), most, dictionary);
    if (!bytes) return { trouble: 'large' };
    const text = strFromU8(bytes);
    return checksum(text) === sum ? { version: Number(version), text } : { trouble: 'damaged' };
  } catch {
    return { trouble: 'damaged' };
  }
}
