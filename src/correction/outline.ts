import type { Attributes } from '../rules/attributes.ts';
import type { Origin } from '../morphology/reading.ts';
import type { Analysis, FlatNode, Parse } from '../trees/analysis.ts';

/** A token as one analysis has it. */
export interface Seen {
  /** Of a verb whose prefix is separated, the whole verb. */
  readonly lemma: string;
  readonly category: string;
  readonly attributes: Attributes;
  readonly origin: Origin;
  /** Whether it holds several words. It is then described as the first, or as the verb among them. */
  readonly fused: boolean;
  readonly role: string;
  /** The token that it depends on, or -1. */
  readonly head: number;
  /** The token of its separated prefix. */
  readonly prefix?: number;
  /** The categories of the largest phrases that begin and end here, after a star if they are pieces of a FITTED tree. */
  opens: string;
  closes: string;
  /** The error that the rules have flagged on it. */
  flag: string;
}

/** What the search for errors needs of a parse. */
export interface Outline {
  readonly status: 'clean' | 'flagged' | 'fitted';
  readonly score: number;
  readonly tokens: readonly Seen[];
}

export function statusOf(complete: boolean, { errors }: Analysis): Outline['status'] {
  return !complete ? 'fitted' : errors.length > 0 ? 'flagged' : 'clean';
}

export function outlineOf({ status, analyses: [analysis] }: Pick<Parse, 'status' | 'analyses'>): Outline {
  const { words, dependencies, flattened, errors, score } = analysis;
  const tokens: Seen[] = [];
  words.forEach(({ token, lemma, category, attributes, origin, separated }, word) => {
    const { head, role = '', relation } = dependencies[word];
    const fused = token < tokens.length;
    if (fused && (dependencies[word - 1].head !== word || relation === 'det')) {
      tokens[token] = { ...tokens[token], fused };
      return;
    }
    tokens[token] = {
      lemma: separated?.lexeme ?? lemma,
      category,
      attributes,
      origin,
      fused,
      role,
      head: head < 0 ? -1 : words[head].token,
      prefix: separated && words[separated.prefix].token,
      opens: '',
      closes: '',
      flag: '',
    };
  });
  const visit = ({ category, from, to, children }: FlatNode, mark: string): void => {
    tokens[words[from].token].opens ||= mark + category;
    tokens[words[to - 1].token].closes ||= mark + category;
    for (const child of children) visit(child, '');
  };
  for (const child of flattened.children) visit(child, status === 'fitted' ? '*' : '');
  for (const { name, words: marked } of errors) for (const word of marked) tokens[words[word].token].flag = name;
  return { status: statusOf(status === 'complete', analysis), score, tokens };
}
