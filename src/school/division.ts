import { type Analysis, range } from '../trees/analysis.ts';
import type { Clause, Part, Span } from '../trees/clause.ts';
import { isMark } from '../strings/letters.ts';
import { ADVERBIAL, ATTRIBUTE, PREDICATE } from './naming.ts';
import { type Phrase, phrasesOf, trimmed } from './phrase.ts';
import type { Tables } from './tables.ts';
import type { SchoolTerms } from './terms.ts';

/** What somebody says that a part is, against the tables. It counts where a part has exactly these tokens. */
export interface Label {
  readonly tokens: readonly number[];
  readonly function: string;
  readonly kind?: string;
}

/** A part while its clause is being divided. */
interface Draft {
  function: string;
  kind: string | undefined;
  words: number[];
  /** The first is the one that it is built around. */
  readonly phrases: Phrase[];
}

/** A clause before all clauses have their numbers. */
interface Found {
  readonly phrase: Phrase;
  readonly type: Clause['type'];
  readonly parent: Found | undefined;
  readonly drafts: Draft[];
  /** The words of the clauses that stand beside it, though the tree has them below it. */
  readonly foreign: Set<number>;
  readonly holder: Draft | undefined;
}

const ascending = (a: number, b: number): number => a - b;
const wordsOf = (phrase: Phrase): number[] =>
  [...new Set(phrase.all().flatMap(({ node }) => range(node)))].sort(ascending);
const depthOf = ({ parent }: Found): number => (parent ? depthOf(parent) + 1 : 0);

/** Divides an analysis into clauses, and these into parts. */
export class Division {
  private readonly found: Found[] = [];
  /** The modifiers that have left their phrase, to be a part of its clause. */
  private readonly lifted = new Set<Phrase>();

  constructor(
    private readonly tables: Tables,
    private readonly terms: SchoolTerms,
    private readonly analysis: Analysis,
    private readonly labels: readonly Label[],
  ) {
    for (const phrase of phrasesOf(analysis, tables.verbless)) this.search(phrase, undefined, undefined);
    const start = (found: Found): number => this.spanOf(found).words[0];
    this.found.sort((a, b) => start(a) - start(b) || depthOf(a) - depthOf(b));
    const main = this.found.findIndex(({ type, parent }) => type === 'main' && !parent);
    if (main > 0) this.found.unshift(...this.found.splice(main, 1));
  }

  clauses(): Clause[] {
    return this.found.map((found) => this.clause(found));
  }

  /** Finds the clauses that a phrase is or holds. */
  private search(phrase: Phrase, parent: Found | undefined, holder: Draft | undefined): void {
    const type = this.tables.choose('types', phrase);
    if (type) return this.divide(phrase, type === 'main' ? type : 'subordinate', parent, holder);
    for (const modifier of phrase.modifiers) if (!this.lifted.has(modifier)) this.search(modifier, parent, undefined);
  }

  private divide(phrase: Phrase, type: Clause['type'], parent: Found | undefined, holder: Draft | undefined): void {
    const found: Found = { phrase, type, parent, drafts: [], foreign: new Set(), holder };
    this.found.push(found);
    const predicate: Draft = { function: PREDICATE, kind: undefined, words: [], phrases: [] };
    const waiting: [string, Phrase][] = [];
    const take = (modifier: Phrase): void => {
      const treatment = this.tables.choose('functions', modifier) ?? 'ignore';
      if (treatment === PREDICATE) gather(modifier);
      else if (treatment === 'correlated' || treatment === 'belated') waiting.push([treatment, modifier]);
      else if (treatment === 'beside') {
        for (const word of wordsOf(modifier)) found.foreign.add(word);
        this.divide(modifier, type, parent, holder);
      } else if (treatment !== 'ignore') {
        const own = modifier.inOrder.filter((inner) => this.isLifted(inner));
        for (const inner of own) this.lifted.add(inner);
        found.drafts.push(this.draft(modifier, treatment));
        own.forEach(take);
      }
    };
    const gather = (verb: Phrase): void => {
      if (verb.hasHead) predicate.words.push(verb.head);
      verb.inOrder.forEach(take);
    };
    gather(phrase);
    if (predicate.words.length > 0) found.drafts.push({ ...predicate, words: predicate.words.sort(ascending) });
    for (const [treatment, modifier] of waiting) {
      if (treatment === 'correlated') this.joinCorrelate(modifier, found.drafts);
      else this.joinHost(modifier, found.drafts);
    }
    found.drafts.sort((a, b) => a.words[0] - b.words[0]);
    for (const draft of found.drafts) {
      this.relabel(draft);
      for (const own of draft.phrases) this.search(own, found, draft);
    }
  }

