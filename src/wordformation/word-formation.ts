import { formatAttributes, pick } from '../rules/attributes.ts';
import type { Dictionary } from '../morphology/dictionary.ts';
import type { Reading } from '../morphology/reading.ts';
import type { GrammarSource } from '../source/source.ts';
import { Decomposer, type Decomposition } from './decomposition.ts';
import { isCapitalised, lemmaOf, type Lexeme, lowerCase, type Piece } from './piece.ts';
import { wordGrammarFiles } from './reader.ts';
import { Structures } from './structure.ts';
import { type Tables, tablesOf } from './tables.ts';
import type { WordTree } from './tree.ts';

/** Another head gives readings too if its tree costs at most this much more than the best. */
const RIVAL_MARGIN = 3;
/** A capitalised word whose split wins by less than this may as well be a name, and its readings pay the difference. */
const SAFE_MARGIN = 4;
/** With more doubt than this it is left in one piece. */
const MAX_DOUBT = 3;
/** The doubt that comes of an ending that names often have. */
const NAME_ENDING_DOUBT = 4;

/** A grammar's word formation, set up when it is first asked for. Throws a GrammarError. */
export function wordFormationOf(
  source: GrammarSource,
  dictionary: Dictionary,
  disable?: readonly string[],
): () => WordFormation | undefined {
  if (wordGrammarFiles(source.files).length === 0) return () => undefined;
  const tables = tablesOf(source, disable);
  let formation: WordFormation | undefined;
  return () => (formation ??= new WordFormation(tables(), dictionary));
}

/** Gives readings to words that are not listed, and trees to all words that have parts. */
export class WordFormation {
  private readonly decomposer: Decomposer;
  private readonly structures: Structures;

  constructor(
    private readonly tables: Tables,
    dictionary: Dictionary,
  ) {
    this.decomposer = new Decomposer(tables, dictionary);
    this.structures = new Structures(tables, dictionary, this.decomposer);
  }

  /** The readings of a form that is not listed: those of its head, with the lemma of the whole. */
  derive(form: string): Reading[] {
    const { dropped } = this.tables.grammar;
    const wanted = ({ from, to, readings }: Piece): boolean => to < form.length || (from > 0 && !!readings);
    const analyses = this.decomposer.decompose(form, { wanted, open: true });
    const readings = new Map<string, Reading>();
    /** By word: where the head that gave its readings begins. */
    const heads = new Map<string, number>();
    for (const analysis of analyses) {
      const [extra, doubt] = [analysis.root.cost - analyses[0].root.cost, this.doubt(analysis)];
      if (extra > RIVAL_MARGIN) break;
      const head = analysis.pieces.at(-1)!;
      for (const reading of doubt > MAX_DOUBT ? [] : head.readings!) {
        const lemma = lemmaOf(analysis.word, analysis.pieces, reading.lemma);
        const word = `${lemma} ${reading.category}`;
        // A longer head knows better: "Armband" is neuter only, though "Band" is not.
        if (head.from > (heads.get(word) ?? Infinity)) continue;
        heads.set(word, head.from);
        const attributes = pick(reading.attributes, (name) => !dropped.includes(name));
        const key = `${word} ${formatAttributes(attributes)}`;
        const cost = Math.round((reading.cost + doubt + extra / 2) * 10) / 10;
        if (!readings.has(key)) readings.set(key, { ...reading, lemma, attributes, cost });
      }
    }
    return [...readings.values()].sort((a, b) => a.cost - b.cost);
  }

  /** The tree of a lemma, listed or not, down to its morphemes. A simple word has none. */
  structure(lexeme: Lexeme): WordTree | undefined {
    return this.structures.treeOf(lexeme);
  }

  private doubt({ word, pieces, margin }: Decomposition): number {
    if (!isCapitalised(word.form) || word.last > 0) return 0;
    const nameLike = this.tables.grammar.nameEndings.includes(lowerCase(pieces.at(-1)!.readings![0].lemma));
    return Math.max(0, SAFE_MARGIN + (nameLike ? NAME_ENDING_DOUBT : 0) - margin);
  }
}
