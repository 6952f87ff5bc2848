import type { Lattice } from '../../morphology/reading.ts';
import { isPaired } from '../../trees/punctuation.ts';
import type { Example, GoldWord } from './gold.ts';

/**
 * Hangs quotation marks and brackets on the phrase that they enclose, as the guidelines want it. The labels mostly leave them
 * open, and the treebank often has an opening mark on the next word. A mark without a partner or such a phrase is left open.
 */
export function withPairedMarks(lattice: Lattice, words: readonly GoldWord[]): Example {
  const marks = lattice.arcs.filter(({ form }) => isPaired(form));
  const heads = new Map(marks.map(({ from }) => [from, NaN]));
  const isBracket = (form: string): boolean => /^[()[\]]$/.test(form);
  for (const brackets of [true, false]) {
    const places = marks.filter(({ form }) => isBracket(form) === brackets).map(({ from }) => from);
    for (let i = 0; i < places.length && places.length % 2 === 0; i += 2) {
      const [opening, closing] = places.slice(i, i + 2);
      const leaves = ({ head, relation }: GoldWord): boolean =>
        relation !== 'punct' && (head <= opening || head >= closing);
      const tops = new Set(
        words
          .slice(opening + 1, closing)
          .filter(leaves)
          .map(({ self }) => self),
      );
      if (tops.size === 1) for (const place of [opening, closing]) heads.set(place, [...tops][0]);
    }
  }
  const marked = (word: GoldWord, self: number): GoldWord =>
    heads.has(self) ? { self, head: heads.get(self)!, relation: 'punct' } : word;
  return { lattice, words: words.map(marked) };
}
