import { isQuoteOrBracket } from '../school/phrase.ts';
import type { Spelled } from './conjugation.ts';
import type { Original } from './original.ts';
import { type Phrase, type Piece, type Predicate, sourceOf, type Unit } from './predicates.ts';

/** A comma that a phrase needs in its new place. It is left out where a mark stands already. */
export const COMMA = ',';

/** A predicate's phrases field by field, while they are being moved. */
export class Layout {
  /** What stands before the Vorfeld: marks, a conjunction, a form of address. */
  lead: Phrase[] = [];
  front: Unit[] = [];
  /** What opens a subordinate clause. */
  opener: Unit[] = [];
  middle: Unit[] = [];
  final: Unit[] = [];
  /** The marks that end the clause, and conjuncts whose verb is left out. */
  tail: Piece[] = [];
  /** Whether the first half of a paired conjunction stands in the Mittelfeld: kann weder lesen noch schreiben. */
  paired = false;

  constructor(
    { phrases, verbs }: Predicate,
    private readonly original: Original,
  ) {
    const own = verbs.at(-1)!.prefix ?? verbs.at(-1)!.word!;
    const places = phrases.flatMap(({ field, node }) =>
      field && field !== 'coordinator' && field !== 'outside' ? node.from : [],
    );
    const [start, end] = [Math.min(own, ...places), Math.max(own, ...places)];
    for (const phrase of phrases) {
      const { field, node, pieces, facts } = phrase;
      if (field === 'coordinator' && node.from > start) {
        this.middle.push(phrase);
        this.paired = true;
      } else if (field === 'coordinator' || field === 'outside' || (!field && node.from < start)) {
        this.lead.push(phrase);
      } else if (!field && node.from > end) this.tail.push(...pieces);
      else if (field === 'front') this.front.push(phrase);
      else if (field === 'left') this.opener.push(phrase);
      else if (field === 'middle' || (!field && node.from < own)) this.middle.push(phrase);
      else if ('loose' in facts && node.to - node.from > 2) this.final.push({ ...phrase, pieces: [COMMA, ...pieces] });
      else this.final.push(phrase);
    }
    this.freeOpeningMark();
  }

  /** A quotation mark that opens the whole clause stays before it, though the parse has it in the first phrase. */
  private freeOpeningMark(): void {
    const [first] = this.front as Phrase[];
    const isPaired = (piece: Piece): boolean =>
      typeof piece === 'number' && isQuoteOrBracket(this.original.analysis.words[piece].form);
    if (!first || !isPaired(first.pieces[0]) || first.pieces.filter(isPaired).length % 2 === 0) return;
    this.lead.push({ ...first, field: undefined, facts: {}, pieces: first.pieces.slice(0, 1) });
    this.front[0] = { ...first, pieces: first.pieces.slice(1) };
  }

  /** All that stands in the fields, in order. */
  get units(): Unit[] {
    return [...this.front, ...this.opener, ...this.middle, ...this.final];
  }

  is(test: string, { facts }: Unit): boolean {
    return this.original.recipe.passes(test, facts);
  }

  find(test: string): Unit | undefined {
    return this.units.find((unit) => this.is(test, unit));
  }

  /** Puts the others where the unit stands. Without any, it takes the unit out. */
  replace(unit: Unit, ...others: readonly Unit[]): void {
    for (const field of [this.front, this.opener, this.middle, this.final]) {
      if (field.includes(unit)) return void field.splice(field.indexOf(unit), 1, ...others);
    }
  }

  /** Takes the unit out, together with the clauses in the Nachfeld that belong to it. */
  take(unit: Unit): Unit {
    const words = unit.pieces.map(sourceOf);
    const { dependencies } = this.original.analysis;
    const belonging = this.final.filter(
      (other) =>
        other !== unit && other.node && words.includes(dependencies[other.node.head].head) && this.is('heavy', other),
    );
    for (const other of [unit, ...belonging]) this.replace(other);
    const pieces = [unit, ...belonging].flatMap((other) => other.pieces);
    return belonging.length > 0 ? { ...unit, pieces: [...pieces, COMMA] } : this.closed(unit);
  }

