import { isIn, isNumber, isSmall, isStarter } from './attach.ts';
import type { Conventions } from './conventions.ts';
import { Gap, isCapitalised, type Piece } from './scan.ts';
import { sidesOf, type Stops } from './stops.ts';

const STOPS = new Set(['.', '!', '?', '...']);
const BULLET = /^[•▪◦‣●■*·]$/;
/** Text is not wrapped at fewer columns than this. */
const NARROWEST = 20;
/** Lines set in a proportional font differ in their number of letters. */
const RAGGED = 0.8;
const WIDEST = 200;

/** Finds where the sentences of a run of pieces end. */
export class SentenceEnds {
  constructor(
    private readonly pieces: readonly Piece[],
    private readonly text: string,
    private readonly conventions: Conventions,
    private readonly words: Stops | undefined,
  ) {}

  /** The index after the last piece of the sentence that begins at `first`. */
  endOf(first: number): number {
    const { pieces } = this;
    let [cased, quoted, worded] = [false, false, false];
    let brackets = 0;
    for (let index = first; index < pieces.length; index++) {
      const piece = pieces[index];
      if (index > first && piece.gap >= Gap.Line && this.breaksLine(first, index)) return index;
      cased ||= isCapitalised(piece);
      if (piece.form === '"') quoted = !quoted;
      if (worded && (piece.form === '(' || piece.form === '[')) brackets++;
      if (brackets > 0 && (piece.form === ')' || piece.form === ']')) brackets--;
      const dotted = piece.kind === 'abbreviation' || piece.kind === 'ordinal';
      if (worded && (dotted || piece.kind === 'aside' || STOPS.has(piece.form))) {
        const end = this.afterClosers(index + 1, quoted);
        const bracketed = brackets > 0 && pieces.slice(index, end).some(({ form }) => form === ')' || form === ']');
        if (!bracketed && this.stops(index, end, cased)) return end;
        // A long run of marks is looked at once.
        while (index + 1 < end && STOPS.has(pieces[index + 1].form)) index++;
      }
      worded ||= piece.kind !== 'mark' && piece.kind !== 'label';
    }
    return pieces.length;
  }

  /** Skips what still belongs to a sentence after its stop: more stops, closing quotes and brackets, an aside. */
  private afterClosers(from: number, quoted: boolean): number {
    for (let index = from; index < Math.min(from + WIDEST, this.pieces.length); index++) {
      const { form, kind, gap } = this.pieces[index];
      const following = this.pieces[index + 1];
      const opens = following?.gap === Gap.None && following.kind !== 'mark';
      const last = !following || following.gap >= Gap.Line;
      const closes =
        form === '"' || form === "'"
          ? !opens && (gap === Gap.None || quoted || last)
          : STOPS.has(form)
            ? gap === Gap.None || form !== '...'
            : form === ')' || form === ']' || kind === 'aside';
      if (gap >= Gap.Line || !closes) return index;
      if (form === '"') quoted = false;
    }
    return Math.min(from + WIDEST, this.pieces.length);
  }

  private stops(index: number, end: number, cased: boolean): boolean {
    const { pieces, conventions } = this;
    const [stop, next] = [pieces[index], pieces[end]];
    if (!next) return true;
    if (/^[,;:]$/.test(next.form)) return false;
    if (next.kind === 'label') return true;
    const word = pieces.slice(end, end + 3).find(({ kind }) => kind !== 'mark');
    if (stop.kind !== 'mark' || stop.form === '...') {
      if (isIn(conventions.closing, stop)) return isCapitalised(word);
      const doubtful = stop.kind === 'ordinal' || (stop.kind === 'abbreviation' && /^\p{Lu}\.$/u.test(stop.form));
      const announced = isIn(conventions.afterOrdinals, next);
      if (doubtful && !announced && this.words?.separates(sidesOf(pieces, index, end))) return true;
      // Nehmen wir z. B. Ihren Fall.
      const leadsOn = stop.kind === 'abbreviation' && isSmall(stop);
      return isCapitalised(word) && (leadsOn ? isIn(conventions.starters, word) : isStarter(word, conventions));
    }
    if (!isSmall(word)) return true;
    // „Kommst du?“ fragte er.
    if (pieces[end - 1].kind === 'mark' && !STOPS.has(pieces[end - 1].form)) return stop.form === '.' && !cased;
    return stop.form === '.' || !cased || next.gap >= Gap.Line || (next === word && isStarter(word, conventions));
  }

  /** Whether the line break before `index` ends a title or an item, rather than wrapping a sentence. */
  private breaksLine(first: number, index: number): boolean {
    const { pieces, conventions } = this;
    const [opening, last, next] = [pieces[first], pieces[index - 1], pieces[index]];
    if (next.gap === Gap.Paragraph || next.kind === 'label' || BULLET.test(next.form)) return true;
    if (next.kind === 'ordinal' && opening.kind === 'ordinal' && Number(next.form) === Number(opening.form) + 1) {
      return !isIn(conventions.beforeOrdinals, last);
    }
    if (next.form === opening.form && (next.form === '-' || next.form === '–')) return true;
    if (opening.gap < Gap.Line && opening.from > 0) return false;
    if (last.kind === 'mark' ? !/^[)"]$/.test(last.form) : last.kind !== 'word' && last.kind !== 'address')
      return false;
    const word = next.form === '"' ? (pieces[index + 1] ?? next) : next;
    if (!isCapitalised(word) || isIn(conventions.beforeOrdinals, last)) return false;
    if (isIn(conventions.starters, word)) return true;
    // A wrapped line is full: the next word would not have fitted on it.
    const width = this.text.slice(next.from, next.from + WIDEST).search(/[\n\r]|$/);
    const short = last.to - opening.from + 1 + word.form.length <= Math.max(NARROWEST, width * RAGGED);
    return short && (isCapitalised(last) || isNumber(last)) && !(index - first === 1 && isStarter(last, conventions));
  }
}
