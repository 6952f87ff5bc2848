const KEY = 'satzklammer.preferences';
const VERSION = 1;

export type Preference = 'lang' | 'theme' | 'mode';

function stored(): Partial<Record<Preference, unknown>> {
  try {
    const saved = JSON.parse(localStorage.getItem(KEY) ?? '{}');
    return saved?.version === VERSION ? saved : {};
  } catch {
    return {};
  }
}

/** The choices that outlast a link. Where storage is blocked, as in some frames, they last for the visit. */
export class Preferences {
  #values = $state.raw(stored());

  get(name: Preference): unknown {
    return this.#values[name];
  }

  set(name: Preference, value: string): void {
    this.#values = { ...this.#values, [name]: value };
    try {
      localStorage.setItem(KEY, JSON.stringify({ ...this.#values, version: VERSION }));
    } catch {
      // The address holds the choice too.
    }
  }
}