  /** Takes the unit out, with the particle before it that stresses it: nur von Anna. */
  takeFocused(unit: Unit): Unit {
    const before = this.middle[this.middle.indexOf(unit) - 1] as Unit | undefined;
    const taken = this.take(unit);
    if (!before || !this.is('focusing', before)) return taken;
    this.replace(before);
    return { ...taken, pieces: [...before.pieces, ...taken.pieces] };
  }

  /** With the comma that ends an insertion, which the end of a sentence did not need. */
  closed(unit: Unit): Unit {
    return this.is('unclosed', unit) ? { ...unit, pieces: [...unit.pieces, COMMA] } : unit;
  }

  /** Puts a unit where the grammar's order has it, but not before the index `earliest` of the Mittelfeld. */
  place(unit: Unit, earliest = 0): void {
    const { field, after } = this.original.recipe.placement(unit.facts);
    if (field === 'final') return void this.final.push({ ...unit, pieces: [COMMA, ...unit.pieces] });
    const at = this.middle.findIndex((other, i) => i >= earliest && !after.some((test) => this.is(test, other)));
    this.middle.splice(at < 0 ? this.middle.length : at, 0, unit);
  }

  /** Moves what is too heavy for the inside of a bracket from the end of the Mittelfeld to the Nachfeld. */
  extrapose(): void {
    const last = this.middle.at(-1);
    if (!last?.node) return;
    for (let node = last.node; node.children.length > 0; node = node.children[node.children.length - 1]) {
      const heavy = this.original.reader.phrase(node);
      const at = last.pieces.indexOf(node.from);
      if (node.isHead || at < 0 || !this.is('heavy', heavy)) continue;
      this.middle.splice(-1, 1, ...(at > 0 ? [{ ...last, pieces: last.pieces.slice(0, at) }] : []));
      this.final.unshift({ ...heavy, pieces: last.pieces.slice(at) });
      return;
    }
    this.middle.splice(-1, 1, this.closed(last));
  }

  /** Empties the Vorfeld, and takes a clause that stands before it along. `last` sends its phrases next to the verb. */
  clearFront(last: boolean): void {
    const clauses = this.lead.filter(
      ({ field, facts }) => field === 'outside' && this.original.recipe.placement(facts).field === 'final',
    );
    this.lead = this.lead.filter((phrase) => !clauses.includes(phrase));
    for (const unit of [...clauses, ...this.front.splice(0)]) this.place(unit, last ? this.middle.length : 0);
  }

  /** Puts the subject in the Vorfeld, or else the first phrase. */
  fillFront(): void {
    const at = this.middle.findIndex((unit) => this.is('subject', unit));
    this.front = this.middle.splice(Math.max(0, at), 1);
  }

  /** Puts the first unit that can stand there in the Vorfeld, or else the grammar's placeholder. */
  refillFront(): void {
    const unit = this.middle.find((other) => this.is('filler', other));
    this.front = [unit ? this.take(unit) : { pieces: this.original.recipe.words('placeholder') ?? [], facts: {} }];
  }

  pieces(left: readonly Piece[], right: readonly Piece[]): Piece[] {
    const words = (units: readonly Unit[]): Piece[] => units.flatMap(({ pieces }) => pieces);
    const { lead, front, opener, middle, final, tail } = this;
    return [...words([...lead, ...front, ...opener]), ...left, ...words(middle), ...right, ...words(final), ...tail];
  }
}

/** A verb as it is written. An infinitive with its marker is never changed, so it keeps its words. */
export function written({ verb: { marker, word }, text }: Spelled): Piece[] {
  return marker === undefined ? [text] : [marker, word!];
}
