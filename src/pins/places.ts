import type { Token } from '../text/token.ts';
import { isMark } from '../strings/letters.ts';

/** Words with gaps can be chosen in very many ways, and a few are enough to see that they are ambiguous. */
const MOST_PLACES = 20;
const GAP = /…|\.{3}/;
const edgeMarks = (): RegExp => /^[^\p{L}\p{N}\p{S}%§&]+|[^\p{L}\p{N}\p{S}%§&]+$/gu;

type Spelling = (text: string) => string;

const exactly: Spelling = (text) => text.normalize().replace(edgeMarks(), '').replace(/\s/g, '');
const roughly: Spelling = (text) =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}\p{S}%§&]/gu, '');

/** The runs of tokens that spell the words. Letters are compared, since words may be cut otherwise out of context. */
function runs(words: string, tokens: readonly Token[], spell: Spelling): number[][] {
  const wanted = spell(words);
  return tokens.flatMap((first, from) => {
    if (wanted === '' || isMark(first)) return [];
    let text = '';
    for (let to = from; to < tokens.length; to++) {
      text += tokens[to].text;
      if (spell(text) === wanted) return [Array.from({ length: to - from + 1 }, (_, i) => from + i)];
      if (!wanted.startsWith(spell(text))) break;
    }
    return [];
  });
}

function inOrder(pieces: readonly string[], tokens: readonly Token[], spell: Spelling): number[][] {
  let places: number[][] = [[]];
  for (const piece of pieces) {
    const next = runs(piece, tokens, spell);
    places = places
      .flatMap((before) => next.filter(([first]) => first > (before.at(-1) ?? -1)).map((run) => [...before, ...run]))
      .slice(0, MOST_PLACES);
  }
  return places;
}

/**
 * Where some words stand in a sentence, from left to right. "…" marks a gap, and with `scattered` any space may be
 * one. Capitals and punctuation count only where the words stand there just so.
 */
export function placesOf(words: string, tokens: readonly Token[], scattered = false): number[][] {
  const cuts = [[words], words.split(GAP), ...(scattered ? [words.split(/\s+|…|\.{3}/)] : [])];
  for (const spell of [exactly, roughly]) {
    for (const cut of cuts) {
      const pieces = cut.filter((piece) => spell(piece) !== '');
      const places = pieces.length > 0 ? inOrder(pieces, tokens, spell) : [];
      if (places.length > 0) return places;
    }
  }
  return [];
}
