import { decapitalise } from '../../morphology/rewrite.ts';
import { hasAlphanumeric } from '../../strings/letters.ts';
import { like, RARE } from '../lexis.ts';
import { type Filter, type Proposal, type Spot, tokenAt, yes } from '../proposal.ts';
import { labelsOf, readLabel } from '../reader/alignment.ts';
import type { Side } from '../reader/impression.ts';
import type { Sketch } from '../sketch.ts';
import { swapped } from './listed.ts';

/** The logarithm of the probability from which the reader's advice is looked at. */
const LEAST = -2.3;
/** The most tokens that a word moves over. */
const REACH = 10;

function withWord(sketch: Sketch, side: Side, at: number, word: string): Proposal {
  const old = side === 'own' ? sketch.forms[at] : '';
  const { category, lemma } = sketch.lexis.usual(word || old);
  const facts = {
    change: !old ? 'insert' : word ? 'swap' : 'drop',
    swap: `${old.toLowerCase()}>${word}`,
    category,
    lemma,
    sameLemma: yes(old && lemma === sketch.seen[at].lemma),
  };
  return { ...swapped(sketch, at, old, word && at === sketch.first ? like(sketch.forms[at], word) : word), facts };
}

/** The form of the word's lemma that has the ending of a label. */
function withEnding(sketch: Sketch, at: number, label: string): Proposal[] {
  const { lexis, forms, seen } = sketch;
  const old = forms[at];
  const form = [seen[at], ...sketch.known[at].readings.filter(({ cost }) => cost < RARE)]
    .flatMap((word) => lexis.relatives(old, word))
    .find(({ text, cost }) => cost < RARE && labelsOf({ old, text, moved: false })[0] === label);
  if (!form) return [];
  const { text, category, lemma } = form;
  return [{ ...swapped(sketch, at, old, like(old, text)), facts: { change: 'ending', swap: label, category, lemma } }];
}

/** The word at the place where the reader most misses one that is moved. */
function elsewhere({ impression, forms, size, first }: Sketch, at: number): Proposal[] {
  const places = Array.from({ length: size }, (_, before) => before).filter(
    (before) => before !== at && before !== at + 1 && Math.abs(before - at) <= REACH,
  );
  const chances = places.map(
    (before) => impression!.advice('gap', before, LEAST).find(({ label }) => label === 'moved')?.chance ?? -Infinity,
  );
  const best = Math.max(...chances);
  if (best === -Infinity || !hasAlphanumeric(forms[at])) return [];
  const before = places[chances.indexOf(best)];
  const changes = [{ at, before, text: at === first ? decapitalise(forms[at]) : forms[at] }];
  return [{ changes, from: Math.min(at, before), to: Math.max(at + 1, before), facts: { change: 'move' } }];
}

function proposalsOf(sketch: Sketch, side: Side, at: number, label: string): Proposal[] {
  const { kind, word } = readLabel(label);
  if (kind === 'word' || kind === 'dropped') return [withWord(sketch, side, at, word)];
  if (kind === 'ending') return withEnding(sketch, at, label);
  return kind === 'moved' && side === 'own' ? elsewhere(sketch, at) : [];
}

/** The places where the reader has a repair of its own: another word or ending, a word more or less, or a move. */
export function advisedSpots(sketch: Sketch, wanted: Filter): Spot[] {
  const spots: Spot[] = [];
  for (let at = 0; at < sketch.size; at++) {
    for (const side of ['gap', 'own'] as const) {
      const advice = sketch.impression?.advice(side, at, LEAST) ?? [];
      if (advice.length === 0 || !wanted('advice', tokenAt(at))) continue;
      const proposals = (): Proposal[] => advice.flatMap(({ label }) => proposalsOf(sketch, side, at, label));
      spots.push({ family: 'advice', at, facts: { side }, proposals });
    }
  }
  return spots;
}
