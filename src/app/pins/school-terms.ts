import { problemsOf } from '../../errors/errors.ts';
import { readTerms, type SchoolTerms } from '../../school/terms.ts';
import { engine } from '../engine/engine.svelte.ts';

const known = new WeakMap<object, SchoolTerms>();

/** The terms of the grammar in use, unless their file has a fault. */
export function schoolTerms(): SchoolTerms | undefined {
  const files = engine.grammar?.source.files ?? {};
  if (!known.has(files)) problemsOf(() => known.set(files, readTerms(files)));
  return known.get(files);
}
