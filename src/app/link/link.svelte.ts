import { type Fragment, MAX_LINK, readFragment, writeFragment } from './fragment.ts';
import { Parameters } from './parameters.svelte.ts';
import { leaveForReload, takeAfterReload } from './unwritten.ts';

/**
 * A change is written at once, and those on its heels after a pause of this many milliseconds. Writing takes the browser
 * about as long as drawing a tree, and Safari throws after 100 writes in 30 seconds.
 */
const WRITE_INTERVAL = 320;

/** `undefined` removes a parameter. */
export type Changes = Readonly<Record<string, string | number | undefined>>;

/**
 * The parameters in the address. Whatever is on screen is read from here, so the address is always a link to it.
 * A view keeps its own state by calling `get` and `set` with names of its own; both are reactive.
 */
export class Link {
  trouble = $state<Fragment['trouble']>();
  readonly #parameters = new Parameters();
  readonly #complete: (link: Link, versioned: boolean) => void;
  #pause: ReturnType<typeof setTimeout> | undefined;
  /** Whether the pause is the one after a write. */
  #resting = false;
  #unwritten = false;
  /** Whether anything was changed since the address was opened. */
  #changed = false;

  /** `complete` fills in what an address leaves out, each time that one is opened. */
  constructor(complete: (link: Link, versioned: boolean) => void) {
    this.#complete = complete;
    const left = takeAfterReload();
    if (left) history.replaceState(history.state, '', left);
    this.#read();
    addEventListener('hashchange', () => this.#read());
    // A pending write must stay off the entry that Back has returned to. Its address may be the same, with no hashchange.
    addEventListener('popstate', () => this.#unwritten && this.#read());
    addEventListener('blur', () => this.#write());
    addEventListener('beforeunload', () => this.#write());
    addEventListener('pagehide', () => {
      const fragment = writeFragment(this.#parameters.entries);
      if (this.#changed && fragment.length <= MAX_LINK) leaveForReload(fragment);
    });
  }

  get(name: string): string | undefined {
    return this.#parameters.get(name);
  }

  /** The parameter as a whole number from 0, if it is one. */
  number(name: string): number | undefined {
    const value = this.get(name) ?? '';
    return /^\d{1,9}$/.test(value) ? Number(value) : undefined;
  }

  /** Changes the address in place. */
  set(changes: Changes): void {
    for (const [name, value] of Object.entries(changes)) {
      this.#parameters.set(name, value?.toString());
    }
    this.#unwritten = this.#changed = true;
    const idle = this.#pause === undefined;
    if (idle || this.#resting) this.#writeSoon(idle ? 0 : WRITE_INTERVAL);
  }

  /** Changes the address so that the browser's Back button undoes it. */
  go(changes: Changes): void {
    this.#write();
    history.pushState(history.state, '', location.href);
    this.set(changes);
    this.#write();
  }

  /** The browser picks the address to reload before `beforeunload`, too early for a change that is still unwritten. */
  reload(): void {
    this.#write();
    location.reload();
  }

  /** The changes that remove each parameter whose name begins with `prefix`. */
  without(prefix: string): Changes {
    const names = this.#parameters.names.filter((name) => name.startsWith(prefix));
    return Object.fromEntries(names.map((name) => [name, undefined]));
  }

  /** The whole address, as it would be after `changes`. */
  href(changes: Changes = {}): string {
    const entries = Object.entries({ ...Object.fromEntries(this.#parameters.entries), ...changes });
    const kept = entries.flatMap(([name, value]) => (value === undefined ? [] : [[name, String(value)] as const]));
    return location.href.split('#')[0] + writeFragment(kept);
  }

  #read(): void {
    const { parameters, trouble, versioned = false } = readFragment(location.hash);
    for (const name of this.#parameters.names) if (!parameters.has(name)) this.#parameters.set(name, undefined);
    for (const [name, value] of parameters) this.#parameters.set(name, value);
    this.#unwritten = false;
    this.trouble = trouble;
    this.#complete(this, versioned);
    this.#changed = false;
  }

  #writeSoon(delay: number): void {
    clearTimeout(this.#pause);
    this.#resting = delay > 0;
    this.#pause = setTimeout(() => {
      this.#pause = undefined;
      if (this.#unwritten) this.#writeSoon(WRITE_INTERVAL);
      this.#write();
    }, delay);
  }

  #write(): void {
    if (!this.#unwritten) return;
    this.#unwritten = false;
    const fragment = writeFragment(this.#parameters.entries);
    if (fragment.length > MAX_LINK) this.trouble = 'long';
    else history.replaceState(history.state, '', fragment);
  }
}
