const PRIME = 0x01000193;
/** V8 has many kinds of string. Where it has seen too many, it looks `text.charCodeAt` up anew for each letter. */
const codeAt = String.prototype.charCodeAt;

/** FNV-1a. Given the `hash` of what stands before the text, it is that of both together. */
export function hashText(text: string, from = 0, hash = 0x811c9dc5 | 0): number {
  const { length } = text;
  for (let i = from; i < length; i++) hash = Math.imul(hash ^ codeAt.call(text, i), PRIME);
  return hash;
}

/** The hash of a text with one more letter. */
export const withLetter = (hash: number, code: number): number => Math.imul(hash ^ code, PRIME);
