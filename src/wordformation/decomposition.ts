import type { Dictionary } from '../morphology/dictionary.ts';
import { Bracketer, type Item, piecesOf } from './bracketing.ts';
import { LETTER_COST, SIMPLE_WORD_COST } from './costs.ts';
import { HYPHEN, isCapitalised, lowerCase, type Piece, type Spelled } from './piece.ts';
import { Segmenter } from './segmentation.ts';
import type { Tables } from './tables.ts';

const MIN_LENGTH = 3;
/** The chart grows with the cube of this. */
const MAX_LENGTH = 100;

export interface Decomposition {
  readonly word: Spelled;
  readonly root: Item<Piece>;
  readonly pieces: readonly Piece[];
  /** By how much it beats taking the word as simple. */
  readonly margin: number;
}

export interface Demands {
  readonly wanted: (piece: Piece) => boolean;
  /** Whether the word may begin with letters that nothing explains, if it has no better analysis. */
  readonly open: boolean;
  /** Where its two immediate parts meet, if that is known. */
  readonly cut?: number;
}

/** The automaton finds the segmentations, and the exact grammar brackets and ranks them. */
export class Decomposer {
  private readonly segmenter: Segmenter;
  private readonly bracketer: Bracketer;

  constructor(tables: Tables, dictionary: Dictionary) {
    const costs = tables.grammar.rules.map(({ cost }) => cost);
    this.segmenter = new Segmenter(tables, dictionary);
    this.bracketer = new Bracketer(tables.compiled, costs);
  }

  /** The best tree for each head, the best first. */
  decompose(form: string, { wanted, open, cut }: Demands): Decomposition[] {
    if (form.length < MIN_LENGTH || form.length > MAX_LENGTH || form.endsWith(HYPHEN)) return [];
    const last = form.lastIndexOf(HYPHEN) + 1;
    const word = { form, text: lowerCase(form), last, capital: isCapitalised(form.slice(last)) };
    const fits = (piece: Piece): boolean => wanted(piece) && !(cut && piece.from < cut && cut < piece.to);
    const budget = last > 0 || cut ? Infinity : SIMPLE_WORD_COST + form.length * LETTER_COST;
    const analyses = this.rank(word, this.segmenter.segment(word, fits, budget), cut);
    return analyses.length > 0 || !open ? analyses : this.rank(word, this.segmenter.endings(word).filter(fits), cut);
  }

  private rank(word: Spelled, candidates: readonly Piece[], cut: number | undefined): Decomposition[] {
    const { form, last } = word;
    const { length } = form;
    const isEdge = (at: number): boolean => at === 0 || at === length || form[at - 1] === HYPHEN;
    const allowed = (from: number, to: number): boolean => {
      if (cut && from < cut && cut < to) return to - from === length;
      // A hyphen binds less tightly than any other joint.
      return from >= last || form.indexOf(HYPHEN, from) >= to - 1 || (isEdge(from) && isEdge(to));
    };
    return this.bracketer.bracket(candidates, length, allowed).flatMap((root) => {
      const pieces = piecesOf(root);
      // A hyphen leaves no doubt that there are parts, so only what follows it has to earn its split.
      const ending = pieces.filter(({ from }) => from >= last);
      const cost = last === 0 ? root.cost : ending.length > 1 ? ending.reduce((sum, { cost }) => sum + cost + 1, 0) : 0;
      const margin = SIMPLE_WORD_COST + (length - last) * LETTER_COST - cost;
      return margin > 0 || cut ? { word, root, pieces, margin } : [];
    });
  }
}
