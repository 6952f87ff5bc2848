import type { Reading } from '../../morphology/reading.ts';
import { hashText } from '../../strings/hash.ts';
import type { Leaf } from '../edge.ts';
import type { Senses } from './senses.ts';

/** A stem less likely than this (a logarithm) is not looked to. */
const LIKELY_STEM = -1.5;

/** The attributes that mark a word as a loose prefix, and that list the prefixes of a stem. */
export interface Joining {
  readonly prefix: string;
  readonly prefixes: string;
}

interface Meaning {
  lexeme: number;
  sense: number;
}

/** Gives each reading the values of the atoms `lexeme` and `sense`. */
export class Vocabulary {
  constructor(
    private readonly senses: Senses,
    private readonly joining: Joining | undefined,
  ) {}

  /** The leaves are in the order of the sentence, and have their likelihoods. */
  describe(leaves: readonly Leaf[]): void {
    for (let i = 0; i < leaves.length; i++) {
      const { reading, word } = leaves[i];
      if (word.lexeme === 0) this.note(word, reading);
      leaves[i].lexeme = word.lexeme;
      leaves[i].sense = word.sense;
      const stem = this.stemOf(leaves, i);
      if (stem) this.note(leaves[i], { lemma: reading.lemma + stem.lemma, attributes: stem.attributes });
    }
  }

  private note(meaning: Meaning, word: Pick<Reading, 'lemma' | 'attributes'>): void {
    const sense = this.senses.of(word);
    meaning.lexeme = hashText(word.lemma);
    meaning.sense = sense ? hashText(sense) : 0;
  }

  /** A prefix takes its complements before it meets its stem, so their ranking has to guess the verb. */
  private stemOf(leaves: readonly Leaf[], index: number): Reading | undefined {
    const { joining } = this;
    const { reading, arc } = leaves[index];
    if (!joining || !(joining.prefix in reading.attributes)) return undefined;
    for (let i = index - 1; i >= 0; i--) {
      const stem = leaves[i];
      if (stem.arc.to > arc.from || stem.likelihood < LIKELY_STEM) continue;
      if (stem.reading.attributes[joining.prefixes]?.includes(reading.lemma)) return stem.reading;
    }
    return undefined;
  }
}
