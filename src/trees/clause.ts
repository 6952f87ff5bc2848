/** Some words of a sentence, in order. They need not be neighbours. Punctuation at their edges is left out. */
export interface Span {
  /** Indices into `Parse.tokens`. */
  readonly tokens: readonly number[];
  /** Indices into `Analysis.words`. */
  readonly words: readonly number[];
}

/** A Satzglied, an attribute within one, or a word that school grammar counts as neither. */
export interface Part extends Span {
  /** A name that the grammar's school files declare, such as `subject`. */
  readonly function: string;
  /** What sort of adverbial or attribute it is. Left out where that is unclear. */
  readonly kind?: string;
  /** The word that it is built around: the noun after a preposition, the main verb of a predicate. */
  readonly head: number;
  /** Its node in the derivation. A predicate has none, being gathered from several. */
  readonly node?: number;
  /** Where it is or ends in a clause: that clause's index in `Analysis.clauses`. */
  readonly clause?: number;
  readonly attributes?: readonly Part[];
}

/** A clause as schools see it. Its span takes in the clauses that depend on it. */
export interface Clause extends Span {
  readonly type: 'main' | 'subordinate';
  /** Such as `question`, `causal` or `relative`. */
  readonly kind?: string;
  /** What a dependent clause is to the clause above it, such as `subject` or `attribute`. */
  readonly function?: string;
  /** 0 for a main clause. */
  readonly depth: number;
  /** The index of the clause that it depends on. */
  readonly parent?: number;
  /** The words that open a dependent clause, as indices into `Analysis.words`. */
  readonly opener?: readonly number[];
  /** The finite verb, as an index into `Analysis.words`. Infinitive groups have none, nor a tense or mood. */
  readonly finite?: number;
  readonly tense?: string;
  readonly mood?: string;
  readonly voice?: string;
  /** Its Satzglieder, by their first words. */
  readonly parts: readonly Part[];
  /** What is no Satzglied: particles, conjunctions, a placeholder, a reflexive that belongs to the verb. */
  readonly others: readonly Part[];
}
