import { type Edge, type Leaf, positionOf } from '../../../parser/edge.ts';
import type { Parser, Prepared } from '../../../parser/parser.ts';
import { cluesOf, tell } from '../../../parser/ranking/guide/clues.ts';
import { mix } from '../../../parser/ranking/mixing.ts';
import { isPunctuation } from '../../../parser/ranking/surroundings.ts';
import type { Example } from '../gold.ts';
import { Attempt } from '../ranker.ts';

export const OPEN = -1;

/** A sentence as the guide gets it. Each list has an entry for each position. */
export interface Lesson {
  /** Indices into the `words` of the textbook. */
  readonly words: readonly number[];
  /** The position of the head, and the index of the role, or OPEN. The root hangs on itself. */
  readonly heads: readonly number[];
  readonly roles: readonly number[];
  /** Whether it is a labelled sentence, and not the parser's own tree. */
  readonly checked: boolean;
}

/** What the guide is told about a position, and the word class that it has there. */
export interface Word {
  readonly clues: readonly number[];
  readonly tag: number;
}

interface Labels {
  readonly heads: number[];
  readonly roles: number[];
}

function labelsOf(size: number, pieces: readonly Edge[], worth: (edge: Edge) => number): Labels {
  const [heads, roles] = [0, 1].map(() => new Array<number>(size).fill(OPEN));
  for (const edge of pieces.flatMap((piece) => piece.descendants())) {
    const { outcome, headDaughter, modifier, from, position } = edge;
    // What is inside a word that was not split hangs on its last position.
    if (!outcome) heads.fill(position, from, position);
    if (!headDaughter || !modifier || isPunctuation(modifier.head.arc.form)) continue;
    const reward = worth(edge);
    if (reward >= 0.4) heads[modifier.position] = headDaughter.position;
    if (reward >= 1) roles[modifier.position] = outcome?.role?.index ?? OPEN;
  }
  return { heads, roles };
}

/** Makes lessons, and keeps each different word of them once. */
export class Textbook {
  private readonly known = new Map<string, number>();

  constructor(readonly words: Word[] = []) {
    words.forEach((word, index) => this.known.set(keyOf(word), index));
  }

  /** From the parser's own tree. */
  parsed(prepared: Prepared, sentence: Edge): Lesson {
    const labels = labelsOf(prepared.surroundings.size, [sentence], () => 1);
    labels.heads[sentence.position] = sentence.position;
    return { words: this.wordsOf(prepared, sentence.descendants()), ...labels, checked: false };
  }

  /** From the derivation that comes closest to the labels, as far as it is right. */
  labelled(parser: Parser, example: Example, likelihoods?: Float64Array): Lesson {
    const attempt = new Attempt(parser, example, likelihoods);
    const { gold, prepared } = attempt;
    const pieces = attempt.best();
    const { heads, roles } = labelsOf(example.lattice.size, pieces, ({ outcome, left, right, modifier }) =>
      gold.isOpen?.(modifier!) ? 0 : gold.step(outcome!, left!, right),
    );
    for (const piece of pieces) if (gold.isRoot(piece)) heads[piece.position] = piece.position;
    heads.forEach((head, at) => (heads[at] = head === OPEN ? (gold.plainHead?.(at) ?? OPEN) : head));
    const edges = pieces.flatMap((piece) => piece.descendants());
    return { words: this.wordsOf(prepared, edges), heads, roles, checked: true };
  }

  private wordsOf({ leaves, surroundings }: Prepared, edges: readonly Edge[]): number[] {
    const clues = Array.from({ length: surroundings.size }, (): number[] => []);
    tell(leaves, {
      reading: (at: number, leaf: Leaf) => clues[at].push(...cluesOf(leaf)),
      clue: (at, clue) => clues[at].push(clue),
    });
    const tags = clues.map(() => 0);
    for (const { head } of edges) tags[positionOf(head)] = head.tag;
    return clues.map((own, at) => {
      const word = { clues: own, tag: tags[at] };
      const key = keyOf(word);
      if (!this.known.has(key)) this.known.set(key, this.words.push(word) - 1);
      return this.known.get(key)!;
    });
  }
}

const keyOf = ({ clues, tag }: Word): string => `${clues.reduce(mix, tag)} ${clues[0]}`;
