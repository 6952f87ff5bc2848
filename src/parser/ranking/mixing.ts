export const MIX_FACTOR = 0x9e3779b1 | 0;
export const MIX_SHIFT = 15;
/** A feature's place in a table is the top bits of its product with this. */
export const SLOT_FACTOR = 0x85ebca6b | 0;

/** A feature is the hash of some values, mixed in one after another. */
export function mix(hash: number, value: number): number {
  const mixed = Math.imul(hash ^ value, MIX_FACTOR);
  return mixed ^ (mixed >>> MIX_SHIFT);
}
