import type { Attributes } from '../rules/attributes.ts';
import type { DerivationNode } from '../trees/analysis.ts';
import { type Change, Conjugation, type Spelled } from './conjugation.ts';
import type { Original } from './original.ts';
import type { Piece, Predicate, Unit } from './predicates.ts';
import { prefixed, Refusal } from './recipe.ts';
import { Layout, written } from './word-order.ts';

/** A predicate on its way into a new form. */
export class Conjunct {
  readonly layout: Layout;
  readonly finite: boolean;
  /** Whether the finite verb is to stand last. */
  verbFinal: boolean;
  /** The conjunct whose subject it shares, or under whose left bracket it stands. */
  leader: Conjunct | undefined;
  /** The values that its finite verb has in this sentence. */
  readonly person: readonly string[] | undefined;
  /** Phrases that it has lost or gained, and that count for the choice of its verb and its auxiliary. */
  readonly understood: Unit[] = [];
  change: Change = {};
  verbs: readonly Spelled[] = [];
  private verbInFront: boolean;

  constructor(
    private readonly original: Original,
    readonly predicate: Predicate,
    before?: Conjunct,
  ) {
    const { recipe, analysis } = original;
    const [first] = predicate.verbs;
    const { attributes } = analysis.words[first.word!];
    this.layout = new Layout(predicate, original);
    this.finite = recipe.name('mood') in attributes;
    this.verbFinal = first.field === 'right' || !this.finite;
    this.verbInFront = predicate.verbs.some(({ field }) => field === 'front');
    const bare = !this.layout.find('subject') && this.layout.front.length === 0;
    if (before && (first.word === before.predicate.verbs[0].word || bare)) this.leader = before.leader ?? before;
    const subject = bare && this.leader?.layout.find('subject');
    if (subject) this.understood.push(subject);
    const persons = recipe.name('person');
    const agreed = attributes[persons]?.filter((value) =>
      (this.leader ?? this).predicate.facts[persons]?.includes(value),
    );
    this.person = agreed?.length ? agreed : attributes[persons];
  }

  /** What the lines of the recipe can ask about the clause. */
  get facts(): Attributes {
    const { recipe, analysis } = this.original;
    const { facts, phrases, verbs } = this.predicate;
    const { attributes } = analysis.words[verbs[0].word!];
    const inFront = phrases.filter(({ field }) => field === 'front' || field === 'outside');
    const { formed, bare, main } = this.conjugation();
    return {
      ...facts,
      ...Object.fromEntries(['mood', 'tense'].map((what) => [recipe.name(what), attributes[recipe.name(what)]])),
      ...prefixed('verb', main),
      formed,
      has: main.has,
      governors: bare.slice(0, -1).flatMap(({ lemma, role = [] }) => [lemma, role].flat()),
      ...(verbs.some(({ marker }) => marker !== undefined) && { marked: [] }),
      sentence: [analysis.derivation.category],
      beside: phrases.flatMap((phrase) => phrase.facts.role ?? []),
      outside: inFront.flatMap(({ field, node }) => (field === 'outside' ? node.category : [])),
      front: inFront.flatMap((phrase) => [phrase.node.category, ...recipe.passed(phrase.facts)]),
    };
  }

  /** A verb in the Vorfeld goes to the right bracket, and leaves its place to another phrase. */
  unfrontVerb(): void {
    if (!this.verbInFront) return;
    this.clearFront();
    this.layout.fillFront();
  }

  /** Empties the Vorfeld. A word that only held the place goes, and the others are placed with `more` facts. */
  clearFront(more: Attributes = {}): void {
    const { layout } = this;
    const staying = layout.front.filter((unit) => !this.holdsPlace(unit));
    layout.front = staying.map((unit) => ({ ...unit, facts: { ...unit.facts, ...more } }));
    layout.clearFront(this.verbInFront);
    this.verbInFront = false;
  }

