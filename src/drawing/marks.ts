import type { Part } from '../trees/clause.ts';

/** How a kind of part is told from the others. Its line differs as well as its colour. */
export interface Mark {
  readonly line: 'solid' | 'double' | 'dashed' | 'dotted' | 'thin';
  /** On light paper, and on dark. */
  readonly inks: readonly [light: string, dark: string];
}

const OBJECT = 'dashed';
const MARKS: Readonly<Record<string, Mark>> = {
  subject: { line: 'solid', inks: ['#a3301c', '#ffab98'] },
  predicate: { line: 'double', inks: ['#17559c', '#8dbdf5'] },
  reflexive: { line: 'thin', inks: ['#17559c', '#8dbdf5'] },
  predicative: { line: 'solid', inks: ['#0d6670', '#7ad3dc'] },
  accusative: { line: OBJECT, inks: ['#25692b', '#93d898'] },
  dative: { line: OBJECT, inks: ['#855400', '#f0c070'] },
  genitive: { line: OBJECT, inks: ['#9c2568', '#f7a3d0'] },
  prepositional: { line: OBJECT, inks: ['#5c6100', '#cdd470'] },
  adverbial: { line: 'dotted', inks: ['#6a3fa3', '#cbaef5'] },
};
const PLAIN: Mark = { line: 'thin', inks: ['#645f56', '#b0ada6'] };

export function markOf({ function: name }: Pick<Part, 'function'>): Mark {
  return Object.hasOwn(MARKS, name) ? MARKS[name] : PLAIN;
}
