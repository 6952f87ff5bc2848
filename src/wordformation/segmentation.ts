import type { Dictionary } from '../morphology/dictionary.ts';
import { isAllLetters } from '../strings/letters.ts';
import { NONE } from './automaton.ts';
import { LETTER_COST, WORD_COST } from './costs.ts';
import { Heads } from './heads.ts';
import { HYPHEN, type Piece, type Spelled } from './piece.ts';
import { Stems } from './stems.ts';
import type { Tables } from './tables.ts';

/** No form of a suffix has more letters after it than this. */
const MAX_ENDING = 7;
/** Inflection changes at most so many of its last letters: -ismus, -ismen. */
const MAX_CHANGED = 2;
/** A longer listed head is found by its parts. */
const MAX_HEAD = 32;
/** After letters that nothing explains, a shorter head may be there by chance. */
const MIN_LONE_HEAD = 5;
const MIN_UNKNOWN = 3;
const SLACK = 4;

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
    const reached: (number[] | undefined)[] = [[0]];
    const spent = new Float64Array(length + 1).fill(Infinity, 1);
    const forward: Piece[] = [];
    for (let from = 0; from < length; from++) {
      const states = reached[from];
      // A beginning that costs much more than it would unexplained is not made up for later.
      if (!states || spent[from] >= budget - Math.max(0, (length - from) * LETTER_COST - SLACK)) continue;
      const first = forward.length;
      const pieces = this.piecesAt(word, from, states, spent[from] + WORD_COST < budget);
      for (let p = 0; p < pieces.length; p++) {
        const found = pieces[p];
        if (!this.fits(states, found.terminal)) continue;
        const piece = word.text[found.to] === HYPHEN ? { ...found, to: found.to + 1 } : found;
        if (!wanted(piece) || !keepCheapest(forward, first, piece)) continue;
        spent[piece.to] = Math.min(spent[piece.to], spent[from] + piece.cost);
        const targets = (reached[piece.to] ??= []);
        for (let i = 0; i < states.length; i++) {
          const target = next[states[i] * terminals + piece.terminal];
          if (target !== NONE && !targets.includes(target)) targets.push(target);
        }
      }
    }

    const alive: (number[] | undefined)[] = [];
    alive[length] = reached[length]?.filter((state) => final[state]);
    if (!alive[length]?.length) return [];
    return forward.reverse().filter(({ from, to, terminal }) => {
      const sources = reached[from]!.filter((state) => alive[to]?.includes(next[state * terminals + terminal]));
      for (const state of sources) if (!alive[from]?.includes(state)) (alive[from] ??= []).push(state);
      return sources.length > 0;
    });
  }

  private fits(states: readonly number[], terminal: number): boolean {
    const { terminals, next } = this.tables.automaton;
    for (let i = 0; i < states.length; i++) if (next[states[i] * terminals + terminal] !== NONE) return true;
    return false;
  }

  /** The listed words with which a word ends, each with the unknown rest before it. */
  endings(word: Spelled): Piece[] {
    const { form, text, last } = word;
    const { grammar, compiled } = this.tables;
    const rule = grammar.stems.findIndex(({ kind }) => kind === 'unknown');
    const pieces: Piece[] = [];
    if (rule < 0 || last > 0 || !isAllLetters(form)) return pieces;
    for (let to = MIN_UNKNOWN; to <= text.length - MIN_LONE_HEAD; to++) {
      if (this.stems.reach(text, to) < MIN_LONE_HEAD) continue;
      const heads = this.heads.words(word, to).filter(({ lemma }) => lemma.length >= MIN_LONE_HEAD);
      const cost = grammar.stems[rule].cost + to * LETTER_COST;
      if (heads.length > 0)
        pieces.push({ from: 0, to, terminal: compiled.stems[rule][0], cost, lemma: form.slice(0, to) }, ...heads);
    }
    return pieces;
  }

  private piecesAt(word: Spelled, from: number, states: readonly number[], withWords: boolean): Piece[] {
    const { text } = word;
    const { grammar, compiled } = this.tables;
    const pieces: Piece[] = [];
    const morphemes = this.morphemes.get(text[from]) ?? [];
    for (let m = 0; m < morphemes.length; m++) {
      const index = morphemes[m];
      const { form, lemma, cost, models, after } = grammar.morphemes[index];
      if (!text.startsWith(models ? form.slice(0, -MAX_CHANGED) : form, from)) continue;
      if (models && text.length - from > form.length + MAX_ENDING) continue;
      if (after && !after.some((before) => text.endsWith(before, from))) continue;
      for (const terminal of compiled.morphemes[index]) {
        if (!this.fits(states, terminal)) continue;
        const readings = models && this.heads.suffix(word, from, index);
        const to = models ? text.length : from + form.length;
        if (readings?.length !== 0) pieces.push({ from, to, terminal, cost, lemma, entry: undefined, readings });
      }
    }
    if (withWords && this.stemTerminals.some((terminal) => this.fits(states, terminal))) {
      this.stems.scan(text, from, pieces);
      if (from > 0 && from >= word.last && text.length - from <= MAX_HEAD) pieces.push(...this.heads.words(word, from));
      pieces.push(...this.unlisted(word, from));
    }
    return pieces;
  }

  /** Numbers, and whatever stands before a hyphen. */
  private unlisted({ form }: Spelled, from: number): Piece[] {
    if ((from > 0 && form[from - 1] !== HYPHEN) || !/[\d-]/.test(form)) return [];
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

/**
 * Adds a piece to those from `first` on, and returns whether it was wanted there. Of pieces that the grammar cannot
 * tell apart, one is enough. Those that inflect differ in their readings.
 */
function keepCheapest(pieces: Piece[], first: number, piece: Piece): boolean {
  let at = piece.readings ? pieces.length : first;
  while (
    at < pieces.length &&
    (pieces[at].to !== piece.to || pieces[at].terminal !== piece.terminal || pieces[at].readings)
  )
    at++;
  if (at < pieces.length && pieces[at].cost <= piece.cost) return false;
  pieces[at] = piece;
  return true;
}
