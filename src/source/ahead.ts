import type { GrammarSource } from './source.ts';

/** `keeping` tells that the result is being stored, so that it is worth working out all of it. */
type Making<Data> = (keeping: boolean) => Data;

/** Gives what it has under a name, or else what `make` gives. */
export type Store = <Data>(name: string, make: Making<Data>) => Data;

const stores = new WeakMap<object, Store>();

/** The store has to be that of these very files and binaries. A copy of the source has none. */
export function attachStore(source: GrammarSource, store: Store): void {
  stores.set(source, store).set(source.files, store);
}

/** Puts off making something from stored data until it is asked for. Other files are read at once, to report their faults. */
export function whenNeeded<Made>(owner: GrammarSource['files'], make: () => Made): () => Made {
  let made = stores.has(owner) ? undefined : make();
  return () => (made ??= make());
}

/**
 * Something that is worked out from a grammar alone, and that the build may have stored. It is plain data, such as
 * `structuredClone` copies. The owner is the source, or its files where no binary has a part in it.
 */
export function ahead<Data>(owner: GrammarSource | GrammarSource['files'], name: string, make: Making<Data>): Data {
  const store = stores.get(owner);
  return store ? store(name, make) : make(false);
}