  /** A modifier leaves its phrase where the tables say so, unless somebody has named the two together. */
  private isLifted(modifier: Phrase): boolean {
    if (!this.tables.passes('lifted', modifier)) return false;
    const tokens = [modifier.head, modifier.host!.head].map((word) => this.analysis.words[word].token);
    return !this.labels.some((label) => tokens.every((token) => label.tokens.includes(token)));
  }

  private draft(phrase: Phrase, name: string): Draft {
    const gone = new Set(phrase.modifiers.filter((modifier) => this.lifted.has(modifier)).flatMap(wordsOf));
    const words = trimmed(
      this.analysis.words,
      wordsOf(phrase).filter((word) => !gone.has(word)),
    );
    const table = name === ADVERBIAL ? 'adverbials' : name === ATTRIBUTE ? 'attributes' : undefined;
    const kind = table && this.tables.choose(table, phrase);
    return { function: name, kind, words: words.length > 0 ? words : [phrase.head], phrases: [phrase] };
  }

  /** "darauf, dass …": the clause has the function of the word that announces it. */
  private joinCorrelate(clause: Phrase, drafts: Draft[]): void {
    const correlate = drafts.findLast(({ phrases: [first] }) => first && this.tables.passes('correlate', first));
    const own = this.draft(clause, correlate?.function ?? ADVERBIAL);
    if (correlate) own.kind = correlate.kind;
    this.join(own, correlate, drafts);
  }

  /** A relative clause or a comparison that stands apart from the word that it belongs to. */
  private joinHost(modifier: Phrase, drafts: Draft[]): void {
    const { dependencies } = this.analysis;
    const words = wordsOf(modifier);
    const { head = -1 } = words.map((word) => dependencies[word]).find((link) => !words.includes(link.head)) ?? {};
    const host = drafts.find((draft) => draft.function !== PREDICATE && draft.words.includes(head));
    const name = !host && this.tables.passes('adverbial', modifier) ? ADVERBIAL : ATTRIBUTE;
    this.join(this.draft(modifier, name), host, drafts);
  }

  /** Two drafts are one part where nothing but punctuation stands between them. */
  private join(later: Draft, earlier: Draft | undefined, drafts: Draft[]): void {
    const [from, to] = [(earlier?.words.at(-1) ?? Infinity) + 1, later.words[0]];
    if (!earlier || from > to || !this.analysis.words.slice(from, to).every(isMark)) {
      drafts.push(later);
      return;
    }
    earlier.words = [...earlier.words, ...range({ from, to }), ...later.words];
    earlier.phrases.push(...later.phrases);
  }

  private relabel(draft: Draft): void {
    const content = (tokens: readonly number[]): string =>
      tokens.filter((token) => !isMark(this.analysis.words.find((word) => word.token === token))).join();
    const label = this.labels.findLast(({ tokens }) => content(tokens) === content(this.span(draft.words).tokens));
    if (!label || draft.function === PREDICATE || label.function === PREDICATE) return;
    if (!this.tables.roles.get(label.function)?.includes(draft.phrases[0].role ?? '')) return;
    const { kind } = this.draft(draft.phrases[0], label.function);
    draft.kind = label.kind ?? (draft.function === label.function ? draft.kind : kind);
    draft.function = label.function;
  }

