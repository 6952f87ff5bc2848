/** FNV-1a */
export function hashText(text: string, from = 0): number {
  let hash = 0x811c9dc5 | 0;
  for (let i = from; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return hash;
}
