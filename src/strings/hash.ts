/** FNV-1a. Given the `hash` of what stands before the text, it is that of both together. */
export function hashText(text: string, from = 0, hash = 0x811c9dc5 | 0): number {
  for (let i = from; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return hash;
}