  holdsPlace(unit: Unit): boolean {
    const clause = Object.entries(this.facts).filter(([name]) => /^(beside$|governors$|has$|verb\.)/.test(name));
    return this.original.recipe.passes('placeholder', { ...unit.facts, ...Object.fromEntries(clause) });
  }

  /** Inflects the verbs as `change` says, and makes room for a right bracket that is new. */
  conjugate(): void {
    const { layout, predicate, change } = this;
    const agreeing = change.step || change.voice || change.instead ? { person: this.person } : {};
    this.verbs = this.conjugation().spell({ ...agreeing, ...change });
    if (this.verbs.length === 1 && layout.paired) {
      throw new Refusal('tangled', this.original.analysis.words[predicate.verbs[0].word!].form);
    }
    const hadBracket = predicate.verbs.some(({ field, prefix }) => field === 'right' || prefix !== undefined);
    if (!hadBracket && (this.verbFinal || this.verbs.length > 1)) layout.extrapose();
  }

  /** Conjuncts with the same auxiliaries have them once, at the outer edges: ist verhaftet und verurteilt worden. */
  arrange(before?: Conjunct, after?: Conjunct): Piece[] {
    const { layout, verbs, verbFinal } = this;
    const [finite, ...others] = verbs;
    const leads = !verbFinal || (verbs.length > 2 && this.original.recipe.passes('leading', finite.facts));
    const sharedBefore = before ? sharedVerbs(before, this) : 0;
    const sharedAfter = after ? sharedVerbs(this, after) : 0;
    const own = (leads ? others : verbs).slice(Math.max(0, sharedAfter - Number(leads)));
    // An infinitive may lead as well: Er wird haben kommen können.
    const early = own.length > 2 && this.original.recipe.passes('leading', own[0].facts) ? own.splice(0, 1) : [];
    const cluster = [...early, ...own.toReversed()].flatMap(written);
    if (!leads || sharedBefore > 0) return layout.pieces([], cluster);
    if (verbFinal) return layout.pieces([], [finite.text, ...cluster]);
    const { text, prefix } = finite;
    return layout.pieces([text.slice(prefix.length)], prefix ? [prefix, ...cluster] : cluster);
  }

  private conjugation(): Conjugation {
    const { original, predicate, understood } = this;
    const has = [...predicate.phrases, ...understood].flatMap(({ facts }) => [
      ...(facts.role ?? []),
      ...original.recipe.passed(facts),
    ]);
    return new Conjugation(original, predicate.verbs, has);
  }
}

/** How many governing verbs, from the finite one down, two neighbours have in common. */
function sharedVerbs(first: Conjunct, second: Conjunct): number {
  if (!second.leader) return 0;
  const most = Math.min(first.verbs.length, second.verbs.length) - 1;
  const same = first.verbs.slice(0, most).findIndex(({ text }, i) => text !== second.verbs[i].text);
  return same < 0 ? most : same;
}

export function conjunctsOf(original: Original, clause: DerivationNode): Conjunct[] {
  const conjuncts: Conjunct[] = [];
  for (const predicate of original.reader.read(clause))
    conjuncts.push(new Conjunct(original, predicate, conjuncts.at(-1)));
  return conjuncts;
}

/** The words of conjuncts whose verbs are inflected. */
export function arranged(conjuncts: readonly Conjunct[]): Piece[] {
  return conjuncts.flatMap((conjunct, i) => conjunct.arrange(conjuncts[i - 1], conjuncts[i + 1]));
}

/** Puts other pieces in place of a node's words, if those still stand together. */
export function withReplaced(
  pieces: readonly Piece[],
  { from, to }: DerivationNode,
  others: readonly Piece[],
): Piece[] {
  const at = pieces.indexOf(from);
  const whole =
    at >= 0 &&
    pieces.slice(at, at + to - from).every((piece, i) => piece === from + i) &&
    pieces[at + to - from - 1] === to - 1;
  return whole ? pieces.toSpliced(at, to - from, ...others) : [...pieces];
}
