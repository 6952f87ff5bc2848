import { range } from '../trees/analysis.ts';
import type { Spelled } from './conjugation.ts';
import type { Phrase, Piece, Predicate, PredicateReader } from './predicates.ts';
import type { Recipe } from './recipe.ts';

/** A comma that a phrase needs in its new place. It is left out where a mark stands already. */
export const COMMA = ',';

/** A predicate's phrases field by field, while they are being moved. */
export class Layout {
  /** What stands before the Vorfeld: marks, a conjunction, a form of address. */
  lead: Phrase[] = [];
  front: Phrase[] = [];
  /** What opens a subordinate clause. */
  opener: Piece[] = [];
  middle: Phrase[] = [];
  final: Piece[] = [];
  /** The marks that end the clause. */
  tail: Piece[] = [];

  constructor(
    { phrases, verbs }: Predicate,
    private readonly recipe: Recipe,
    private readonly reader: PredicateReader,
  ) {
    const own = verbs.at(-1)!.prefix ?? verbs.at(-1)!.word!;
    const places = phrases.flatMap(({ field, node }) =>
      field && field !== 'KOORD' && field !== 'LV' ? node.from : [],
    );
    const [start, end] = [Math.min(own, ...places), Math.max(own, ...places)];
    for (const phrase of phrases) {
      const { field, node, pieces, facts } = phrase;
      if (field === 'KOORD' && node.from > start) this.middle.push(phrase);
      else if (field === 'KOORD' || field === 'LV' || (!field && node.from < start)) this.lead.push(phrase);
      else if (!field && node.from > end) this.tail.push(...pieces);
      else if (field === 'VF') this.front.push(phrase);
      else if (field === 'LK') this.opener.push(...pieces);
      else if (field === 'MF' || (!field && node.from < own)) this.middle.push(phrase);
      else this.final.push(...('loose' in facts && node.to - node.from > 2 ? [COMMA] : []), ...pieces);
    }
  }

  /** Moves what is too heavy for the inside of a bracket from the end of the Mittelfeld to the Nachfeld. */
  extrapose(): void {
    const last = this.middle.at(-1);
    if (!last) return;
    for (let node = last.node; node.children.length > 0; node = node.children[node.children.length - 1]) {
      if (node.isHead || !this.recipe.passes('heavy', this.reader.phrase(node).facts)) continue;
      const rest = range({ from: last.node.from, to: node.from });
      this.middle.splice(-1, 1, ...(rest.length > 0 ? [{ ...last, pieces: rest }] : []));
      this.final.unshift(...range(node));
      return;
    }
    if (this.recipe.passes('unclosed', last.facts))
      this.middle.splice(-1, 1, { ...last, pieces: [...last.pieces, COMMA] });
  }

  /** Empties the Vorfeld, and takes a clause that stands before it along. `last` sends its phrases next to the verb. */
  clearFront(last: boolean): void {
    const clauses = this.lead.filter(
      ({ field, facts }) => field === 'LV' && this.recipe.placement(facts).field === 'NF',
    );
    this.lead = this.lead.filter((phrase) => !clauses.includes(phrase));
    for (const phrase of [...clauses, ...this.front.splice(0)]) {
      const { field, after } = this.recipe.placement(phrase.facts);
      const stays = ({ facts }: Phrase): boolean => last || after.some((test) => this.recipe.passes(test, facts));
      const at = this.middle.findIndex((other) => !stays(other));
      if (field === 'NF') this.final.push(COMMA, ...phrase.pieces);
      else this.middle.splice(at < 0 ? this.middle.length : at, 0, phrase);
    }
  }

  /** Puts the subject in the Vorfeld, or else the first phrase. */
  fillFront(): void {
    const at = this.middle.findIndex(({ facts }) => this.recipe.passes('subject', facts));
    this.front = this.middle.splice(Math.max(0, at), 1);
  }

  pieces(left: readonly Piece[], right: readonly Piece[]): Piece[] {
    const words = (phrases: readonly Phrase[]): Piece[] => phrases.flatMap(({ pieces }) => pieces);
    const { lead, front, opener, middle, final, tail } = this;
    return [...words(lead), ...words(front), ...opener, ...left, ...words(middle), ...right, ...final, ...tail];
  }
}

/** A verb as it is written. An infinitive with its marker is never changed, so it keeps its words. */
export function written({ verb: { marker, word }, text }: Spelled): Piece[] {
  return marker === undefined ? [text] : [marker, word!];
}
