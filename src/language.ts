import { Morphology } from './morphology/morphology.ts';
import type { Lattice } from './morphology/reading.ts';
import { vocabularyOf } from './morphology/vocabulary.ts';
import { Parser, type Result } from './parser/parser.ts';
import { Model } from './parser/ranking/weights.ts';
import { Notation } from './pins/notation.ts';
import type { Pin } from './pins/pin.ts';
import { Pinning } from './pins/pinning.ts';
import { PinnedSearch } from './pins/search.ts';
import { glossaryOf } from './rules/glossary.ts';
import { Grammar } from './rules/grammar.ts';
import type { Names } from './rules/names.ts';
import type { Program } from './rules/program.ts';
import { School } from './school/school.ts';
import { InputError } from './errors/errors.ts';
import type { GrammarSource } from './source/source.ts';
import { Tokenizer } from './text/tokenizer.ts';
import { bestAnalyses } from './trees/best-analyses.ts';
import type { Parse } from './trees/analysis.ts';
import { Topology } from './trees/topology.ts';
import type { Glossary } from './rules/term.ts';
import type { Lexeme } from './wordformation/piece.ts';
import { formationRules } from './wordformation/reader.ts';
import { lastParts, type WordTree } from './wordformation/tree.ts';
import { type WordFormation, wordFormationOf } from './wordformation/word-formation.ts';

/** The chart grows with the square of this. */
const MAX_TOKENS = 300;
const MAX_ANALYSES = 50;

export interface LanguageOptions {
  /** Rules of the syntax or of word formation to switch off, by name. */
  readonly disable?: readonly string[];
}

export interface ParseOptions {
  /** The most analyses to return; 1 by default. */
  readonly analyses?: number;
  /** What every analysis has to meet. A text is read like the value of `parse --pin`. */
  readonly pins?: readonly (Pin | string)[];
}

/** A sentence with the readings of its words. */
interface LookedUp extends Pick<Parse, 'text' | 'tokens'> {
  readonly lattice: Lattice;
}

/** All that a grammar knows of single words. */
interface Words {
  readonly morphology: Morphology;
  readonly wordFormation: () => WordFormation | undefined;
  readonly disable: readonly string[];
}

/** Parts that were made before, from the same files. */
export interface Ready {
  readonly program?: Program;
  readonly words?: Words;
  readonly model?: Model;
}

function wordsOf(source: GrammarSource, names: Names, disable: readonly string[]): Words {
  const morphology: Morphology = new Morphology(source, () => (form) => wordFormation()?.derive(form) ?? [], names);
  const wordFormation = wordFormationOf(source, morphology.dictionary, disable);
  if (disable.length === 0) morphology.useCommonWords();
  return { morphology, wordFormation, disable };
}

/** A grammar folder, compiled and ready to parse. */
export class Language {
  readonly tokenizer: Tokenizer;
  readonly words: Words;
  readonly morphology: Morphology;
  readonly grammar: Grammar;
  readonly parser: Parser;
  readonly topology: Topology;
  readonly school: School | undefined;
  readonly notation: Notation;
  readonly wordFormation: () => WordFormation | undefined;
  private terms: Glossary | undefined;

  constructor(
    readonly source: GrammarSource,
    { disable = [] }: LanguageOptions = {},
    ready: Ready = {},
  ) {
    this.grammar = new Grammar(
      source.files,
      disable,
      ready.program,
      disable.length > 0 ? formationRules(source.files) : [],
    );
    this.tokenizer = new Tokenizer(
      source,
      vocabularyOf(() => this.morphology),
    );
    this.words = ready.words ?? wordsOf(source, this.grammar.names, disable);
    ({ morphology: this.morphology, wordFormation: this.wordFormation } = this.words);
    this.grammar.machine.entry = (lemma) => this.morphology.entry(lemma);
    this.grammar.machine.wordClass = (name) =>
      this.morphology.dictionary.wordClasses.test(name, (word) => this.lastParts(word));
    this.parser = new Parser(this.grammar, source.files, ready.model ?? Model.of(source));
    this.topology = new Topology(source.files, () => this.glossary);
    this.school = School.of(source.files, {
      entry: (lemma) => this.morphology.entry(lemma)?.attributes,
      senseOf: (word) => this.parser.templates.senses.of(word),
      isWordClass: (name) => this.morphology.dictionary.declarations.isWordClass(name),
      wordClass: this.grammar.machine.wordClass,
    });
    this.notation = new Notation(this.grammar.names, this.school);
  }

  get glossary(): Glossary {
    return (this.terms ??= glossaryOf(this.grammar.names));
  }

  parse(sentence: string, { analyses = 1, pins = [] }: ParseOptions = {}): Parse {
    const count = Math.min(MAX_ANALYSES, Math.max(1, Math.floor(analyses)));
    if (!Array.isArray(pins)) throw new InputError('Give the pins as a list.');
    if (pins.length > 0) return this.pinning(sentence, count).insist(pins);
    return this.analyse(this.lookUp(sentence), count);
  }

  /** The first half of `parse`. Throws an InputError for no words, or past a limit. */
  lookUp(text: string): LookedUp {
    const tokens = this.tokenizer.tokenize(text);
    if (tokens.length === 0) throw new InputError('There is no word to parse.');
    if (tokens.length > MAX_TOKENS) {
      throw new InputError(`The sentence has ${tokens.length} tokens, and the limit is ${MAX_TOKENS}. Split it.`);
    }
    return { text, tokens, lattice: this.morphology.lattice(tokens) };
  }

  /** The second half, which finds up to `count` analyses. `reads` names all that the caller will ask of a phrase's record. */
  analyse({ text, tokens, lattice }: LookedUp, count = 1, reads?: readonly string[]): Parse {
    const { result, found } = bestAnalyses(this.parser, lattice, count, reads);
    const { exhaustedBy } = result.chart;
    return {
      text,
      tokens,
      status: result.complete ? 'complete' : 'fitted',
      analyses: found.map((one) => this.school?.completed(one) ?? one),
      ...(exhaustedBy && { exhaustedBy }),
    };
  }

  /** Parses a sentence, to search on from there for up to `analyses` analyses that meet pins. */
  pinning(sentence: string, analyses = 1): Pinning {
    const free = this.parse(sentence, { analyses });
    const search = new PinnedSearch(this.parser, this.school, () => this.morphology.lattice(free.tokens), free);
    return new Pinning(search, this.notation, analyses);
  }

  /** Parses just as `parse` does, and keeps the chart with all that was packed and pruned. */
  inspect(sentence: string): Result {
    return this.parser.parse(this.lookUp(sentence).lattice, 1, true);
  }

  /** The tree of a reading's lemma, listed or not, down to its morphemes. A simple word has none. */
  structure(lexeme: Lexeme): WordTree | undefined {
    return this.wordFormation()?.structure(lexeme);
  }

  private lastParts(lemma: string): string[] {
    const reading = this.morphology.recognise(lemma).readings.find((other) => other.lemma === lemma);
    return lastParts(reading && this.structure(reading));
  }
}
