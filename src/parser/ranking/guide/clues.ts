import { hashText } from '../../../strings/hash.ts';
import { type Leaf, positionOf } from '../../edge.ts';
import { mix } from '../mixing.ts';
import { shapeOf } from '../word-context.ts';

const [LEMMA, FORM, ENDING, SHAPE, SENSE, CLASS] = [1, 2, 3, 4, 5, 6];
/** The guide is told all about a reading that is this likely (a logarithm), and the class of one that is possible. */
const [LIKELY, POSSIBLE] = [-3, -7];
/** A longer list of values is told only as a whole. */
const FEW_VALUES = 8;

/** The clues that name a word are the odd ones. */
const naming = (hash: number): number => hash | 1;
const general = (hash: number): number => hash & ~1;
export const isNaming = (clue: number): boolean => (clue & 1) === 1;

/** Comes with each word of a tree that someone has checked, and not with the parser's own trees. In use, it comes always. */
export const CHECKED = 0;

/** What holds of a reading wherever it stands. */
export function cluesOf({ reading, word }: Leaf): number[] {
  const { category, origin, attributes } = reading;
  const kind = hashText(category);
  const lower = word.form.toLowerCase();
  const clues = [
    naming(mix(LEMMA, word.lexeme)),
    general(mix(mix(SHAPE, kind), hashText(shapeOf(word.form), 0, hashText(origin)))),
    general(mix(mix(ENDING, kind), hashText(lower, Math.max(0, lower.length - 3)))),
    general(mix(mix(SENSE, kind), word.sense)),
  ];
  if (reading.lemma !== word.form) clues.push(naming(mix(FORM, hashText(lower))));
  for (const name in attributes) {
    const values = attributes[name];
    const attribute = hashText(name, 0, kind);
    let whole = attribute;
    for (let i = 0; i < values.length; i++) {
      const clue = hashText(values[i], 0, attribute);
      whole = (whole + clue) | 0;
      if (values.length <= FEW_VALUES) clues.push(general(clue));
    }
    if (values.length !== 1) clues.push(general(whole));
  }
  return clues;
}

export interface Listener {
  /** The reading's own clues hold at this position. */
  reading(at: number, leaf: Leaf): void;
  clue(at: number, clue: number): void;
}

/** Tells what the tagger has found in a sentence. */
export function tell(leaves: readonly Leaf[], listener: Listener): void {
  for (let i = 0; i < leaves.length; i++) {
    const leaf = leaves[i];
    const { likelihood, lexeme, word } = leaf;
    if (likelihood < POSSIBLE) continue;
    const at = positionOf(leaf);
    listener.clue(at, general(mix(mix(CLASS, leaf.tag), likelihood > -0.3 ? 0 : Math.floor(likelihood / 1.5))));
    if (likelihood < LIKELY) continue;
    listener.reading(at, leaf);
    if (lexeme === word.lexeme) continue;
    listener.clue(at, naming(mix(LEMMA, lexeme)));
    listener.clue(at, general(mix(SENSE, leaf.sense)));
  }
}
