import type { Attributes } from '../rules/attributes.ts';
import { hasAlphanumeric } from '../strings/letters.ts';
import { type Analysis, type DerivationNode, range, type Word } from '../trees/analysis.ts';
import { projection } from '../trees/flatten.ts';
import { type Field, type Recipe, Refusal } from './recipe.ts';

/** A word that is new, or that stands for `word` in another form. Unlike a string, it can be found again. */
export interface NewWord {
  readonly text: string;
  readonly word?: number;
}

/** A word of the sentence by its index, or a new one. */
export type Piece = number | string | NewWord;

/** Words that move together. Those that the sentence did not have come from no node. */
export interface Unit {
  readonly pieces: readonly Piece[];
  readonly facts: Attributes;
  readonly node?: DerivationNode;
}

export interface Phrase extends Unit {
  readonly field: Field | undefined;
  readonly node: DerivationNode;
}

/** The word of the sentence that a piece is or stands for. */
export function sourceOf(piece: Piece): number | undefined {
  return typeof piece === 'number' ? piece : typeof piece === 'string' ? undefined : piece.word;
}

export interface Verb {
  /** With its prefix. */
  readonly lemma: string;
  /** Its word, which is the stem where the prefix stands apart. An auxiliary that is added has none. */
  readonly word?: number;
  readonly prefix?: number;
  /** The word that marks it as an infinitive. */
  readonly marker?: number;
  readonly role?: string;
  readonly field?: Field;
}

/** A clause, or one conjunct of it, taken apart. */
export interface Predicate {
  /** Each governs the next. A conjunct also lists the verbs that it shares with the others. */
  readonly verbs: readonly Verb[];
  /** All else, in the order of the sentence. Punctuation of the clause itself has no field. */
  readonly phrases: readonly Phrase[];
  /** The record of its largest node. */
  readonly facts: Attributes;
}

/** Reads the predicates of a clause from its derivation. The clauses that depend on it stay whole, as phrases. */
export class PredicateReader {
  constructor(
    private readonly analysis: Analysis,
    private readonly recipe: Recipe,
    private readonly senseOf: (word: Word) => string | undefined,
  ) {}

  read(node: DerivationNode): Predicate[] {
    const head = node.children.find(({ isHead }) => isHead);
    if (!head) {
      const verb = {
        lemma: this.analysis.words[node.head].lemma,
        word: node.head,
        field: this.recipe.field(node.field),
      };
      return [{ verbs: [verb], phrases: [], facts: {} }];
    }
    const other = node.children.find((child) => child !== head);
    const own = this.read(head);
    const [first, ...rest] = other ? this.join(head.field ? own.map(fronted) : own, head, other) : own;
    // A sentence's node says less than its clause's, so the facts of each level are kept.
    return [
      {
        ...first,
        facts: { ...first.facts, ...node.record, category: [...(first.facts.category ?? []), node.category] },
      },
      ...rest,
    ];
  }

  phrase(node: DerivationNode): Phrase {
    const { words } = this.analysis;
    const first = words.slice(node.from, node.to).find(({ form }) => hasAlphanumeric(form));
    const { prmods, psmods } = projection(node);
    const facts = {
      ...words[node.head].attributes,
      ...node.record,
      category: [node.category],
      lemma: [words[node.head].lemma],
      ending: endingsOf(words[node.head].lemma),
      with: [...prmods, ...psmods].flatMap(({ head }) => words[head].lemma),
      links: psmods.map(({ from, to }) => words.slice(from, to).find(({ form }) => hasAlphanumeric(form))?.lemma ?? ''),
      sense: [this.senseOf(words[node.head]) ?? ''],
      ...(first && { first: [first.lemma] }),
      ...(node.role && { role: [node.role] }),
    };
    return { field: this.recipe.field(node.field), pieces: range(node), node, facts };
  }

  private join(own: readonly Predicate[], head: DerivationNode, other: DerivationNode): Predicate[] {
    const phrase = this.phrase(other);
    const is = (test: string): boolean => !other.field && this.recipe.passes(test, phrase.facts);
    const side = other.from < head.from ? 0 : own.length - 1;
    if (is('conjunct')) return [...own, ...this.read(other)];
    if (is('auxiliary') || is('stem')) {
      const [{ verbs, phrases }] = this.read(other);
      const governors = verbs.map((verb) => ({ ...verb, role: other.role }));
      const governed = own.map((predicate): Predicate => ({
        ...predicate,
        verbs: is('stem') ? [this.separable(verbs[0], predicate)] : [...governors, ...predicate.verbs],
      }));
      // Prefixes with nothing between them are one verb: auf und ab gehen.
      if (is('stem') && own.slice(1).some((next) => !next.phrases.some(({ field }) => field === 'middle'))) {
        throw new Refusal('tangled', this.analysis.words[other.head].form);
      }
      return governed.with(side, added(governed[side], phrases));
    }
    const governor = own[side].verbs.at(-1)!;
    const loose = this.recipe.passes('loose', { ...phrase.facts, governor: [governor.lemma] });
    // Without a right bracket the parse cannot tell whether an infinitive is inside it: Sie hat viel zu tun.
    const inside = phrase.field === 'final' && governor.field === 'left' && governor.prefix === undefined && !loose;
    const unmarked = /\p{L}/u.test(this.analysis.words[other.from].form);
    if (is('complement') || (inside && unmarked && this.recipe.passes('complement', phrase.facts))) {
      if (loose) {
        return own.with(side, added(own[side], [{ ...phrase, field: 'final', facts: { ...phrase.facts, loose: [] } }]));
      }
      const inner = this.read(other).map(({ verbs, ...rest }): Predicate => ({
        ...rest,
        verbs: [...own[side].verbs, ...verbs],
      }));
      return own.toSpliced(
        side,
        1,
        ...inner.with(0, { ...added(inner[0], own[side].phrases), facts: own[side].facts }),
      );
    }
    if (phrase.field === 'right') {
      const { verbs } = own[side];
      return own.with(side, { ...own[side], verbs: verbs.with(0, { ...verbs[0], marker: other.head }) });
    }
    return own.with(side, added(own[side], [phrase]));
  }

  private separable(stem: Verb, { verbs: [prefix] }: Predicate): Verb {
    const { separated } = this.analysis.words[stem.word!];
    const lemma = separated?.prefix === prefix.word ? separated!.lexeme : prefix.lemma + stem.lemma;
    return { ...stem, lemma, prefix: prefix.word };
  }
}

/** So that a line can ask for a noun together with its compounds. */
function endingsOf(lemma: string): string[] {
  return [...lemma].map((_, at) => lemma.slice(at).toLowerCase());
}

function added(predicate: Predicate, phrases: readonly Phrase[]): Predicate {
  return { ...predicate, phrases: [...predicate.phrases, ...phrases].sort((a, b) => a.node.from - b.node.from) };
}

/** Das Buch gelesen hat sie nicht: the verbs are in the Vorfeld, and so are their phrases. */
function fronted({ verbs, phrases, facts }: Predicate): Predicate {
  const inFront = <Part>(part: Part): Part => ({ ...part, field: 'front' });
  return { verbs: verbs.map(inFront), phrases: phrases.map(inFront), facts };
}
