/** What a name in a grammar means, from the `## de:` and `## en:` lines above its declaration. */
export interface Term {
  readonly kind:
    | 'category'
    | 'group'
    | 'attribute'
    | 'type'
    | 'value'
    | 'role'
    | 'field'
    | 'error'
    | 'condition'
    | 'action'
    | 'ranking'
    | 'alternative'
    | 'bundle'
    | 'class'
    | 'rule';
  /** By language code. For a category, role or field it reads "Short name. Explanation." */
  readonly explanation: Readonly<Record<string, string>>;
  /** The sentences of its `## example:` lines. A wrong one begins with a star. */
  readonly examples: readonly string[];
  readonly file: string;
  readonly line: number;
  /** The declaration as it is written. */
  readonly source: string;
}

export type Glossary = Readonly<Record<string, Term>>;
