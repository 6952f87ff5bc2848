import { capitalise, decapitalise } from '../../../morphology/rewrite.ts';
import type { Dice } from '../../shuffle.ts';
import type { Word, Words } from './words.ts';

/** The chances that a verb stands elsewhere, that another short word does, and that a prefix stays on its verb. */
const [VERB, OTHER, JOINED] = [0.085, 0.006, 0.15];

const endsPhrase = ({ passes }: Word): boolean =>
  passes.noun || !(passes.determiner || passes.preposition || passes.inflected || passes.conjunction || passes.opener);

/** The places before which a verb might wrongly stand: after a phrase in its clause, the usual ones twice. */
function wrongPlaces(words: readonly Word[], at: number): number[] {
  const stops = (word: Word | undefined): boolean => !word || word.passes.boundary;
  let [from, to] = [at, at + 1];
  while (!stops(words[from - 1])) from--;
  while (!stops(words[to])) to++;
  const places = (first: number, last: number): number[] =>
    words.flatMap((word, i) => (i >= first && i < last && endsPhrase(word) ? i + 1 : []));
  const [earlier, later] = [places(from, at - 1), places(at + 1, to)];
  const last = to === at + 1 || words[at + 1].passes.conjunction;
  const usual = last
    ? [earlier[0], earlier[0], earlier[0], earlier[1], earlier.at(-1)]
    : [later[0], later[0], later[0], later[1], to, to];
  const fronted = !last && at > from && words[at - 1].passes.nominative ? [at - 1] : [];
  return [...usual, ...fronted].filter((place) => place !== undefined);
}

/** A separated prefix at the end of the verb's clause. */
function prefixOf(words: readonly Word[], at: number, all: Words): number | undefined {
  const end = words.findIndex((word, i) => i > at && word.passes.boundary) - 1;
  const joined = end > at && words[end].form + decapitalise(words[at].form);
  return joined && !words[end].passes.verb && all.lexis.morphology.listed(joined).length > 0 ? end : undefined;
}

/** The tokens with one of them out of place, by a chance that grows with `rate`. */
export function misplace(forms: readonly string[], all: Words, dice: Dice, rate: number): readonly string[] {
  const words = forms.map((form, at) => all.of(form, at === 0));
  for (let at = 1; at < words.length - 1; at++) {
    const { form, passes } = words[at];
    const prefix = passes.finite && dice() < JOINED * rate ? prefixOf(words, at, all) : undefined;
    if (prefix) return forms.with(at, forms[prefix] + form).toSpliced(prefix, 1);
    const light = !passes.noun && !passes.boundary && endsPhrase(words[at]);
    if (dice() >= rate * (passes.verb ? VERB : light ? OTHER : 0)) continue;
    const places = wrongPlaces(words, at);
    const before = places[Math.floor(dice() * places.length)];
    if (before === undefined) continue;
    const moved = forms.toSpliced(at, 1).toSpliced(before > at ? before - 1 : before, 0, form);
    return before > 0 ? moved : moved.with(0, capitalise(form)).with(1, decapitalise(moved[1]));
  }
  return forms;
}