  private span(words: readonly number[]): Span {
    return { tokens: [...new Set(words.map((word) => this.analysis.words[word].token))], words };
  }

  private spanOf({ phrase, foreign }: Found): Span {
    const own = wordsOf(phrase).filter((word) => !foreign.has(word));
    const words = trimmed(this.analysis.words, own);
    return this.span(words.length > 0 ? words : own);
  }

  private numberOf(phrase: Phrase): { clause?: number } {
    const clause = this.found.findIndex((found) => found.phrase === phrase);
    return clause < 0 ? {} : { clause };
  }

  private attributesOf(phrase: Phrase): Part[] {
    if (this.numberOf(phrase).clause !== undefined) return [];
    return phrase.inOrder.flatMap((modifier) => {
      if (this.lifted.has(modifier)) return [];
      const draft = this.draft(modifier, ATTRIBUTE);
      // A conjunct or a part of a name is no attribute, but may have some.
      return draft.kind ? this.part(draft, phrase) : this.attributesOf(modifier);
    });
  }

  private part({ function: name, kind, words, phrases }: Draft, clause: Phrase): Part {
    const [first, ...later] = phrases;
    const base = { function: name, ...(kind && { kind }), ...this.span(words) };
    if (!first) {
      const stem = words.find((word) => this.analysis.words[word].separated?.prefix === clause.head);
      return { ...base, head: stem ?? clause.head };
    }
    const belated = later.filter((phrase) => this.tables.choose('functions', phrase) === 'belated');
    const attributes = [
      ...this.attributesOf(first),
      ...belated.map((phrase) => this.part(this.draft(phrase, ATTRIBUTE), clause)),
    ];
    return {
      ...base,
      head: first.head,
      node: first.node.id,
      ...this.numberOf(phrases.findLast((phrase) => !belated.includes(phrase))!),
      ...(attributes.length > 0 && { attributes }),
    };
  }

  private clause(found: Found): Clause {
    const { tables } = this;
    const { phrase, type, parent, drafts, holder } = found;
    const verb = tables.verbs(phrase).find((one) => tables.passes('finite', one));
    const parts = drafts.map((draft) => this.part(draft, phrase));
    const isPart = (part: Part): boolean => Object.hasOwn(this.terms.functions, part.function);
    const opener = phrase.inOrder.filter((modifier) => tables.passes('opener', modifier)).flatMap(({ words }) => words);
    const belated = tables.choose('functions', phrase) === 'belated' && holder?.phrases[0] !== phrase;
    const known = {
      kind: this.kindOf(found),
      function: type === 'main' || !phrase.host ? undefined : belated ? ATTRIBUTE : (holder?.function ?? ATTRIBUTE),
      parent: parent && this.found.indexOf(parent),
      opener: type !== 'main' && opener.length > 0 ? opener : undefined,
      finite: verb?.head,
      tense: verb && tables.choose('tenses', phrase),
      mood: verb && tables.choose('moods', phrase),
      voice: phrase.hasHead ? tables.choose('voices', phrase) : undefined,
    };
    return {
      type,
      ...Object.fromEntries(Object.entries(known).filter(([, value]) => value !== undefined)),
      depth: depthOf(found),
      ...this.spanOf(found),
      parts: parts.filter(isPart),
      others: parts.filter((part) => !isPart(part)),
    };
  }

  /** What its form does not tell, its function does: a causal adverbial is a causal clause. */
  private kindOf({ phrase, holder }: Found): string | undefined {
    const byFunction = phrase.host
      ? [holder?.kind, holder?.function ?? ATTRIBUTE]
      : [this.tables.choose('adverbials', phrase)];
    const candidates = [this.tables.choose('clauses', phrase), ...byFunction];
    return candidates.find((kind) => kind !== undefined && Object.hasOwn(this.terms.clauses, kind));
  }
}
