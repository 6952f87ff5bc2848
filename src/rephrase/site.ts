import type { Attributes } from '../rules/attributes.ts';
import { PREDICATE } from '../school/naming.ts';
import { type DerivationNode, range } from '../trees/analysis.ts';
import type { Part } from '../trees/clause.ts';
import { arranged, type Conjunct, conjunctsOf, withReplaced } from './conjuncts.ts';
import { findNode, type Original } from './original.ts';
import { type Piece, sourceOf, type Unit } from './predicates.ts';
import { prefixed, Refusal } from './recipe.ts';
import { COMMA } from './word-order.ts';
import { isSpoken } from './writing.ts';

/** The clause in which a Satzglied stands, taken apart so that the Satzglied is one unit of its layout. */
export class Site {
  readonly node: DerivationNode;
  readonly conjuncts: readonly Conjunct[];
  readonly conjunct: Conjunct;
  /** The predicate is none. */
  readonly unit: Unit | undefined;
  /** What depended on the Satzglied's head, and is a part of its own. */
  private readonly complements: Unit[] = [];

  constructor(
    private readonly original: Original,
    private readonly part: Part,
  ) {
    [this.node, this.conjuncts, this.conjunct] = this.descend(original.analysis.derivation);
    for (const conjunct of this.conjuncts) conjunct.unfrontVerb();
    this.unit = part.function === PREDICATE ? undefined : this.gather();
  }

  get main(): boolean {
    return this.node === this.original.analysis.derivation;
  }

  /** What the lines of the recipe can ask about the Satzglied. What is known of its clause begins with "clause.". */
  get facts(): Attributes {
    const { part, unit, conjunct } = this;
    const { facts, layout, leader } = conjunct;
    return {
      ...unit?.facts,
      ...prefixed('clause', { ...facts, is: this.original.recipe.passed(facts) }),
      ...Object.fromEntries(Object.entries(facts).filter(([name]) => name.startsWith('verb.'))),
      function: [part.function],
      ...(part.kind && { kind: [part.kind] }),
      ...(unit && layout.front.includes(unit) && { inFront: [] }),
      ...(unit && conjunct.holdsPlace(unit) && { holdsPlace: [] }),
      ...(layout.front.length === 0 && { frontless: [] }),
      ...(leader && { shares: [] }),
      ...(!this.main && { embedded: [] }),
    };
  }

  /** The whole sentence, with the clause as it is now. */
  sentence(): Piece[] {
    for (const conjunct of this.conjuncts) conjunct.conjugate();
    return withReplaced(range(this.original.analysis.derivation), this.node, arranged(this.conjuncts));
  }

  /** Takes out what has no sense once the Satzglied is gone: its own object, or the word that announced it. */
  dropCompanions(): void {
    const { layout } = this.conjunct;
    for (const other of [...this.complements, this.pointer ?? []].flat()) layout.replace(other);
  }

  /** The word that points ahead to the Satzglied, if that is a clause: Es freut mich, dass du kommst. */
  get pointer(): Unit | undefined {
    const { layout } = this.conjunct;
    return this.unit && layout.is('content', this.unit) ? layout.find('anticipating') : undefined;
  }

  /** Without the commas, dashes and colons at its edges. */
  trimmed(pieces: readonly Piece[]): Piece[] {
    const stays = (piece: Piece): boolean =>
      piece !== COMMA && !(typeof piece === 'number' && /^[,:–—-]$/.test(this.original.analysis.words[piece].form));
    return pieces.slice(pieces.findIndex(stays), pieces.findLastIndex(stays) + 1);
  }

  private descend(node: DerivationNode): [DerivationNode, Conjunct[], Conjunct] {
    const { original, part } = this;
    const conjuncts = conjunctsOf(original, node);
    const holds = ({ from, to }: DerivationNode): boolean => part.head >= from && part.head < to;
    for (const conjunct of conjuncts) {
      const { verbs, phrases } = conjunct.predicate;
      if (verbs.some(({ word, prefix }) => part.head === word || part.head === prefix))
        return [node, conjuncts, conjunct];
      const phrase = phrases.find((other) => holds(other.node));
      if (!phrase) continue;
      const inner = original.clausesIn(phrase.node, 'clause').find(holds);
      const outside =
        inner && range(inner).some((word) => isSpoken(original.analysis, word) && !part.words.includes(word));
      return inner && (outside || part.function === PREDICATE) ? this.descend(inner) : [node, conjuncts, conjunct];
    }
    throw new Refusal('unplaced');
  }

  /** A part may be less than a phrase, as in "auf ihn stolz", or more, as in "darauf, dass er kommt". */
  private gather(): Unit {
    const { original, part } = this;
    const { layout } = this.conjunct;
    const inPart = (piece: Piece): boolean => part.words.includes(sourceOf(piece) ?? -1);
    const spoken = (piece: Piece): boolean => typeof piece === 'number' && isSpoken(original.analysis, piece);
    // A clause before the Vorfeld takes the place of the word that resumes it: Wenn es regnet, dann …
    const detached = layout.lead.find(({ field, pieces }) => field === 'outside' && pieces.some(inPart));
    if (detached) {
      layout.lead = layout.lead.filter((other) => other !== detached);
      for (const unit of layout.front.splice(0, Infinity, detached))
        if (!layout.is('resuming', unit)) layout.place(unit);
    }
    const units = layout.units
      .filter(({ pieces }) => pieces.some((piece) => spoken(piece) && inPart(piece)))
      .map((unit): Unit => {
        if (unit.pieces.filter(spoken).every(inPart)) return unit;
        const node = findNode(unit.node!, ({ id }) => id === part.node) ?? unit.node!;
        const own = { ...original.reader.phrase(node), pieces: unit.pieces.filter(inPart) };
        const rest = { ...unit, pieces: unit.pieces.filter((piece) => !inPart(piece)) };
        // What shares the Vorfeld with it goes to the Mittelfeld, so that the part can leave alone.
        const inFront = layout.front.includes(unit);
        layout.replace(unit, ...(inFront ? [own] : inPart(unit.pieces[0]) ? [own, rest] : [rest, own]));
        if (inFront) layout.place(rest);
        if (unit.node!.head === part.head && layout.is('complemented', own)) this.complements.push(rest);
        return own;
      });
    if (units.length === 0) throw new Refusal('unplaced');
    if (units.length === 1) return units[0];
    const [first, ...others] = units;
    const kept = layout.is('anticipating', first) ? others : units;
    const whole = {
      ...kept[0],
      pieces: kept.flatMap(({ pieces }) => pieces),
      facts: { ...kept[0].facts, correlated: [] },
    };
    layout.replace(first, whole);
    for (const other of others) layout.replace(other);
    return whole;
  }
}
