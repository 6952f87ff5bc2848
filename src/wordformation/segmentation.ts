import type { Dictionary } from '../morphology/dictionary.ts';
import { NONE } from './automaton.ts';
import { LETTER_COST } from './costs.ts';
import { Heads } from './heads.ts';
import { HYPHEN, type Piece, type Spelled } from './piece.ts';
import { Stems } from './stems.ts';
import type { Tables } from './tables.ts';

/** No form of a suffix has more letters after it than this. */
const MAX_ENDING = 7;
/** A longer listed head is found by its parts. */
const MAX_HEAD = 32;
/** After letters that nothing explains, a shorter head may be there by chance. */
const MIN_LONE_HEAD = 5;
const MIN_UNKNOWN = 3;

/** Finds the pieces of a word that lie on a path through the automaton. */
export class Segmenter {
  private readonly stems: Stems;
  private readonly heads: Heads;
  /** The indices of the morphemes by their first letter. */
  private readonly morphemes = new Map<string, number[]>();
  private readonly stemTerminals: readonly number[];

  constructor(
    private readonly tables: Tables,
    dictionary: Dictionary,
  ) {
    this.stems = new Stems(tables, dictionary);
    this.heads = new Heads(tables, dictionary, this.stems);
    tables.grammar.morphemes.forEach(({ form, models }, index) => {
      for (const letter of new Set([form[0], ...(models ?? []).map(([, from]) => from[0])])) {
        (this.morphemes.get(letter) ?? this.morphemes.set(letter, []).get(letter)!).push(index);
      }
    });
    this.stemTerminals = [...new Set(tables.compiled.stems.flat())];
  }

  /**
   * `wanted` can refuse a piece. The dictionary is only searched where the automaton can go on with a stem, and where
   * the pieces so far have left something of the `budget`.
   */
  segment(word: Spelled, wanted: (piece: Piece) => boolean, budget: number): Piece[] {
    const { terminals, next, final } = this.tables.automaton;
    const { length } = word.text;
    const reached = Array.from({ length: length + 1 }, (): number[] => []);
    reached[0].push(0);
    const spent = reached.map((_, at) => (at === 0 ? 0 : Infinity));
    const forward: Piece[] = [];
    for (let from = 0; from < length; from++) {
      const states = reached[from];
      if (spent[from] >= budget) continue;
      const fits = (terminal: number): boolean => states.some((state) => next[state * terminals + terminal] !== NONE);
      for (const piece of cheapest(this.piecesAt(word, from, fits).filter(wanted))) {
        forward.push(piece);
        spent[piece.to] = Math.min(spent[piece.to], spent[from] + piece.cost);
        for (const state of states) {
          const target = next[state * terminals + piece.terminal];
          if (target !== NONE && !reached[piece.to].includes(target)) reached[piece.to].push(target);
        }
      }
    }

    const alive = reached.map((states, at) => new Set(at === length ? states.filter((state) => final[state]) : []));
    return forward.reverse().filter(({ from, to, terminal }) => {
      const sources = reached[from].filter((state) => alive[to].has(next[state * terminals + terminal]));
      for (const state of sources) alive[from].add(state);
      return sources.length > 0;
    });
  }

  /** The listed words with which a word ends, each with the unknown rest before it. */
  endings(word: Spelled): Piece[] {
    const { form, text, last } = word;
    const { grammar, compiled } = this.tables;
    const rule = grammar.stems.findIndex(({ kind }) => kind === 'unknown');
    const pieces: Piece[] = [];
    if (rule < 0 || last > 0 || !/^\p{L}+$/u.test(form)) return pieces;
    for (let to = MIN_UNKNOWN; to <= text.length - MIN_LONE_HEAD; to++) {
      if (this.stems.reach(text, to) < MIN_LONE_HEAD) continue;
      const heads = this.heads.words(word, to).filter(({ lemma }) => lemma.length >= MIN_LONE_HEAD);
      const cost = grammar.stems[rule].cost + to * LETTER_COST;
      if (heads.length > 0)
        pieces.push({ from: 0, to, terminal: compiled.stems[rule][0], cost, lemma: form.slice(0, to) }, ...heads);
    }
    return pieces;
  }

  private piecesAt(word: Spelled, from: number, fits: (terminal: number) => boolean): Piece[] {
    const { text } = word;
    const { grammar, compiled } = this.tables;
    const pieces: Piece[] = [];
    for (const index of this.morphemes.get(text[from]) ?? []) {
      const { form, lemma, cost, models, after } = grammar.morphemes[index];
      if (models ? text.length - from > form.length + MAX_ENDING : !text.startsWith(form, from)) continue;
      if (after && !after.some((before) => text.endsWith(before, from))) continue;
      for (const terminal of compiled.morphemes[index].filter(fits)) {
        const readings = models && this.heads.suffix(word, from, index);
        const to = models ? text.length : from + form.length;
        if (readings?.length !== 0) pieces.push({ from, to, terminal, cost, lemma, entry: undefined, readings });
      }
    }
    if (this.stemTerminals.some(fits)) {
      this.stems.scan(text, from, pieces);
      if (from > 0 && from >= word.last && text.length - from <= MAX_HEAD) pieces.push(...this.heads.words(word, from));
      pieces.push(...this.unlisted(word, from));
    }
    return pieces
      .filter(({ terminal }) => fits(terminal))
      .map((piece) => (text[piece.to] === HYPHEN ? { ...piece, to: piece.to + 1 } : piece));
  }

  /** Numbers, and whatever stands before a hyphen. */
  private unlisted({ form }: Spelled, from: number): Piece[] {
    if (from > 0 && form[from - 1] !== HYPHEN) return [];
    const rest = form.slice(from);
    const found = { digits: /^\d+(?:[.,]\d+)*/.exec(rest)?.[0], hyphenated: /^[^-]+(?=-)/.exec(rest)?.[0] };
    return this.tables.grammar.stems.flatMap(({ kind, cost }, rule) => {
      const lemma = kind === 'digits' || kind === 'hyphenated' ? found[kind] : undefined;
      if (!lemma) return [];
      const total = cost + (kind === 'hyphenated' ? lemma.length * LETTER_COST : 0);
      return { from, to: from + lemma.length, terminal: this.tables.compiled.stems[rule][0], cost: total, lemma };
    });
  }
}

/** Of pieces that the grammar cannot tell apart, one is enough. Those that inflect differ in their readings. */
function cheapest(pieces: readonly Piece[]): Piece[] {
  return pieces.filter(
    (piece, index) =>
      piece.readings ||
      !pieces.some(
        (other, otherIndex) =>
          other.to === piece.to &&
          other.terminal === piece.terminal &&
          (other.cost < piece.cost || (other.cost === piece.cost && otherIndex < index)),
      ),
  );
}
