/** The edits in use, and those that a reset, an import or a link has replaced. */
export type Slot = 'edits' | 'previous';

export const keyOf = (slot: Slot, grammar: string): string => `satzklammer.${slot}.${grammar}`;

/** Packed edits, which carry their own version. Where storage is blocked there are none. */
export function load(slot: Slot, grammar: string): string | undefined {
  try {
    return localStorage.getItem(keyOf(slot, grammar)) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Says why it failed, if it did. */
export function store(slot: Slot, grammar: string, packed: string | undefined): 'full' | 'blocked' | undefined {
  try {
    if (packed === undefined) localStorage.removeItem(keyOf(slot, grammar));
    else localStorage.setItem(keyOf(slot, grammar), packed);
    return undefined;
  } catch (error) {
    return error instanceof DOMException && error.name === 'QuotaExceededError' ? 'full' : 'blocked';
  }
}
