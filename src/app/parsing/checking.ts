import type { Language } from '../../language.ts';
import type { Parse } from '../../trees/analysis.ts';

/** Adds to a parse the errors that the rules alone miss. With `fixed` it leaves the trees as they are. */
export type Check = (language: Language, parse: Parse, options: { analyses?: number; fixed?: boolean }) => Parse;

export const unchecked: Check = (_, parse) => parse;

/** In the worker. A feature puts its own here once it has its data, which the first trees do not wait for. */
export const checking: { check: Check } = { check: unchecked };
