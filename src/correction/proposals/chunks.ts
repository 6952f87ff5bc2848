import type { Member } from '../lexis.ts';
import type { Sketch } from '../sketch.ts';
import type { Asked } from '../vocabulary.ts';

/** A word that agrees with the others in its phrase. */
export interface Agreeing {
  readonly at: number;
  /** The token, or the article within it. */
  readonly word: string;
  readonly test: Asked;
  readonly members: readonly Member[];
}

/** A noun or a pronoun with what stands before it. It is found from the words, since a wrong one has no right tree. */
export interface Chunk {
  readonly from: number;
  readonly to: number;
  /** These are tokens, or -1. A contraction is both the preposition and the determiner. */
  readonly preposition: number;
  readonly numeral: number;
  readonly determiner: Agreeing | undefined;
  /** The adjectives, and last the head. */
  readonly rest: readonly Agreeing[];
}

function agreeing(sketch: Sketch, at: number, test: Asked): Agreeing | undefined {
  const members = at < 0 ? [] : sketch.lexis.members(sketch.known[at], test);
  return members.length > 0 ? { at, word: sketch.forms[at], test, members } : undefined;
}

function headAt(sketch: Sketch, at: number): Agreeing | undefined {
  if (sketch.is('noun', at)) return agreeing(sketch, at, 'noun');
  if (sketch.is('pronoun', at)) return agreeing(sketch, at, 'pronoun');
  if (sketch.is('determiner', at)) return agreeing(sketch, at, 'pronoun');
  const inflected = sketch.is('adjective', at) && sketch.is('inflected', at);
  const capital = at > sketch.first && sketch.known[at].shape === 'capital' && !sketch.is('opener', at);
  const noun = capital && (inflected || sketch.is('verb', at)) ? agreeing(sketch, at, 'noun') : undefined;
  return noun ?? (inflected ? agreeing(sketch, at, 'adjective') : undefined);
}

function determinerAt(sketch: Sketch, at: number): Agreeing | undefined {
  if (sketch.is('determiner', at) || sketch.is('pronoun', at)) return agreeing(sketch, at, 'determiner');
  if (!sketch.is('preposition', at) || !sketch.seen[at].fused) return undefined;
  const word = sketch.known[at].parts[1];
  const members = word ? sketch.lexis.members(sketch.lexis.known(word), 'determiner') : [];
  return members.length > 0 ? { at, word, test: 'determiner', members } : undefined;
}

function chunkOf(sketch: Sketch, head: Agreeing): Chunk {
  const rest = [head];
  let [from, numeral] = [head.at, -1];
  let determiner: Agreeing | undefined;
  for (let at = from - 1; at >= 0 && head.test !== 'pronoun'; at--) {
    const second = sketch.is('determiner', at) && !!determinerAt(sketch, at - 1);
    const attribute =
      sketch.is('adjective', at) && (sketch.is('inflected', at) || (at === head.at - 1 && head.test === 'noun'));
    const adjective = (attribute || second) && agreeing(sketch, at, 'adjective');
    if (adjective) rest.unshift(adjective);
    else if (sketch.is('plural', at) && numeral < 0) numeral = at;
    else if ((determiner = determinerAt(sketch, at))) {
      from = at;
      break;
    } else if (rest[0].test !== 'adjective') break;
    else if (sketch.is('within', at)) continue;
    else if (sketch.is('conjunction', at) || sketch.is('boundary', at)) {
      if (sketch.is('adjective', at - 1) && sketch.is('inflected', at - 1)) continue;
      break;
    } else break;
    from = at;
  }
  const preposition = sketch.is('preposition', from)
    ? from
    : sketch.is('preposition', from - 1) && !sketch.seen[from - 1].fused
      ? from - 1
      : -1;
  return { from: preposition < 0 ? from : preposition, to: head.at + 1, preposition, numeral, determiner, rest };
}

export function chunksOf(sketch: Sketch): Chunk[] {
  const chunks: Chunk[] = [];
  for (let at = sketch.size - 1; at >= 0; at--) {
    const head = headAt(sketch, at);
    if (!head) continue;
    chunks.unshift(chunkOf(sketch, head));
    at = chunks[0].from;
  }
  return chunks;
}
